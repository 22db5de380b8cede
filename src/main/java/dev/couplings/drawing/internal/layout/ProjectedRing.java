package dev.couplings.drawing.internal.layout;

import dev.couplings.sizing.outline.Outline;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** A ring in the drawing's units: its ends, its two radii, and the number of its part. */
public record ProjectedRing(int part, double left, double right, double inner, double outer) {

    /** Edges that lie closer than this are the same edge. */
    public static final double SAME = 0.1;

    static List<ProjectedRing> of(Outline outline, OutlineProjection projection) {
        List<ProjectedRing> bands = new ArrayList<>();
        for (int part = 0; part < outline.parts().size(); part++) {
            for (Outline.Ring ring : outline.parts().get(part).rings()) {
                bands.add(new ProjectedRing(
                        part,
                        projection.x(ring.fromMm()),
                        projection.x(ring.toMm()),
                        projection.radius(ring.innerDiameterMm()),
                        projection.radius(ring.outerDiameterMm())));
            }
        }
        return bands;
    }

    /** The outermost radius at x; 0 in a gap. */
    static double silhouette(List<ProjectedRing> bands, double x) {
        double radius = 0;
        for (ProjectedRing band : bands) {
            if (band.spans(x)) {
                radius = Math.max(radius, band.outer);
            }
        }
        return radius;
    }

    /** Its cut face, above the axis. */
    Rectangle2D section() {
        return new Rectangle2D.Double(left, -outer, right - left, outer - inner);
    }

    public boolean spans(double x) {
        return left - SAME <= x && x <= right + SAME;
    }

    public boolean endsAt(double x) {
        return Math.abs(left - x) < SAME || Math.abs(right - x) < SAME;
    }

    boolean isWithin(double distance, ProjectedRing other) {
        return left <= other.right + distance
                && other.left <= right + distance
                && inner <= other.outer + distance
                && other.inner <= outer + distance;
    }
}
