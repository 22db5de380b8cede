/** Reads and writes XLSX as a stream. Start at {@code XlsxBook}, {@code XlsxWriter}. It may use text. */
package dev.couplings.spreadsheet.internal.xlsx;
