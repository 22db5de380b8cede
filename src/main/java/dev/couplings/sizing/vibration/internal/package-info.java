/**
 * Torsional vibration: one two-mass method for every family. Start at {@code TorsionalVibration}. It may use catalog
 * and text.
 */
package dev.couplings.sizing.vibration.internal;
