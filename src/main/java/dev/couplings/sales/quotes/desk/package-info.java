/**
 * The sales desk's pages of quotes. Start at {@code QuoteResource}, {@code QuoteListResource}. It may use catalog,
 * platform, releases, sales.customers, sales.enquiry, sales.prices, sizing, spreadsheet, staff and text.
 */
package dev.couplings.sales.quotes.desk;
