/**
 * What a quote says, and its money rules, with no database. Start at {@code Content}, {@code Statement}. It may use
 * catalog, mail, platform, releases, sales.customers, sales.prices, sizing and text.
 */
package dev.couplings.sales.quotes.content;
