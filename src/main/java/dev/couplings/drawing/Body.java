package dev.couplings.drawing;

import dev.couplings.drawing.Shape.Fill;
import dev.couplings.drawing.Shape.Point;
import dev.couplings.drawing.Shape.Stroke;
import dev.couplings.sizing.outline.Outline;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The product itself: cut open above the axis, and seen from outside below it. */
final class Body {

    private static final int CUT_METAL = 0xf4f6f8;
    private static final double BREAK_WIDTH = 5;
    private static final double OVERRUN = 5;

    private final Outline outline;
    private final Projection projection;
    private final List<Band> bands;
    private final List<Shape> shapes = new ArrayList<>();

    private Body(Outline outline, Projection projection, List<Band> bands) {
        this.outline = outline;
        this.projection = projection;
        this.bands = bands;
    }

    static List<Shape> shapes(Outline outline, Projection projection, List<Band> bands) {
        Body body = new Body(outline, projection, bands);
        body.surfaces();
        Map<Integer, Hatching> hatchings = Hatching.of(outline, bands);
        for (int part = 0; part < outline.parts().size(); part++) {
            body.section(part, hatchings.get(part));
        }
        projection.cuts().forEach(cut -> body.broken(projection.x(cut.fromMm())));
        body.centreLines();
        return body.shapes;
    }

    /** From back to front: outside, the widest ring hides the rest; behind the cut, the narrowest bore does. */
    private void surfaces() {
        List<Band> outside = joined(Band::outer);
        outside.sort(Comparator.comparingDouble(Band::outer));
        outside.forEach(band -> surface(band, band.outer(), colour(band.part())));
        List<Band> inside = joined(Band::inner);
        inside.sort(Comparator.comparingDouble(band -> -band.inner()));
        inside.forEach(band -> surface(band, -band.inner(), paler(colour(band.part()))));
    }

    /** Rings of one part that share a radius and meet are one surface, with no edge between them. */
    private List<Band> joined(ToDoubleFunction<Band> radius) {
        List<Band> sorted = new ArrayList<>(bands);
        sorted.sort(
                Comparator.comparingInt(Band::part).thenComparingDouble(radius).thenComparingDouble(Band::left));
        List<Band> joined = new ArrayList<>();
        for (Band band : sorted) {
            Band last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
            if (last != null
                    && last.part() == band.part()
                    && radius.applyAsDouble(last) == radius.applyAsDouble(band)
                    && band.left() <= last.right() + Band.SAME) {
                joined.set(
                        joined.size() - 1,
                        new Band(last.part(), last.left(), band.right(), last.inner(), last.outer()));
            } else {
                joined.add(band);
            }
        }
        return joined;
    }

    private void surface(Band band, double y, int colour) {
        if (y != 0) {
            List<List<Point>> edge = List.of(List.of(
                    new Point(band.left(), 0),
                    new Point(band.left(), y),
                    new Point(band.right(), y),
                    new Point(band.right(), 0)));
            shapes.add(new Fill(edge, colour));
            shapes.add(new Stroke(edge, Pen.EDGE));
        }
    }

    private void section(int part, @Nullable Hatching hatching) {
        List<Band> own = bands.stream().filter(band -> band.part() == part).toList();
        Area solid = union(own.stream().map(Band::section).toList());
        Area hollows = union(hollows(own, outline.parts().get(part).keyway()));
        if (!hollows.isEmpty()) {
            hollows.intersect(solid);
        }
        if (!hollows.isEmpty()) {
            solid.subtract(hollows);
            List<List<Point>> holes = polygons(hollows);
            shapes.add(new Fill(holes, Shape.WHITE));
            shapes.add(new Stroke(edges(holes), Pen.EDGE));
        }
        List<List<Point>> face = polygons(solid);
        shapes.add(new Fill(face, hatching == null ? colour(part) : CUT_METAL));
        if (hatching != null) {
            shapes.add(new Stroke(hatching.lines(face), Pen.HATCH));
        }
        shapes.add(new Stroke(edges(face), Pen.EDGE));
    }

    /** The keyway and one hole of each bolt circle, turned into the plane of the cut. */
    private List<Rectangle2D> hollows(List<Band> own, Outline.@Nullable Keyway keyway) {
        List<Rectangle2D> hollows = new ArrayList<>();
        double bore = own.stream()
                .mapToDouble(Band::inner)
                .filter(inner -> inner > 0)
                .min()
                .orElse(0);
        for (Band band : own) {
            if (keyway != null && bore > 0 && band.inner() == bore) {
                double top = bore + projection.radius(2 * keyway.depthMm());
                hollows.add(new Band(band.part(), band.left(), band.right(), bore, top).section());
            }
        }
        for (Outline.BoltCircle circle : outline.boltCircles()) {
            double left = projection.x(circle.fromMm());
            double radius = projection.radius(circle.holeDiameterMm());
            double top = -projection.radius(circle.pitchDiameterMm()) - radius;
            hollows.add(new Rectangle2D.Double(left, top, projection.x(circle.toMm()) - left, 2 * radius));
        }
        return hollows;
    }

    /** In one pass, where adding them one by one would work the whole area out again each time. */
    private static Area union(List<Rectangle2D> rectangles) {
        Path2D path = new Path2D.Double(Path2D.WIND_NON_ZERO);
        rectangles.forEach(rectangle -> path.append(rectangle, false));
        return new Area(path);
    }

    /** A gap between two wavy lines. */
    private void broken(double x) {
        double radius = Band.silhouette(bands, x) + Pen.EDGE.width();
        List<Point> before = new ArrayList<>();
        List<Point> after = new ArrayList<>();
        int steps = 16;
        for (int step = 0; step <= steps; step++) {
            double wave = x + Math.min(2.5, radius / 5) * Math.sin(2 * Math.PI * step / steps);
            double y = radius * (2.0 * step / steps - 1);
            before.add(new Point(wave - BREAK_WIDTH / 2, y));
            after.add(0, new Point(wave + BREAK_WIDTH / 2, y));
        }
        List<Point> gap = new ArrayList<>(before);
        gap.addAll(after);
        shapes.add(new Fill(List.of(gap), Shape.WHITE));
        shapes.add(new Stroke(List.of(before, after), Pen.THIN));
    }

    private void centreLines() {
        shapes.add(new Stroke(
                List.of(Shape.line(projection.left() - OVERRUN, 0, projection.right() + OVERRUN, 0)), Pen.CENTRE));
        for (Outline.BoltCircle circle : outline.boltCircles()) {
            double left = projection.x(circle.fromMm()) - OVERRUN;
            double right = projection.x(circle.toMm()) + OVERRUN;
            double y = projection.radius(circle.pitchDiameterMm());
            shapes.add(new Stroke(
                    List.of(Shape.line(left, -y, right, -y), Shape.line(left, y, right, y)), Pen.HOLE_CENTRE));
        }
    }

    private static List<List<Point>> polygons(Area area) {
        List<List<Point>> polygons = new ArrayList<>();
        double[] at = new double[6];
        for (PathIterator path = area.getPathIterator(null); !path.isDone(); path.next()) {
            int kind = path.currentSegment(at);
            if (kind == PathIterator.SEG_MOVETO) {
                polygons.add(new ArrayList<>());
            }
            if (kind != PathIterator.SEG_CLOSE) {
                polygons.get(polygons.size() - 1).add(new Point(at[0], at[1]));
            }
        }
        return polygons;
    }

    /** All sides but those on the axis: only the centre line divides the cut half from the other. */
    private static List<List<Point>> edges(List<List<Point>> polygons) {
        List<List<Point>> edges = new ArrayList<>();
        for (List<Point> polygon : polygons) {
            List<Point> edge = new ArrayList<>();
            // One side is drawn twice, so that the first corner is a joint like the others.
            for (int i = 0; i <= polygon.size() + 1; i++) {
                Point point = polygon.get(i % polygon.size());
                if (point.y() == 0
                        && !edge.isEmpty()
                        && edge.get(edge.size() - 1).y() == 0) {
                    edges.add(edge);
                    edge = new ArrayList<>();
                }
                edge.add(point);
            }
            edges.add(edge);
        }
        edges.removeIf(edge -> edge.size() < 2);
        return edges;
    }

    private int colour(int part) {
        return switch (outline.parts().get(part).finish()) {
            case METAL -> 0xdde2e8;
            case WHITE -> 0xfbf6e4;
            case YELLOW -> 0xf5cf47;
            case RED -> 0xdc4a3d;
            case BROWN -> 0xa8744a;
            case GREEN -> 0x5fb56e;
            case BLUE -> 0x5b93d6;
            case BLACK -> 0x70757d;
        };
    }

    /** A quarter of the colour on white. */
    private static int paler(int colour) {
        return (colour >> 2 & 0x3f3f3f) + 0xc0c0c0;
    }
}
