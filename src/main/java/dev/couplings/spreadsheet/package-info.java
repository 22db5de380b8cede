/**
 * Reads and writes CSV and XLSX files. Start at {@code Workbook} to read, {@code Export} to write. It may use text.
 */
package dev.couplings.spreadsheet;
