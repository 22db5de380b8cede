/**
 * The JSON API of quotes. Start at {@code QuotesApi}. It may use platform, sales.customers, sizing, staff and text.
 */
package dev.couplings.sales.quotes.api;
