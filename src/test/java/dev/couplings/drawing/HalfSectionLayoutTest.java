package dev.couplings.drawing;

import static dev.couplings.drawing.EveryDrawingTest.assertLegible;
import static dev.couplings.drawing.EveryDrawingTest.labels;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.couplings.catalog.Figure;
import dev.couplings.drawing.internal.layout.DrawnShape;
import dev.couplings.drawing.internal.layout.DrawnShape.FilledArea;
import dev.couplings.drawing.internal.layout.DrawnShape.Point;
import dev.couplings.drawing.internal.layout.DrawnShape.StrokedLines;
import dev.couplings.drawing.internal.layout.LineStyle;
import dev.couplings.sizing.outline.Outline;
import dev.couplings.sizing.outline.Outline.Diameter;
import dev.couplings.sizing.outline.Outline.Finish;
import dev.couplings.sizing.outline.Outline.Length;
import dev.couplings.sizing.outline.Outline.Part;
import dev.couplings.sizing.outline.Outline.Ring;
import dev.couplings.testing.TestCatalog;
import dev.couplings.text.Doubt;
import dev.couplings.text.Language;
import dev.couplings.text.Text;
import dev.couplings.text.Words;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HalfSectionLayoutTest {

    private static final Text NAME = Text.plain("Hub");

    /** 50 long and 100 across, with a bore of 20, a keyway 5 deep, and holes of 10 on a circle of 80. */
    private static final Outline HUB = new Outline(
            List.of(new Part(NAME, Finish.METAL, List.of(new Ring(0, 50, 20, 100)), new Outline.Keyway(6, 5))),
            List.of(new Outline.BoltCircle(0, 50, 80, 10, 6)),
            List.of(new Length("L", 0, Figure.of(50.8)), new Diameter("d", 0, Figure.of(20), "H7")));

    @Test
    void theCutFaceIsToScaleAndLeavesOutBoreKeywayAndBoltHole() {
        Path2D face = face(Drawing.of(HUB, Words.ENGLISH));
        Rectangle2D box = face.getBounds2D();
        double perMm = box.getWidth() / 50;
        assertThat(-box.getMinY() / perMm).isCloseTo(50, within(0.1));
        assertThat(-box.getMaxY() / perMm).isCloseTo(10 + 5, within(0.1));
        assertThat(Stream.of(34, 36, 44, 46).map(mm -> face.contains(box.getCenterX(), -mm * perMm)))
                .containsExactly(true, false, false, true);
    }

    @Test
    void labelsGiveLetterAndValueAndTheUnitIsStatedOnce() {
        assertThat(texts(HUB, Words.ENGLISH))
                .containsExactly("d = Ø20 H7", "L = 50.8", "Dimensions in mm. 6 holes Ø10 on Ø80.");
        assertThat(texts(HUB, Words.of(Language.EN, true)))
                .containsExactly("d = Ø0.787 H7", "L = 2", "Dimensions in inches. 6 holes Ø0.394 on Ø3.15.");
        assertThat(texts(HUB, Words.of(Language.DE, false))).contains("L = 50,8");
    }

    @Test
    void aDoubtfulAndAnEstimatedDimensionAreMarkedApart() {
        Outline outline = new Outline(
                HUB.parts(),
                List.of(),
                List.of(
                        new Length("L", 0, 50, new Doubt(Doubt.Kind.DOUBTFUL, NAME)),
                        new Diameter("D", 0, Figure.of(100).estimated(NAME))));
        assertThat(texts(outline, Words.ENGLISH))
                .containsExactly("D = Ø100†", "L = 50*", "Dimensions in mm. *\u00a0doubtful. †\u00a0estimated.");
    }

    @Test
    void neighboursAreHatchedOppositeWaysWhateverTheirOrderAndAnElementIsNot() {
        Outline outline = new Outline(
                List.of(
                        new Part(NAME, Finish.METAL, new Ring(0, 30, 0, 80)),
                        new Part(NAME, Finish.METAL, new Ring(60, 90, 0, 80)),
                        new Part(NAME, Finish.METAL, new Ring(30, 60, 0, 80)),
                        new Part(NAME, Finish.RED, new Ring(90, 100, 0, 80))),
                List.of(),
                List.of());
        assertThat(strokes(Drawing.of(outline, Words.ENGLISH), LineStyle.HATCH).map(stroke -> {
                    List<Point> line = stroke.lines().get(stroke.lines().size() / 2);
                    return Math.round((line.get(1).x() - line.get(0).x())
                            / (line.get(1).y() - line.get(0).y()));
                }))
                .containsExactly(-1L, -1L, 1L);
    }

    @Test
    void aSixMetreShaftIsDrawnBrokenAndKeepsItsTrueLength() {
        Outline outline = new Outline(
                List.of(new Part(
                        NAME,
                        Finish.METAL,
                        new Ring(0, 50, 0, 100),
                        new Ring(50, 5950, 0, 60),
                        new Ring(5950, 6000, 0, 100))),
                List.of(),
                List.of(new Length("L", 0, Figure.of(6000))));
        assertThat(texts(outline, Words.ENGLISH))
                .containsExactly("L = 6000", "Dimensions in mm. Drawn shortened at the break.");
        Rectangle2D box = face(Drawing.of(outline, Words.ENGLISH)).getBounds2D();
        assertThat(box.getWidth() / (2 * box.getHeight())).isLessThan(3);
    }

    @Test
    void manyTinyLengthsAtOnePlaceDoNotOverlap() {
        List<Outline.Dimension> dimensions = new ArrayList<>();
        for (int i = 0; i < 12; i++) {
            dimensions.add(new Length("L" + i, 25, Figure.of(i * 0.1)));
        }
        assertLegible(Drawing.of(new Outline(HUB.parts(), List.of(), dimensions), Words.ENGLISH), "crowded");
    }

    @Test
    void theSvgIsANamedImageWithNoStylesOrIdsAndItsTextStaysText() {
        String odd = "<b a=\"1\">&";
        Outline outline = new Outline(
                List.of(new Part(Text.plain(odd), Finish.METAL, new Ring(0, 50, 20, 100))),
                List.of(),
                List.of(new Diameter("d", 0, Figure.of(20), odd)));
        Element svg =
                Jsoup.parse(Svg.of(outline, Words.ENGLISH), Parser.xmlParser()).child(0);
        assertThat(svg.attr("role")).isEqualTo("img");
        assertThat(svg.attr("viewBox").split(" ")).hasSize(4);
        assertThat(svg.attr("aria-label"))
                .isEqualTo("Half section of: " + odd + ". d = Ø20 " + odd + ". Dimensions in mm.");
        assertThat(svg.select("text").eachText()).contains("d = Ø20 " + odd);
        assertThat(svg.select("b, style, [style], [id], [width], [height]")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1, 1:1", "0.99, 1:1.1", "0.5, 1:2", "0.21, 1:5", "0.095, 1:11", "1.05, 1:1", "2.6, 2.5:1"})
    void aScaleIsRoundAndNeverLargerThanWhatFits(double fits, String scale) {
        assertThat(TestCatalog.say(Scale.atMost(fits).text())).isEqualTo(scale);
    }

    private static List<String> texts(Outline outline, Words words) {
        return labels(Drawing.of(outline, words)).stream()
                .map(DrawnShape.TextLabel::text)
                .toList();
    }

    private static Stream<StrokedLines> strokes(Drawing drawing, LineStyle pen) {
        return drawing.layout().shapes().stream()
                .filter(StrokedLines.class::isInstance)
                .map(StrokedLines.class::cast)
                .filter(stroke -> stroke.pen().equals(pen));
    }

    /** What lies under the first hatching. */
    private static Path2D face(Drawing drawing) {
        int hatching = drawing.layout()
                .shapes()
                .indexOf(strokes(drawing, LineStyle.HATCH).findFirst().orElseThrow());
        Path2D face = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        for (List<Point> polygon : ((FilledArea) drawing.layout().shapes().get(hatching - 1)).polygons()) {
            face.moveTo(polygon.get(0).x(), polygon.get(0).y());
            polygon.forEach(point -> face.lineTo(point.x(), point.y()));
            face.closePath();
        }
        return face;
    }
}
