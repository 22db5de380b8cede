package dev.couplings.family.hercuflex;

import static dev.couplings.testing.TestCatalog.codes;
import static dev.couplings.testing.TestCatalog.reasons;
import static dev.couplings.testing.TestCatalog.say;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.couplings.family.steel.Lookups;
import dev.couplings.sizing.Candidate;
import dev.couplings.sizing.Details;
import dev.couplings.sizing.Measure;
import dev.couplings.sizing.Status;
import dev.couplings.sizing.Verdict;
import dev.couplings.sizing.outline.Outline;
import dev.couplings.testing.TestCatalog;
import dev.couplings.text.Text;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Duties whose answers were worked out from the catalogue's tables. */
class HercuflexSizingTest {

    private static final String DUTY = "torqueNm=6000&speedRpm=1500&applicationFactor=1";

    private static Candidate best(String query) {
        return TestCatalog.select("hercuflex", query).best();
    }

    @Test
    void anEngineAddsOneToTheFactor() {
        Candidate coupling = best("powerKw=400&speedRpm=1500&applicationFactor=1.5&driver=engine&cylinders=8"
                + "&driveShaft=80&drivenShaft=75&series=FX");

        assertThat(coupling.check("torque").status()).isEqualTo(Status.PASS);
        assertThat(coupling.demand().requiredTorqueNm().value()).isCloseTo(6366.7, within(0.05));
        assertThat(codes(coupling)).containsExactly("HercuFlex FX 2.5, bores 80H7 / 75H7");
    }

    @ParameterizedTest
    @CsvSource({
        "torqueNm=9005, torque, PASS",
        "torqueNm=9006, torque, FAIL",
        "torqueNm=9005&driver=variable-speed, torque, PASS",
        "torqueNm=4503&driver=engine, torque, FAIL",
        "torqueNm=7831&series=FXL, torque, FAIL",
        "peakTorqueNm=9005, peak-torque, PASS",
        "peakTorqueNm=9006, peak-torque, CONFIRM",
        "speedRpm=6600, speed, PASS",
        "speedRpm=6601, speed, FAIL",
        "driveShaft=92, drive-bore, PASS",
        "driveShaft=93, drive-bore, FAIL",
        "drivenShaft=38, driven-bore, PASS",
        "drivenShaft=37, driven-bore, FAIL",
        "ambientC=121&minAmbientC=-29, temperature, PASS",
        "ambientC=122, temperature, FAIL",
        "minAmbientC=-30, temperature, FAIL",
        "angularDeg=3, angular, PASS",
        "angularDeg=3.01, angular, FAIL",
        "radialMm=0.53, radial, PASS",
        "radialMm=0.54, radial, CONFIRM",
        "radialMm=2.66, radial, CONFIRM",
        "radialMm=2.67, radial, FAIL",
        "axialMm=0, axial, SKIPPED",
        "axialMm=0.1, axial, CONFIRM",
        "maxDiameterMm=212, diameter, FAIL",
        "maxDiameterMm=156.6&series=CX, diameter, PASS",
        "maxLengthMm=198.4&reversedHubs=both, length, PASS",
        "maxLengthMm=198&reversedHubs=both, length, FAIL",
        "maxLengthMm=500&size=1&series=FXL, length, CONFIRM",
        "atex=IIC&ambientC=90, atex, CONFIRM",
        "atex=IIC&ambientC=91, atex, FAIL",
        "application=passenger-lift, application, FAIL",
        "series=FXL&reversedHubs=drive, design, FAIL",
        "series=CX&bolts=shrouded, design, FAIL",
        "size=6&bolts=shrouded, design, FAIL",
        "variant=slide, design, FAIL",
        "series=CX&variant=shear-pin, design, FAIL",
        "variant=brake-drum&maxDiameterMm=900, diameter, CONFIRM",
        "variant=vertical-floating-shaft&shaftGapMm=2000, shaft-gap, CONFIRM",
        "variant=vertical&angularDeg=3, angular, CONFIRM",
        "variant=vertical&angularDeg=3.01, angular, FAIL",
        "variant=FARR&angularDeg=0.1, angular, FAIL"
    })
    void eachLimitOfSizeTwoAndAHalfHoldsToItsEdge(String change, String check, Status status) {
        assertThat(best(DUTY + "&series=FX&size=2.5&" + change).check(check).status())
                .isEqualTo(status);
    }

    @Test
    void theDoubtfulFactorOfPlateMillsNeverPasses() {
        Candidate coupling = best("torqueNm=1000&speedRpm=100&applicationEntry=rolling-plate-mills");

        assertThat(coupling.demand().requiredTorqueNm().value()).isEqualTo(3000);
        assertThat(reasons(coupling)).contains("torque");
    }

    @Test
    void withTheSeriesOpenTheSlimmestIsRecommendedAndTheSpecialSealIsNot() {
        assertThat(best(DUTY).name()).isEqualTo("HercuFlex CX 2.5");
        assertThat(best(DUTY + "&bolts=shrouded").name()).isEqualTo("HercuFlex FX 2.5");
    }

    @ParameterizedTest
    @CsvSource({
        "4.8, none, 158.8, SUITABLE",
        "24.6, drive, 178.6, SUITABLE",
        "44.5, both, 198.4, SUITABLE",
        "42, drive, 178.6, SUITABLE",
        "4, none, 158.8, CONFIRM"
    })
    void hubsAreReversedToMeetTheGap(double gapMm, String reversed, double lengthMm, Verdict verdict) {
        Candidate coupling = best(DUTY + "&size=2.5&shaftGapMm=" + gapMm);

        assertThat(coupling.identity().options().get("reversedHubs")).isEqualTo(reversed);
        assertThat(coupling.details().measure(Measure.LENGTH).value()).isEqualTo(lengthMm);
        assertThat(coupling.verdict()).isEqualTo(verdict);
    }

    @Test
    void aChoiceOfHubsIsKeptWhateverTheGap() {
        assertThat(best(DUTY + "&shaftGapMm=44.5&reversedHubs=none")
                        .identity()
                        .options()
                        .get("reversedHubs"))
                .isEqualTo("none");
    }

    @Test
    void aVariantIsSizedButOnRequestAndHasNoFigures() {
        Candidate coupling = best(DUTY + "&variant=shear-pin");

        assertThat(reasons(coupling)).containsExactly("variant");
        assertThat(coupling.verdict()).isEqualTo(Verdict.CONFIRM);
        assertThat(codes(coupling)).containsExactly("HercuFlex FX 2.5, bores Ung. / Ung., shear pin on request");
        assertThat(coupling.details().measures()).isEmpty();
        assertThat(coupling.details().outline().dimensions()).isEmpty();
    }

    @Test
    void aboveThePlainSpeedTheOrderSaysBalanced() {
        assertThat(say(best(DUTY + "&speedRpm=4400")
                        .details()
                        .orderLines()
                        .get(0)
                        .description()))
                .doesNotContain("balanced");
        assertThat(say(best(DUTY + "&speedRpm=4401")
                        .details()
                        .orderLines()
                        .get(0)
                        .description()))
                .endsWith("dynamically balanced");
    }

    @Test
    void theChosenBoltsAreListedAndDrawn() {
        Details details = best("size=2.5&series=FX&bolts=shrouded").details();
        Outline.BoltCircle circle = details.outline().boltCircles().get(0);

        assertThat(details.facts().stream().map(fact -> say(fact.value())))
                .contains("10 × 1/2-20, 31.75 mm long, on Ø 177.8 mm");
        assertThat(List.of(circle.pitchDiameterMm(), circle.holeDiameterMm())).containsExactly(177.8, 12.7);
    }

    @Test
    void aBoreThatReachesThePullerHolesIsNoted() {
        // Size 7.0: 11.63 in less a 1 in thread leaves 270.0 mm.
        assertThat(say(Text.list(best("size=7&driveShaft=271").details().notes())))
                .contains("puller holes");
        assertThat(say(Text.list(best("size=7&driveShaft=270").details().notes())))
                .doesNotContain("puller holes");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            HercuFlex FX 2.5, bores 80H7 / 75H7       | HercuFlex FX 2.5, bores 80H7 / 75H7
            hercuflex® fxl 2,5                        | HercuFlex FXL 2.5
            CX2                                       | HercuFlex CX 2.0
            FX 2 70/65                                | HercuFlex FX 2.0, bores 70H7 / 65H7
            FX 2.5 80/75 exposed bolts                | HercuFlex FX 2.5, bores 80H7 / 75H7
            fx 3 80/75 shrouded bolts driven hub reversed | HercuFlex FX 3.0, bores 80H7 / 75H7, driven hub reversed, shrouded bolts
            FX 3 vertical-floating-shaft 80/75        | HercuFlex FX 3.0, bores 80H7 / 75H7, vertical floating shaft on request
            HercuFlex brake drum                      | on request: HercuFlex brake drum
            farr                                      | on request: HercuFlex FARR
            """)
    void aDesignationReadsAsPeopleTypeIt(String typed, String meant) {
        assertThat(Lookups.read(typed)).isEqualTo(meant);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            FX 6.5                      | “6.5” is not a size of HercuFlex FX
            HercuFlex 2.5               | The series is missing
            FX 2.5 95/75                | largest bore, 92 mm. nearest: HercuFlex FX 3.0, bores 95H7 / 75H7
            FX 7 200/200 shrouded bolts | exposed bolts only
            FXL 2.5 both hubs reversed  | does not list FXL with reversed hubs
            """)
    void aDesignationThatCannotBeBuiltIsRefusedWithItsReason(String typed, String reason) {
        assertThat(Lookups.read(typed)).startsWith("refused").contains(reason);
    }
}
