/**
 * Tells file formats apart, and bounds what an upload may cost. Start at {@code FileFormatDetector},
 * {@code ZipArchive}. It may use text.
 */
package dev.couplings.spreadsheet.internal.files;
