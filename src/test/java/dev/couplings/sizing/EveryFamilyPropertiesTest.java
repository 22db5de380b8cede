package dev.couplings.sizing;

import static dev.couplings.testing.TestCatalog.CATALOG;
import static dev.couplings.testing.TestCatalog.FAMILIES;
import static dev.couplings.testing.TestCatalog.say;
import static org.assertj.core.api.Assertions.assertThat;

import dev.couplings.catalog.Figure;
import dev.couplings.sizing.input.Answers;
import dev.couplings.testing.Duties;
import dev.couplings.testing.TestCatalog;
import dev.couplings.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** What must hold for any duty in every family. Each try draws one duty for each family. */
class EveryFamilyPropertiesTest {

    private static Stream<Selection> selections(long seed) {
        return FAMILIES.all().stream().map(family -> Duties.random(family, new Random(seed)));
    }

    private static String link(Selection selection) {
        return selection.family().id() + "?" + selection.duty().answers().query();
    }

    @Property(seed = "1", tries = 300, shrinking = ShrinkingMode.OFF)
    void moreTorqueNeverGivesASmallerSizeForTheSameOptions(@ForAll long seed) {
        selections(seed).filter(selection -> selection.recommended() != null).forEach(first -> {
            Answers same = first.duty()
                    .answers()
                    .withAll(first.best().identity().options().typed());
            double torque = first.duty().load().torqueNm();
            Candidate before =
                    Selection.of(first.family(), same, CATALOG).orElseThrow().recommended();
            for (double times : new double[] {1.1, 1.6, 3}) {
                Candidate after = Selection.of(
                                first.family(), same.with(Fields.TORQUE, Duties.number(torque * times)), CATALOG)
                        .map(Selection::recommended)
                        .orElse(null);
                // A better verdict outranks a smaller size, so sizes compare only with the same open points.
                if (after != null && TestCatalog.reasons(after).equals(TestCatalog.reasons(before))) {
                    assertThat(after.rank().diameterMm())
                            .as(link(first) + " × " + times)
                            .isGreaterThanOrEqualTo(before.rank().diameterMm());
                }
            }
        });
    }

    @Property(seed = "2", tries = 300, shrinking = ShrinkingMode.OFF)
    void aRecommendedCandidateKeepsItsPrintedLimitsAndPassesNoCheckOnADoubt(@ForAll long seed) {
        selections(seed).filter(selection -> selection.recommended() != null).forEach(selection -> {
            assertWithinItsTechnicalData(selection);
            for (Check check : selection.recommended().checks()) {
                if (check.status() == Status.PASS) {
                    assertThat(say(check.message())).as(link(selection)).doesNotContain("(doubtful)", "(estimated)");
                }
            }
        });
    }

    @Property(seed = "7", tries = 100, shrinking = ShrinkingMode.OFF)
    void nothingIsSuitableWhoseRequiredTorqueOrAnyCheckRestsOnADoubt(@ForAll long seed) {
        selections(seed)
                .forEach(selection -> selection.tried().stream()
                        .filter(candidate -> candidate.verdict() == Verdict.SUITABLE)
                        .forEach(candidate -> {
                            assertThat(candidate.demand().requiredTorqueNm().doubt())
                                    .as(link(selection))
                                    .isNull();
                            assertThat(candidate.checks()).as(link(selection)).allMatch(check -> check.doubt() == null);
                        }));
    }

    @Property(seed = "3", tries = 300, shrinking = ShrinkingMode.OFF)
    void everyOrderCodeParsesBackToWhatMadeIt(@ForAll long seed) {
        selections(seed).filter(selection -> selection.recommended() != null).forEach(selection -> {
            for (OrderLine line : selection.recommended().details().orderLines()) {
                for (String typed : List.of(
                        line.code(), " " + line.code().toLowerCase(Locale.ROOT).replace(" ", "  "))) {
                    CodeLookup.Result result = CodeLookup.read(typed, FAMILIES, CATALOG);
                    assertThat(result)
                            .as(() -> link(selection) + " " + typed
                                    + (result instanceof CodeLookup.NotBuilt no ? ": " + say(no.reason()) : ""))
                            .isInstanceOf(CodeLookup.Found.class);
                    OrderLine back = ((CodeLookup.Found) result).line();
                    assertThat(back.code()).isEqualTo(line.code());
                    assertThat(back.article()).isEqualTo(line.article());
                }
                assertThat(selection.family().articles(CATALOG))
                        .as(link(selection))
                        .contains(line.article());
            }
        });
    }

    @Property(seed = "4", tries = 300, shrinking = ShrinkingMode.OFF)
    void aCandidatesOptionsAndSizeSingleItOut(@ForAll long seed) {
        selections(seed).filter(selection -> selection.recommended() != null).forEach(selection -> {
            Candidate again = Selection.of(
                            selection.family(),
                            selection.best().pinned(selection.duty().answers()),
                            CATALOG)
                    .orElseThrow()
                    .best();
            assertThat(again.identity())
                    .as(link(selection))
                    .isEqualTo(selection.best().identity());
            assertThat(again.checks())
                    .as(link(selection))
                    .isEqualTo(selection.best().checks());
        });
    }

    @Property(seed = "5", tries = 300, shrinking = ShrinkingMode.OFF)
    void everythingThatCanBeShownHasWordsAndFiniteNumbers(@ForAll long seed) {
        selections(seed).forEach(selection -> {
            List<Text> texts = new ArrayList<>(selection.notes());
            DutyFacts.of(selection).forEach(fact -> texts.addAll(List.of(fact.label(), fact.value())));
            List<Candidate> sizes = selection.bySize();
            for (Candidate candidate : List.of(selection.best(), sizes.get(Math.floorMod(seed, sizes.size())))) {
                assertThat(candidate.checks())
                        .as(link(selection))
                        .extracting(Check::id)
                        .doesNotHaveDuplicates();
                candidate
                        .checks()
                        .forEach(check -> texts.addAll(List.of(
                                check.title(), check.message(), check.source().text())));
                if (candidate.made()) {
                    texts.addAll(texts(candidate.details()));
                }
            }
            assertThat(texts)
                    .as(link(selection))
                    .allSatisfy(text -> assertThat(say(text)).isNotBlank().doesNotContain("NaN", "Infinity", "null"));
        });
    }

    private static List<Text> texts(Details details) {
        List<Text> texts = new ArrayList<>(details.notesAndDoubts());
        texts.addAll(details.fitting());
        details.calculation().forEach(line -> texts.addAll(List.of(line.label(), line.formula())));
        Stream.concat(details.technicalData().stream(), details.bores().stream())
                .forEach(fact -> texts.addAll(List.of(fact.label(), fact.value())));
        details.outline().parts().forEach(part -> texts.add(part.name()));
        details.charts()
                .forEach(chart -> texts.addAll(
                        List.of(chart.title(), chart.x().label(), chart.y().label())));
        for (OrderLine line : details.orderLines()) {
            texts.add(line.description());
            line.segments().stream()
                    .map(OrderLine.Segment::meaning)
                    .filter(Objects::nonNull)
                    .forEach(texts::add);
        }
        return texts;
    }

    /** The answers against the technical data that the result shows, without asking the checks that led to it. */
    private static void assertWithinItsTechnicalData(Selection selection) {
        Duty duty = selection.duty();
        Map<Measure, Figure> data = selection.recommended().details().measures();
        // A drive shaft's rated torque is its estimated life torque, which may be missed a little.
        Measure strength = selection.family().id().equals("cv") ? Measure.PEAK_TORQUE : Measure.RATED_TORQUE;
        Map.of(strength, duty.load().torqueNm(), Measure.MAX_SPEED, duty.speedRpm())
                .forEach((limit, asked) -> {
                    if (data.containsKey(limit)) {
                        assertThat(asked)
                                .as("%s of %s", limit, link(selection))
                                .isLessThanOrEqualTo(data.get(limit).value() * (1 + 1e-9));
                    }
                });
        Map.of(Measure.DIAMETER, Fields.MAX_DIAMETER, Measure.LENGTH, Fields.MAX_LENGTH)
                .forEach((size, room) -> {
                    if (duty.has(room) && data.containsKey(size)) {
                        assertThat(data.get(size).value())
                                .as("%s of %s", size, link(selection))
                                .isLessThanOrEqualTo(duty.number(room) * (1 + 1e-9));
                    }
                });
    }
}
