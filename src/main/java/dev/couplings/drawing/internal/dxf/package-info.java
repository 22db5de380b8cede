/** The DXF file format. Start at {@code DxfFile}. It may use platform and sizing. */
package dev.couplings.drawing.internal.dxf;
