package dev.couplings.sizing.words.internal;

import org.jspecify.annotations.Nullable;

/**
 * A shaft that a description names.
 *
 * @param answer the shaft as a field takes it
 * @param span its place, with the words around it
 * @param listed whether it stands in a list, whose order tells its side
 */
record FoundShaft(String answer, @Nullable String lengthMm, TextSpan span, boolean spline, boolean listed) {}
