/**
 * Our rulings that every family shares: the start, peaks, keys, the use, assumptions and advice. Families compose the
 * checks; their figures are in {@link dev.couplings.sizing.internal.RulingTables}. Not covered by the compatibility
 * promise.
 */
package dev.couplings.sizing.internal;
