package dev.couplings.sizing.outline;

import dev.couplings.text.Doubt;
import dev.couplings.text.Text;
import dev.couplings.text.Unit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A curve on two linear axes that start at zero. The curve is cut off at the axes' ends.
 *
 * @param lines further, thinner lines, each with its label at its end
 * @param zone a stretch of the x axis that is shaded
 */
public record Chart(
        Text title,
        Axis x,
        Axis y,
        List<Point> curve,
        List<Marker> markers,
        @Nullable Doubt doubt,
        List<Line> lines,
        @Nullable Zone zone) {
    public Chart(Text title, Axis x, Axis y, List<Point> curve, List<Marker> markers, @Nullable Doubt doubt) {
        this(title, x, y, curve, markers, doubt, List.of(), null);
    }

    public record Axis(Text label, Unit unit, double max) {}

    public record Point(double x, double y) {}

    /** A labelled upright line at x, or a labelled point where y is given. */
    public record Marker(Text label, double x, @Nullable Double y) {}

    public record Line(Text label, Point from, Point to) {}

    public record Zone(Text label, double fromX, double toX) {}
}
