/**
 * The jar's commands: import, backup and restore. Start at {@code Main}. It may use catalog, platform, releases,
 * sizing, spreadsheet and text.
 */
package dev.couplings.cli;
