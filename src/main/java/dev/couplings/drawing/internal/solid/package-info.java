/** A part as a solid, and the STEP file format. Start at {@code SlicedSolid}, {@code StepShell}. It may use sizing. */
package dev.couplings.drawing.internal.solid;
