/**
 * Price lists, and the price of a part. Start at {@code Prices}, {@code PricesResource}. It may use catalog, platform,
 * releases, sizing, spreadsheet, staff and text.
 */
package dev.couplings.sales.prices;
