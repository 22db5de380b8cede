/**
 * Writes and restores a backup of the whole database. Start at {@code Backup}, {@code Restore}. It may use sizing and
 * text.
 */
package dev.couplings.platform.backup;
