/**
 * Writes outlines and charts as SVG, PDF vectors, DXF and STEP. Start at {@code Drawing}, {@code Svg},
 * {@code DxfDrawing}, {@code StepModel}. It may use platform, sizing and text.
 */
package dev.couplings.drawing;
