package dev.couplings.family.ra;

import static dev.couplings.testing.TestCatalog.codes;
import static dev.couplings.testing.TestCatalog.reasons;
import static dev.couplings.testing.TestCatalog.say;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.couplings.family.steel.Lookups;
import dev.couplings.sizing.Candidate;
import dev.couplings.sizing.Details;
import dev.couplings.sizing.Measure;
import dev.couplings.sizing.Selection;
import dev.couplings.sizing.Status;
import dev.couplings.sizing.Verdict;
import dev.couplings.testing.TestCatalog;
import dev.couplings.text.Doubt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Duties whose answers were worked out from the catalogue's tables. */
class RaSizingTest {

    private static final String PUMP = "torqueNm=500&speedRpm=1500&application=vertical-pump";

    private static Candidate best(String query) {
        return TestCatalog.select("ra", query).best();
    }

    @Test
    void thePlainSeriesAndTypeAreRecommendedWithAWarning() {
        Selection selection = TestCatalog.select("ra", PUMP + "&driveShaft=40&drivenShaft=38");

        assertThat(selection.best().verdict()).isEqualTo(Verdict.SUITABLE);
        assertThat(codes(selection.best())).containsExactly("RA 1625 type II, bores 40H7 / 38H7");
        assertThat(say(selection.notes().get(0))).contains("only shafts that are exactly aligned");
    }

    @Test
    void theThrustCanDecideTheSize() {
        assertThat(best(PUMP + "&thrustKn=140").size()).isEqualTo("3125");
    }

    @Test
    void theFactorIsHercuflexsWithItsEngineSupplement() {
        Candidate coupling = best("torqueNm=500&speedRpm=1500&application=centrifugal-pump&driver=engine");

        assertThat(coupling.demand().requiredTorqueNm().value()).isEqualTo(1000);
        assertThat(coupling.size()).isEqualTo("2125");
    }

    @ParameterizedTest
    @CsvSource({
        "torqueNm=1275, torque, PASS",
        "torqueNm=1276, torque, FAIL",
        "size=5000, torque, CONFIRM",
        "peakTorqueNm=1275, peak-torque, PASS",
        "peakTorqueNm=1276, peak-torque, CONFIRM",
        "thrustKn=137.89, thrust, PASS",
        "thrustKn=137.9, thrust, FAIL",
        "driveShaft=54, drive-bore, PASS",
        "driveShaft=55, drive-bore, FAIL",
        "drivenShaft=18, driven-bore, PASS",
        "drivenShaft=17, driven-bore, FAIL",
        "axialMm=0.01, axial, FAIL",
        "radialMm=0.01, radial, FAIL",
        "angularDeg=0.01, angular, FAIL",
        "angularDeg=0, angular, PASS",
        "speedRpm=3000, speed, SKIPPED",
        "ambientC=81, temperature, CONFIRM",
        "atex=IIB, atex, FAIL",
        "maxDiameterMm=130, diameter, FAIL",
        "type=II&maxLengthMm=181.1, length, PASS",
        "type=IV&maxLengthMm=290, length, FAIL",
        "type=II&shaftGapMm=66.7, shaft-gap, CONFIRM",
        "type=II&shaftGapMm=66.8, shaft-gap, FAIL",
        "type=IV&shaftGapMm=66.7, shaft-gap, FAIL",
        "type=IV&shaftGapMm=66.8, shaft-gap, CONFIRM",
        "type=IV&shaftGapMm=112.78, shaft-gap, PASS",
        "type=IV&size=6000, shaft-gap, CONFIRM"
    })
    void eachLimitOfSize2125HoldsToItsEdge(String change, String check, Status status) {
        assertThat(best(PUMP + "&size=2125&" + change).check(check).status()).isEqualTo(status);
    }

    @Test
    void aWideGapTakesASpacerMadeForIt() {
        Candidate coupling = best(PUMP + "&shaftGapMm=150&series=RAHS");

        assertThat(codes(coupling)).containsExactly("RAHS 1625 type IV, bores Ung. / Ung., S=150");
        assertThat(reasons(coupling)).containsExactly("shaft-gap");
        assertThat(coupling.details().measure(Measure.LENGTH).value()).isCloseTo(261.87 + 150 - 112.78, within(1e-9));
    }

    @Test
    void aLengthThatIsNotPrintedIsMarkedAsAnEstimate() {
        Details details = best("size=8500&type=IV").details();

        assertThat(details.measure(Measure.LENGTH).value()).isCloseTo(852.42 + 185.67, within(1e-9));
        assertThat(details.measure(Measure.LENGTH).doubt().kind()).isEqualTo(Doubt.Kind.ESTIMATED);
        // The thread 1-1/8-12 is 1.125 in across.
        assertThat(details.outline().boltCircles().get(0).holeDiameterMm()).isCloseTo(28.575, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            RA 2125                        | RA 2125
            rahs 10 500                    | RAHS 10500
            RA 2 125 IV 50/40              | RA 2125 type IV, bores 50H7 / 40H7
            RA 1125 20/20                  | RA 1125 type II, bores 20H7 / 20H7
            RAHS2125, type iv, bores 50/40 | RAHS 2125 type IV, bores 50H7 / 40H7
            RA 2125 50/40 S=150,5          | RA 2125 type IV, bores 50H7 / 40H7, S=150.5
            RA stainless                   | on request: RA stainless
            """)
    void aDesignationReadsAsPeopleTypeIt(String typed, String meant) {
        assertThat(Lookups.read(typed)).isEqualTo(meant);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            RA 7500                | “7500” is not a size of RA
            RA 2125 type III       | There is no such type
            RA 2125 II 50/40 S=150 | Type II has no spacer
            RA 2125 IV 50/40 S=20  | that the shortest spacer needs
            RA 2125 II 60/40       | largest bore, 54 mm. nearest: RA 2625 type II, bores 60H7 / 40H7
            """)
    void aDesignationThatCannotBeBuiltIsRefusedWithItsReason(String typed, String reason) {
        assertThat(Lookups.read(typed)).startsWith("refused").contains(reason);
    }
}
