/**
 * Reads an uploaded list's headers and rows as duties. Start at {@code DriveListOpener}. It may use catalog, releases,
 * sizing, spreadsheet and text.
 */
package dev.couplings.batch.internal.reading;
