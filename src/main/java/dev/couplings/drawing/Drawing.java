package dev.couplings.drawing;

import dev.couplings.platform.pdf.Box;
import dev.couplings.platform.pdf.Paragraph;
import dev.couplings.platform.pdf.Style;
import dev.couplings.sizing.outline.Chart;
import dev.couplings.sizing.outline.Outline;
import dev.couplings.text.Words;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** An outline or a chart, laid out once. The page's SVG and the PDF's vectors are both written from it. */
public final class Drawing {

    /** With {@link #TEXT}, this keeps labels above 10 px where a phone leaves the drawing 320 px. */
    static final double WIDTH = 400;

    static final Style TEXT = Style.plain(13);
    static final Style NOTE = Style.plain(12.5).coloured(Style.MUTED);
    static final double MARGIN = 4;

    private final List<Shape> shapes;
    private final Rectangle2D frame;
    private final String description;
    private final double unitsPerMm;

    Drawing(List<Shape> shapes, String description, double unitsPerMm) {
        this(shapes, bounds(shapes), description, unitsPerMm);
    }

    /** {@code used} is the shapes' {@link #bounds}. */
    Drawing(List<Shape> shapes, Rectangle2D used, String description, double unitsPerMm) {
        this.shapes = List.copyOf(shapes);
        this.description = description;
        this.unitsPerMm = unitsPerMm;

        double left = Math.min(0, used.getMinX());
        frame = new Rectangle2D.Double(
                left, used.getMinY() - MARGIN, Math.max(WIDTH, used.getMaxX()) - left, used.getHeight() + 2 * MARGIN);
    }

    public static Drawing of(Outline outline, Words words) {
        return HalfSection.draw(outline, words);
    }

    public static Drawing of(Chart chart, Words words) {
        return new Plot(chart, words).draw();
    }

    public double width() {
        return frame.getWidth();
    }

    public double height() {
        return frame.getHeight();
    }

    /** The largest round scale at which an outline's drawing fits this width. */
    public Scale scaleWithin(double widthPt) {
        return Scale.atMost(widthPt / width() * unitsPerMm / Scale.POINTS_PER_MM);
    }

    /** An outline's drawing at this scale on paper, in the middle of a column. */
    public Box box(Scale scale, double columnPt) {
        return box(width() * scale.ratio() * Scale.POINTS_PER_MM / unitsPerMm, columnPt);
    }

    /** This wide, in the middle of a column. */
    public Box box(double widthPt, double columnPt) {
        double pointsPerUnit = widthPt / width();
        return new Box(
                height() * pointsPerUnit,
                (page, left, top) -> PdfVectors.paint(this, page, left + (columnPt - widthPt) / 2, top, pointsPerUnit));
    }

    List<Shape> shapes() {
        return shapes;
    }

    Rectangle2D frame() {
        return frame;
    }

    /** What it shows, for someone who cannot see it. */
    String description() {
        return description;
    }

    /** The text in as many lines as the drawing's width calls for, the first of them below {@code top}. */
    static List<Shape.Label> lines(String text, Style style, Shape.Anchor anchor, double x, double top) {
        double width = anchor == Shape.Anchor.START ? WIDTH - MARGIN - x : WIDTH - 2 * MARGIN;
        List<Shape.Label> labels = new ArrayList<>();
        for (Paragraph.Line line : Paragraph.of(width, style.of(text)).lines()) {
            double baseline = top + style.size() + labels.size() * style.leading();
            labels.add(new Shape.Label(line.text(), new Shape.Point(x, baseline), anchor, false, style));
        }
        return labels;
    }

    static Rectangle2D bounds(List<Shape> shapes) {
        Rectangle2D bounds = new Rectangle2D.Double(WIDTH / 2, 0, 0, 0);
        for (Shape shape : shapes) {
            if (shape instanceof Shape.Label label) {
                bounds.add(label.box());
            } else if (shape instanceof Shape.Stroke stroke) {
                stroke.lines().forEach(line -> line.forEach(point -> bounds.add(point.x(), point.y())));
            } else if (shape instanceof Shape.Dot dot) {
                bounds.add(dot.centre().x(), dot.centre().y() + dot.radius());
            }
        }
        return bounds;
    }
}
