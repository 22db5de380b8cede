package dev.couplings.family.disc;

import static dev.couplings.testing.TestCatalog.codes;
import static dev.couplings.testing.TestCatalog.reasons;
import static dev.couplings.testing.TestCatalog.say;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.couplings.sizing.Candidate;
import dev.couplings.sizing.Details;
import dev.couplings.sizing.Measure;
import dev.couplings.sizing.Status;
import dev.couplings.sizing.Verdict;
import dev.couplings.sizing.input.FieldError;
import dev.couplings.testing.TestCatalog;
import dev.couplings.text.Quantity;
import dev.couplings.text.Unit;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Duties whose answers were worked out from the catalogue's tables. */
class DiscSizingTest {

    private static final String EXAMPLE = "powerKw=160&speedRpm=1000&applicationFactor=3&driveShaft=95&drivenShaft=92"
            + "&shaftGapMm=178&radialMm=0.8&axialMm=1.2&angularDeg=1.5&series=SX";
    private static final String LIGHT = "torqueNm=1000&speedRpm=1000&applicationFactor=1";

    private static Candidate best(String query) {
        return TestCatalog.select("disc", query).best();
    }

    private static List<String> notes(Candidate candidate) {
        return candidate.details().notesAndDoubts().stream()
                .map(TestCatalog::say)
                .toList();
    }

    @Test
    void theCataloguesPistonCompressorTakesSize228() {
        Candidate coupling = best(EXAMPLE);

        assertThat(coupling.name()).isEqualTo("SX 228-6");
        assertThat(coupling.verdict()).isEqualTo(Verdict.SUITABLE);
        assertThat(coupling.demand().requiredTorqueNm().value()).isCloseTo(4584, within(0.01));
        // tan 1° · (140 + 3 mm of longer spacer).
        assertThat(coupling.check("radial").allowed().value()).isCloseTo(2.496, within(0.001));
        assertThat(reasons(best(EXAMPLE + "&size=202-6"))).containsExactly("drive-bore", "driven-bore");
        assertThat(codes(coupling)).containsExactly("SX 228-6, bores 95H7 / 92H7, S=178");
    }

    @Test
    void angleAndOffsetTogetherMayBendAPackAQuarterPastItsAngle() {
        // 1.5° / 2 + atan(0.8 / 143) = 1.0705°; 1.25° is reached at an offset of 143 · tan 0.5° = 1.248 mm.
        assertThat(best(EXAMPLE).check("misalignment").required().value()).isCloseTo(1.0705, within(0.0001));
        assertThat(reasons(best(EXAMPLE + "&size=228-6&radialMm=1.24"))).isEmpty();
        assertThat(reasons(best(EXAMPLE + "&size=228-6&radialMm=1.25"))).containsExactly("misalignment");
    }

    @Test
    void theAlignmentTargetIsAFifthOfWhatIsPermitted() {
        assertThat(best(EXAMPLE).details().fitting().stream().map(TestCatalog::say))
                .anyMatch(line -> line.contains("axial 0.84 mm, offset 0.499 mm, angle 0.4°"));
    }

    @ParameterizedTest
    @CsvSource({
        "driver=electric, 1.5, ''",
        "driver=turbine, 1.5, ''",
        "driver=variable-speed, 2.3, ''",
        "driver=engine&cylinders=12, 2.0, resonance",
        "driver=engine&cylinders=8, 2.0, resonance",
        "driver=engine&cylinders=7, 2.5, resonance",
        "driver=engine&cylinders=6, 2.5, resonance",
        "driver=engine&cylinders=5, 3.0, resonance",
        "driver=engine&cylinders=4, 3.0, resonance",
        "driver=engine&cylinders=3, 3.0, torque driver resonance"
    })
    void theDriversFactorIsAddedToTheMachines(String driver, double factor, String open) {
        Candidate coupling = best(LIGHT + "&applicationFactor=1.5&" + driver);

        assertThat(coupling.demand().serviceFactor().value()).isCloseTo(factor, within(1e-9));
        assertThat(String.join(" ", TestCatalog.reasons(coupling))).isEqualTo(open);
    }

    @Test
    void anEngineIsAskedForItsCylinders() {
        assertThat(TestCatalog.read("disc", LIGHT + "&driver=engine").errors())
                .extracting(FieldError::field)
                .containsExactly("cylinders");
    }

    @Test
    void aMachineOfTheListBringsItsOwnFactor() {
        Candidate coupling = best("torqueNm=1000&speedRpm=1000&application=piston-pump");

        assertThat(coupling.demand().requiredTorqueNm().value()).isEqualTo(3000);
    }

    @ParameterizedTest
    @CsvSource({
        "torqueNm=7000, torque, PASS",
        "torqueNm=7001, torque, FAIL",
        "peakTorqueNm=14000, peak-torque, PASS",
        "peakTorqueNm=14001, peak-torque, FAIL",
        "speedRpm=8500, speed, PASS",
        "speedRpm=8501, speed, FAIL",
        "driveShaft=100, drive-bore, PASS",
        "drivenShaft=100.1, driven-bore, FAIL",
        "driveShaft=A35x31, drive-bore, CONFIRM",
        "axialMm=4.2, axial, PASS",
        "axialMm=4.21, axial, FAIL",
        "angularDeg=2, angular, PASS",
        "angularDeg=2.01, angular, FAIL",
        "radialMm=2.44, radial, PASS",
        "radialMm=2.45, radial, FAIL",
        "angularDeg=2&axialMm=2.1&torqueNm=3500, angular, PASS",
        "angularDeg=0.4&axialMm=2.11, angular, PASS",
        "angularDeg=0.41&axialMm=2.11, angular, CONFIRM",
        "radialMm=0.48&torqueNm=3501, radial, PASS",
        "radialMm=0.49&torqueNm=3501, radial, CONFIRM",
        "torqueNm=3501, angular, SKIPPED",
        "shaftGapMm=175, shaft-gap, PASS",
        "shaftGapMm=400, shaft-gap, PASS",
        "shaftGapMm=174, shaft-gap, CONFIRM",
        "shaftGapMm=174&radialMm=0.1, radial, CONFIRM",
        "shaftGapMm=400&maxLengthMm=600, length, PASS",
        "shaftGapMm=400&maxLengthMm=599, length, FAIL",
        "ambientC=80&minAmbientC=-20, temperature, SKIPPED",
        "ambientC=81, temperature, CONFIRM",
        "minAmbientC=-21, temperature, CONFIRM",
        "atex=IIC, atex, CONFIRM",
        "thrustKn=1, thrust, CONFIRM",
        "series=SU&angularDeg=1, angular, PASS",
        "series=SU&angularDeg=1.01, angular, FAIL",
        "series=SU&axialMm=2.11, axial, FAIL",
        "series=SU&radialMm=0, radial, PASS",
        "series=SU&radialMm=0.01, radial, FAIL",
        "series=SU&shaftGapMm=17.5, shaft-gap, PASS",
        "series=SU&shaftGapMm=175, shaft-gap, FAIL",
        "series=SXCST&driveShaft=86, drive-bore, FAIL",
        "series=SXCST&maxDiameterMm=236, diameter, PASS",
        "series=SXCST&maxDiameterMm=235, diameter, FAIL",
        "series=SU&size=278-8, series, FAIL"
    })
    void eachLimitOfSize228HoldsToItsEdge(String change, String check, Status status) {
        assertThat(best(LIGHT + "&series=SX&size=228-6&" + change).check(check).status())
                .isEqualTo(status);
    }

    @Test
    void aboveThePlainSpeedTheOrderSaysBalanced() {
        String query = LIGHT + "&size=228-6&speedRpm=";

        assertThat(say(best(query + 3400).details().orderLines().get(0).description()))
                .doesNotContain("balanced");
        assertThat(say(best(query + 3401).details().orderLines().get(0).description()))
                .endsWith("dynamically balanced");
    }

    @Test
    void withTheSeriesOpenTwoPacksAreRecommended() {
        assertThat(best(LIGHT).name()).isEqualTo("SX 132-6");
        assertThat(best(LIGHT + "&torqueNm=15000").name()).isEqualTo("SX 278-8");
        assertThat(best(LIGHT + "&shaftGapMm=20").name()).isEqualTo("SXCST 132-6");
    }

    @Test
    void whereOnlyOnePackFitsTheResultWarnsOfRadialOffset() {
        Candidate coupling = best(LIGHT + "&maxLengthMm=130");

        assertThat(coupling.name()).isEqualTo("SU 132-6");
        assertThat(say(coupling.check("radial").message())).contains("takes no radial offset");
        assertThat(notes(coupling).get(0)).startsWith("SU takes no radial offset");
    }

    @Test
    void theImpossibleInertiaOfSuIsNotShownAndTwoPacksHalveTheStiffness() {
        Details su = best("size=228-6&series=SU").details();
        Quantity twoPacks = best("size=228-6&series=SX").details().measure(Measure.STIFFNESS);

        assertThat(su.measure(Measure.INERTIA)).isNull();
        assertThat(su.measure(Measure.STIFFNESS)).isEqualTo(Unit.NM_PER_RAD.of(2_600_000));
        assertThat(twoPacks.value()).isEqualTo(1_300_000);
        assertThat(twoPacks.doubt()).isNotNull();
    }

    @Test
    void theMisprintedHubOfSxcst325IsDrawnAroundItsLargestBore() {
        assertThat(best("size=325-6&series=SXCST&driveShaft=125")
                        .details()
                        .outline()
                        .parts()
                        .get(0)
                        .rings())
                .allMatch(ring -> ring.innerDiameterMm() == 125 && ring.outerDiameterMm() > 125);
    }

    /**
     * The limit is 0.64 · 1.22e8 · B / span². SX 228-6: B = 140 and the span is the gap, so 2732.8 rpm at 2000 mm.
     * SXCST 228-6: B = 122.9 over 118.9 + 35 + 1964.4 mm gives 2138.5 rpm. SXCST 325-6, whose B is doubtful, takes its
     * bore of 125 over 222 + 32 + 1972 mm: 1969.7 rpm.
     */
    @ParameterizedTest
    @CsvSource({"SX, 228-6, 2732", "SXCST, 228-6, 2138", "SXCST, 325-6, 1969"})
    void aLongSpacerNearItsWhirlingSpeedMustBeConfirmed(String series, String size, int clearRpm) {
        String query = LIGHT + "&shaftGapMm=2000&series=" + series + "&size=" + size + "&speedRpm=";
        Candidate near = best(query + (clearRpm + 1));

        assertThat(best(query + clearRpm).verdict()).isEqualTo(Verdict.SUITABLE);
        assertThat(near.verdict()).isEqualTo(Verdict.CONFIRM);
        assertThat(TestCatalog.reasons(near)).containsExactly("whirling");
        assertThat(say(near.check("whirling").message())).contains("(estimated)");
    }
}
