package dev.couplings.family.cv;

import static dev.couplings.testing.TestCatalog.say;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.couplings.catalog.Finding;
import dev.couplings.catalog.Lint;
import dev.couplings.catalog.PrintedTable;
import dev.couplings.sizing.Candidate;
import dev.couplings.sizing.Measure;
import dev.couplings.sizing.Status;
import dev.couplings.sizing.Verdict;
import dev.couplings.testing.TestCatalog;
import dev.couplings.text.Doubt;
import dev.couplings.text.Quantity;
import dev.couplings.text.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The points in these tables are made up. They differ from the stand-ins so that their use shows. */
class LostDiagramsTest {
    private static final String DUTY =
            Cv.LIGHT + "type=111&size=15&lengthMm=1500&speedRpm=1000&driveAngleDeg=3&drivenAngleDeg=3&";

    private static final Map<String, String[]> POINTS = Map.of(
            "cv/kb-curve", new String[] {"2,1.1", "4,1.2", "6,1.5"},
            "cv/kl-curve", new String[] {"500,1.0", "1000,1.25", "8000,2.5"},
            "cv/mgel-curves", new String[] {"15,plunging,500,400", "15,plunging,1500,300"},
            "cv/critical-speed-curves", new String[] {"60,54,1000,9000", "60,54,1500,4000"});

    private static Candidate withFilled(String changes, String... tables) {
        List<PrintedTable> release = new ArrayList<>(TestCatalog.TABLES);
        for (String table : tables) {
            int at = release.stream().map(PrintedTable::name).toList().indexOf(table);
            release.set(at, TestCatalog.withRows(table, POINTS.get(table)).get(at));
        }
        assertThat(Lint.of(TestCatalog.FAMILIES.tables(), release)).noneMatch(Finding::error);
        return TestCatalog.select("cv", DUTY + changes, TestCatalog.snapshot(release))
                .best();
    }

    @Test
    void whileTheyAreEmptyEveryResultThatRestsOnThemSaysSo() {
        Candidate shaft = withFilled("");
        assertThat(TestCatalog.reasons(shaft)).containsExactly("torque", "life", "whirling");
        assertThat(say(shaft.check("life").message()))
                .contains("(estimated)", "formulas of ours")
                .doesNotContain("MGel");
        assertThat(say(shaft.check("torque").message())).contains("(estimated)").doesNotContain("formulas");
        assertThat(standIns(shaft)).contains("KB,", "KL,", "MGel,");
        assertThat(Stream.of(Measure.LIFE, Measure.RATED_TORQUE, Measure.CRITICAL_SPEED, Measure.MAX_SPEED))
                .allSatisfy(measure ->
                        assertThat(say(shaft.details().measure(measure))).endsWith("(estimated)"));
        assertThat(shaft.demand().requiredTorqueNm().doubt()).isNotNull();
    }

    @Test
    void theKbCurveReplacesItsFormula() {
        Candidate shaft = withFilled("", "cv/kb-curve");
        assertThat(shaft.demand().requiredTorqueNm().value()).isCloseTo(50 * 1.2, within(1e-9));
        assertThat(standIns(shaft)).contains("KL,", "MGel,").doesNotContain("KB");
    }

    @Test
    void theKlCurveReplacesItsFormula() {
        Candidate shaft = withFilled("driveAngleDeg=0&drivenAngleDeg=0", "cv/kl-curve");
        assertThat(shaft.demand().requiredTorqueNm().value()).isCloseTo(50 * 1.25, within(1e-9));
        assertThat(standIns(shaft)).contains("KB,", "MGel,").doesNotContain("KL");
    }

    @Test
    void anMgelCurveReplacesTheEstimateOfItsOwnSizeOnly() {
        assertThat(withFilled("", "cv/mgel-curves").check("torque").allowed()).isEqualTo(Unit.NM.of(300));
        assertThat(withFilled("size=21", "cv/mgel-curves")
                        .check("torque")
                        .allowed()
                        .doubt())
                .isNotNull();
    }

    @Test
    void aCriticalSpeedCurveReplacesTheBeamFormulaForItsOwnTubeOnly() {
        Candidate shaft = withFilled("", "cv/critical-speed-curves");
        assertThat(shaft.details().measure(Measure.CRITICAL_SPEED)).isEqualTo(Unit.RPM.of(4000));
        assertThat(shaft.check("whirling").status()).isEqualTo(Status.PASS);
        assertThat(withFilled("size=21", "cv/critical-speed-curves")
                        .check("whirling")
                        .status())
                .isEqualTo(Status.CONFIRM);
    }

    @Test
    void pastItsEndACurveIsCarriedOnAsAnEstimate() {
        Quantity critical = withFilled("lengthMm=3040", "cv/critical-speed-curves")
                .details()
                .measure(Measure.CRITICAL_SPEED);
        assertThat(critical.value()).isCloseTo(4000.0 / 4, within(1e-6));
        assertThat(critical.doubt().kind()).isEqualTo(Doubt.Kind.ESTIMATED);
    }

    @Test
    void withAllFourFilledAShaftCanBeSuitable() {
        Candidate shaft = withFilled("", POINTS.keySet().toArray(String[]::new));
        assertThat(shaft.verdict()).isEqualTo(Verdict.SUITABLE);
        assertThat(Cv.measure(shaft, Measure.LIFE))
                .isCloseTo(Math.pow(300 / (50 * 1.2 * 1.25), 3) * 1000, within(1e-6));
        assertThat(shaft.details().calculation())
                .noneMatch(line -> say(line.formula()).contains("estimated"));
    }

    private static String standIns(Candidate shaft) {
        return shaft.details().calculation().stream()
                .filter(line -> say(line.label()).equals("What is estimated"))
                .map(line -> say(line.formula()))
                .findFirst()
                .orElseThrow();
    }
}
