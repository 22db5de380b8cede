/**
 * Customers, and the export and erasure of their data. Start at {@code CustomersResource}, {@code Privacy}. It may use
 * mail, platform, sales.prices, sizing, staff and text.
 */
package dev.couplings.sales.customers;
