/**
 * The catalogue's tables: their declarations, lint, import and export. Start at {@code Table} to declare one,
 * {@code Snapshot} to read it. It may use spreadsheet and text.
 */
package dev.couplings.catalog;
