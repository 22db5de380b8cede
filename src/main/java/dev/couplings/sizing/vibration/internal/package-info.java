/** Torsional vibration: one two-mass method for every family. It is no part of the public interface. */
package dev.couplings.sizing.vibration.internal;
