/**
 * Stores a batch, and sizes it slice by slice. Start at {@code BatchStore}, {@code BatchWorker}. It may use catalog,
 * platform, releases, sizing, spreadsheet and text.
 */
package dev.couplings.batch.internal.processing;
