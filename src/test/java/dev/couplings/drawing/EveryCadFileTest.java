package dev.couplings.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.couplings.catalog.Figure;
import dev.couplings.drawing.internal.solid.SlicedSolid;
import dev.couplings.sizing.Candidate;
import dev.couplings.sizing.Family;
import dev.couplings.sizing.Measure;
import dev.couplings.sizing.outline.Outline;
import dev.couplings.testing.Duties;
import dev.couplings.testing.TestCatalog;
import dev.couplings.text.Language;
import dev.couplings.text.Text;
import dev.couplings.text.Words;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The smallest and the largest size of each series of each family, and some with bores, as other programs read them. */
@Tag("cad")
class EveryCadFileTest {
    private static final String ENVELOPE = "This is an envelope for installation planning, and not for manufacture.";
    private static final String AWKWARD = "Náboj č. 1 'ž' \\ Ø";
    private static final CadTitle AWKWARD_TITLE = new CadTitle(Text.plain(AWKWARD), List.of());

    /** A hub of Ø60 × 30 on a flange of Ø100 × 10, bored Ø20 with a keyway 6 × 3, and with five holes Ø8 on Ø80. */
    private static final Outline FLANGE = new Outline(
            List.of(new Outline.Part(
                    Text.plain(AWKWARD),
                    Outline.Finish.METAL,
                    List.of(new Outline.Ring(0, 10, 20, 100), new Outline.Ring(10, 40, 20, 60)),
                    new Outline.Keyway(6, 3))),
            List.of(new Outline.BoltCircle(0, 10, 80, 8, 5)),
            List.of(
                    new Outline.Length("L", 0, Figure.of(40).estimated(Text.plain("It is a guess."))),
                    new Outline.Diameter("d", 40, Figure.of(20), "H7")));

    private static final List<Candidate> SAMPLES = samples();

    @Test
    void ezdxfFindsNoFaultAndMeasuresTheCataloguesDimensions(@TempDir Path folder) throws Exception {
        for (int i = 0; i < SAMPLES.size(); i++) {
            Files.write(folder.resolve(i + ".dxf"), DxfDrawing.of(outline(i), title(i), Words.ENGLISH));
        }
        Files.write(folder.resolve("flange.dxf"), DxfDrawing.of(FLANGE, AWKWARD_TITLE, Words.of(Language.EN, true)));

        CadReaders.Report report = CadReaders.ezdxf(folder);

        SoftAssertions softly = new SoftAssertions();
        for (int i = 0; i < SAMPLES.size(); i++) {
            String file = String.valueOf(i);
            String name = SAMPLES.get(i).name();
            softly.assertThat(report.texts(file, "fault")).as(name).isEmpty();
            softly.assertThat(report.texts(file, "units")).as(name).containsExactly("4");
            softly.assertThat(report.texts(file, "layer")).as(name).contains("OUTLINE", "CENTRE", "DIMENSIONS");
            softly.assertThat(report.texts(file, "text")).as(name).contains(name, ENVELOPE);
            softly.assertThat(report.texts(file, "label"))
                    .as(name)
                    .hasSameSizeAs(Set.copyOf(outline(i).dimensions()));
            assertOuterDimensions(softly, report, i);
        }
        softly.assertAll();
        assertThat(report.texts("flange", "text")).contains(AWKWARD).anyMatch(text -> text.endsWith("It is a guess."));
        assertThat(report.texts("flange", "label")).containsExactly("L = 40 (estimated)", "d = Ø20 H7");
        assertThat(report.numbers("flange", "measured")).containsExactly(40.0, 20.0);
    }

    @Test
    void openCascadeFindsOneValidSolidForEachPartAndMeasuresTheCataloguesDimensions(@TempDir Path folder)
            throws Exception {
        for (int i = 0; i < SAMPLES.size(); i++) {
            Files.write(folder.resolve(i + ".step"), StepModel.of(outline(i), title(i), Instant.EPOCH, Words.ENGLISH));
        }
        Files.write(folder.resolve("flange.step"), StepModel.of(FLANGE, AWKWARD_TITLE, Instant.EPOCH, Words.ENGLISH));
        String sound = Files.readString(folder.resolve("flange.step"));
        Files.writeString(folder.resolve("spoilt.step"), sound.replaceFirst("(ADVANCED_FACE.*)\\.T\\.", "$1.F."));

        CadReaders.Report report = CadReaders.openCascade(folder);

        assertThat(report.texts("spoilt", "check"))
                .as("a face that is inside out")
                .singleElement()
                .asString()
                .contains("faulty");
        SoftAssertions softly = new SoftAssertions();
        for (int i = 0; i < SAMPLES.size(); i++) {
            String file = String.valueOf(i);
            String name = SAMPLES.get(i).name();
            List<Outline.Part> parts = outline(i).parts();
            softly.assertThat(report.texts(file, "check"))
                    .as(name)
                    .hasSameSizeAs(parts)
                    .containsOnly("This shape seems to be valid");
            softly.assertThat(report.numbers(file, "volume")).as(name).allMatch(volume -> volume > 0);
            softly.assertThat(report.texts(file, "name"))
                    .as(name)
                    .hasSize(parts.size() + 1)
                    .doesNotHaveDuplicates()
                    .contains(name);
            for (Outline.Part part : parts) {
                softly.assertThat(report.texts(file, "name"))
                        .as(name)
                        .anyMatch(found -> found.startsWith(TestCatalog.say(part.name())));
            }
            assertOuterDimensions(softly, report, i);
        }
        softly.assertAll();
        double keywayMm2 = 6 * 13 - (3 * Math.sqrt(91) + 100 * Math.asin(0.3));
        double volumeMm3 = Math.PI * (2400 * 10 + 800 * 30 - 5 * 16 * 10) - 40 * keywayMm2;
        assertThat(report.numbers("flange", "volume").get(0)).isCloseTo(volumeMm3, within(0.1));
        assertThat(report.texts("flange", "name")).contains(AWKWARD);
    }

    @Test
    void aBoreThatIsWiderThanItsHubIsLeftOut() {
        Outline outline = TestCatalog.select("spidex", "size=19/24&driveShaft=60")
                .best()
                .details()
                .outline();

        assertThat(SlicedSolid.of(outline)).extracting(SlicedSolid::complete).containsExactly(false, true, true);
    }

    @Test
    void holesThatWouldBreakThroughAnEdgeAreLeftOutAndTheFileSaysSo() {
        Outline breaking = new Outline(FLANGE.parts(), List.of(new Outline.BoltCircle(0, 10, 96, 8, 5)), List.of());

        assertThat(StepModel.of(breaking, AWKWARD_TITLE, Instant.EPOCH, Words.ENGLISH))
                .asString(StandardCharsets.US_ASCII)
                .contains("bolt holes are left out")
                .doesNotContain(",4.);");
        assertThat(StepModel.of(FLANGE, AWKWARD_TITLE, Instant.EPOCH, Words.ENGLISH))
                .asString(StandardCharsets.US_ASCII)
                .contains(",4.);", "N\\X2\\00E1\\X0\\boj", ENVELOPE)
                .doesNotContain("left out");
    }

    private static void assertOuterDimensions(SoftAssertions softly, CadReaders.Report report, int index) {
        Candidate sample = SAMPLES.get(index);
        Map.of("diameter", Measure.DIAMETER, "length", Measure.LENGTH).forEach((key, measure) -> {
            double mm = sample.details().measure(measure).value();
            softly.assertThat(report.numbers(String.valueOf(index), key))
                    .as("%s of %s is %s mm", key, sample.name(), mm)
                    .isNotEmpty()
                    .allMatch(found -> Math.abs(found - mm) < 0.011);
        });
    }

    private static Outline outline(int index) {
        return SAMPLES.get(index).details().outline();
    }

    private static CadTitle title(int index) {
        return new CadTitle(Text.plain(SAMPLES.get(index).name()), List.of());
    }

    private static List<Candidate> samples() {
        List<Candidate> samples = new ArrayList<>();
        for (Family family : TestCatalog.FAMILIES.all()) {
            Duties.everySize(family).stream()
                    .collect(Collectors.groupingBy(size -> size.identity().series(), TreeMap::new, Collectors.toList()))
                    .forEach((series, sizes) -> {
                        Comparator<Candidate> bySize =
                                Comparator.comparingDouble(size -> size.rank().diameterMm());
                        samples.addAll(new LinkedHashSet<>(
                                List.of(Collections.min(sizes, bySize), Collections.max(sizes, bySize))));
                    });
            Random random = new Random(7);
            Stream.generate(() -> Duties.random(family, random).best())
                    .filter(candidate -> candidate.made() && candidate.details().measure(Measure.LENGTH) != null)
                    .limit(3)
                    .forEach(samples::add);
        }
        samples.add(TestCatalog.select("spidex", "size=19/24&driveShaft=60").best());
        return samples;
    }
}
