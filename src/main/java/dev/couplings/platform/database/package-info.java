/**
 * Runs the embedded PostgreSQL, or reaches another. Start at {@code EmbeddedByDefault}, {@code DirectAccess}. It may
 * use no other feature.
 */
package dev.couplings.platform.database;
