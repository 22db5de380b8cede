/**
 * Lays an outline or a chart out as shapes, for the page and the PDF alike. Start at {@code HalfSectionLayout},
 * {@code ChartLayout}. It may use platform, sizing and text.
 */
package dev.couplings.drawing.internal.layout;
