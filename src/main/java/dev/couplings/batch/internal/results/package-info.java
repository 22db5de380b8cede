/**
 * A batch's result as a spreadsheet, datasheets or an enquiry. Start at {@code ResultSpreadsheet},
 * {@code DatasheetZip}, {@code BatchEnquiries}. It may use configurator, platform, sales.enquiry, sizing, spreadsheet
 * and text.
 */
package dev.couplings.batch.internal.results;
