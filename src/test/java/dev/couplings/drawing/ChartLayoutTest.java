package dev.couplings.drawing;

import static dev.couplings.drawing.EveryDrawingTest.assertLegible;
import static dev.couplings.drawing.EveryDrawingTest.labels;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.couplings.drawing.internal.layout.DrawnShape;
import dev.couplings.drawing.internal.layout.DrawnShape.StrokedLines;
import dev.couplings.drawing.internal.layout.LineStyle;
import dev.couplings.sizing.outline.Chart;
import dev.couplings.text.Doubt;
import dev.couplings.text.Language;
import dev.couplings.text.Text;
import dev.couplings.text.Unit;
import dev.couplings.text.Words;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class ChartLayoutTest {

    private static final List<Chart.Point> PEAK =
            List.of(new Chart.Point(0, 0), new Chart.Point(500, 20), new Chart.Point(1000, 0));

    @Test
    void aCurveIsCutWhereItLeavesTheAxes() {
        StrokedLines curve = stroke(Drawing.of(chart(PEAK, null), Words.ENGLISH), LineStyle.CURVE);
        assertThat(curve.lines()).hasSize(2);
        double left = curve.lines().get(0).get(0).x();
        double width = curve.lines().get(1).get(1).x() - left;
        assertThat((curve.lines().get(0).get(1).x() - left) / width).isCloseTo(0.25, within(1e-9));
        assertThat((curve.lines().get(1).get(0).x() - left) / width).isCloseTo(0.75, within(1e-9));
    }

    @Test
    void aPointThatIsNoNumberLeavesAGap() {
        List<Chart.Point> curve = List.of(
                new Chart.Point(0, 1),
                new Chart.Point(500, Double.POSITIVE_INFINITY),
                new Chart.Point(600, 2),
                new Chart.Point(700, 1),
                new Chart.Point(800, Double.NaN));
        assertThat(stroke(Drawing.of(chart(curve, null), Words.ENGLISH), LineStyle.CURVE)
                        .lines())
                .singleElement()
                .satisfies(line -> assertThat(line).hasSize(2));
    }

    @Test
    void markersAtOnePlaceStayApart() {
        for (double x : List.of(0.0, 500.0, 1000.0)) {
            Chart.Marker marker =
                    new Chart.Marker(Text.plain("A name long enough to need a second line below"), x, null);
            assertLegible(Drawing.of(chart(PEAK, null, marker, marker, marker), Words.ENGLISH), "at " + x);
        }
    }

    @Test
    void eachMarkerNamesItsValueOnceAndSaysIfItIsOffTheChart() {
        Chart chart = chart(
                PEAK,
                null,
                new Chart.Marker(Text.of("text.pair", Text.plain("Own"), Unit.MM.of(100)), 100, null),
                new Chart.Marker(Text.plain("Point"), 200, 3.0),
                new Chart.Marker(Text.plain("Far"), 2000, null));
        assertThat(texts(chart, Words.ENGLISH))
                .contains("Own: 100 mm", "Point: 3 at 200 mm", "Far: 2000 mm (off the chart)");
    }

    @Test
    void ticksAreRoundInTheUnitsShown() {
        assertThat(texts(chart(PEAK, null), Words.ENGLISH)).containsSequence("0", "200", "400", "600", "800", "1000");
        assertThat(texts(chart(PEAK, null), Words.of(Language.EN, true)))
                .containsSequence("0", "10", "20", "30", "Length (in)");
    }

    @Test
    void anEstimatedCurveIsDashedAndSaysSo() {
        Chart chart = chart(PEAK, Doubt.estimated(Text.plain("lost")));
        assertThat(texts(chart, Words.ENGLISH)).contains("Title (estimated)");
        assertThat(Svg.of(chart, Words.ENGLISH)).contains("stroke-dasharray", "aria-label=\"Chart: Title (estimated).");
        assertThat(Svg.of(chart(PEAK, null), Words.ENGLISH)).doesNotContain("stroke-dasharray");
    }

    private static Chart chart(List<Chart.Point> curve, @Nullable Doubt doubt, Chart.Marker... markers) {
        return new Chart(
                Text.plain("Title"),
                new Chart.Axis(Text.plain("Length"), Unit.MM, 1000),
                new Chart.Axis(Text.plain("Factor"), Unit.NONE, 10),
                curve,
                List.of(markers),
                doubt);
    }

    private static List<String> texts(Chart chart, Words words) {
        return labels(Drawing.of(chart, words)).stream()
                .map(DrawnShape.TextLabel::text)
                .toList();
    }

    private static StrokedLines stroke(Drawing drawing, LineStyle pen) {
        return drawing.layout().shapes().stream()
                .filter(StrokedLines.class::isInstance)
                .map(StrokedLines.class::cast)
                .filter(stroke -> stroke.pen().equals(pen))
                .findFirst()
                .orElseThrow();
    }
}
