/**
 * Catalogue releases in PostgreSQL: drafts, publishing and the live one. Start at {@code Releases} to read,
 * {@code Drafts} to change. It may use catalog, platform, sizing, spreadsheet and text.
 */
package dev.couplings.releases;
