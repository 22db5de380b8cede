package dev.couplings.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.couplings.drawing.internal.layout.DrawnShape.TextLabel;
import dev.couplings.sizing.Candidate;
import dev.couplings.sizing.Family;
import dev.couplings.sizing.outline.Outline;
import dev.couplings.testing.Duties;
import dev.couplings.testing.TestCatalog;
import dev.couplings.text.Language;
import dev.couplings.text.Words;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The drawings and charts of every family: each size with no duty, and bored ones for random duties. */
class EveryDrawingTest {

    /** What a page leaves a drawing on a phone of 360 px. */
    private static final double PHONE_PX = 320;

    static Stream<String> families() {
        return TestCatalog.FAMILIES.all().stream().map(Family::id);
    }

    @ParameterizedTest
    @MethodSource("families")
    void labelsNeverOverlapAndStayLegibleOnAPhone(String id) {
        for (Candidate candidate : candidates(id)) {
            for (Words words : List.of(Words.ENGLISH, Words.of(Language.DE, true), Words.of(Language.CS, false))) {
                assertLegible(Drawing.of(candidate.details().outline(), words), candidate.name());
                candidate
                        .details()
                        .charts()
                        .forEach(chart -> assertLegible(Drawing.of(chart, words), candidate.name()));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("families")
    void eachDimensionIsLabelledWithItsLetter(String id) {
        for (Candidate candidate : candidates(id)) {
            Outline outline = candidate.details().outline();
            List<TextLabel> labels = labels(Drawing.of(outline, Words.ENGLISH));
            for (Outline.Dimension dimension : outline.dimensions()) {
                assertThat(labels)
                        .as(candidate.name())
                        .anyMatch(label -> label.text().startsWith(dimension.letter()));
            }
        }
    }

    static void assertLegible(Drawing drawing, String name) {
        List<TextLabel> labels = labels(drawing);
        List<String> flaws = new ArrayList<>();
        for (int i = 0; i < labels.size(); i++) {
            TextLabel label = labels.get(i);
            Rectangle2D box = label.box();
            if (!drawing.layout().frame().contains(box)) {
                flaws.add(label.text() + " is cut off");
            }
            if (label.style().size() * PHONE_PX / drawing.width() < 10) {
                flaws.add(label.text() + " is below 10 px");
            }
            for (TextLabel other : labels.subList(0, i)) {
                if (box.intersects(other.box())) {
                    flaws.add(label.text() + " overlaps " + other.text());
                }
            }
        }
        assertThat(labels).as(name).isNotEmpty();
        assertThat(flaws).as(name).isEmpty();
    }

    static List<TextLabel> labels(Drawing drawing) {
        return drawing.layout().shapes().stream()
                .filter(TextLabel.class::isInstance)
                .map(TextLabel.class::cast)
                .toList();
    }

    private static List<Candidate> candidates(String id) {
        Family family = TestCatalog.family(id);
        Random random = new Random(7);
        Stream<Candidate> bored = Stream.generate(
                        () -> Duties.random(family, random).best())
                .limit(40)
                .filter(Candidate::made);
        return Stream.concat(Duties.everySize(family).stream(), bored).toList();
    }
}
