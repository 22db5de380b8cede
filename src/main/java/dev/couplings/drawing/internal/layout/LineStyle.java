package dev.couplings.drawing.internal.layout;

import dev.couplings.platform.pdf.Style;
import java.util.List;

/** The kinds of line. The dashes are the lengths drawn and left out, in turn. */
public record LineStyle(double width, int colour, List<Double> dashes) {

    private static final int BLUE = 0x14508c;

    static final LineStyle EDGE = new LineStyle(1.3, Style.INK, List.of());
    static final LineStyle THIN = new LineStyle(0.6, Style.INK, List.of());
    public static final LineStyle HATCH = new LineStyle(0.6, Style.MUTED, List.of());
    static final LineStyle CENTRE = new LineStyle(0.6, Style.INK, List.of(12.0, 2.5, 1.5, 2.5));
    static final LineStyle HOLE_CENTRE = new LineStyle(0.5, Style.INK, List.of(5.0, 1.5, 1.0, 1.5));
    static final LineStyle GRID = new LineStyle(0.6, Style.RULE, List.of());
    public static final LineStyle CURVE = new LineStyle(2, BLUE, List.of());
    static final LineStyle DOUBTED_CURVE = new LineStyle(2, BLUE, List.of(6.0, 3.0));
    static final LineStyle MARKER = new LineStyle(1, 0xa3400c, List.of());
}
