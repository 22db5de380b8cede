/**
 * Reads and writes CSV, and detects what a spreadsheet did to it. Start at {@code CsvGrid}, {@code CsvWriter}. It may
 * use text.
 */
package dev.couplings.spreadsheet.internal.csv;
