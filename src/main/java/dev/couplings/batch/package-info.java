/**
 * Sizes an uploaded list of drives. Start at {@code UploadResource}, {@code BatchesApi}. It may use catalog,
 * configurator, platform, releases, sizing, spreadsheet and text.
 */
package dev.couplings.batch;
