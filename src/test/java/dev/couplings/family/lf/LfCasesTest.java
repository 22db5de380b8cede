package dev.couplings.family.lf;

import static dev.couplings.family.flywheel.EngineCases.measure;
import static dev.couplings.family.flywheel.EngineCases.technicalData;
import static dev.couplings.testing.TestCatalog.codes;
import static dev.couplings.testing.TestCatalog.reasons;
import static dev.couplings.testing.TestCatalog.say;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.couplings.sizing.Candidate;
import dev.couplings.sizing.Details;
import dev.couplings.sizing.Measure;
import dev.couplings.sizing.Selection;
import dev.couplings.sizing.Status;
import dev.couplings.sizing.Verdict;
import dev.couplings.sizing.outline.Chart;
import dev.couplings.sizing.outline.Outline;
import dev.couplings.testing.TestCatalog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Duties whose answers were worked out from the catalogue's tables. */
class LfCasesTest {
    private static final String MOTOR = "speedRpm=1500&applicationFactor=1&";
    private static final String ENGINE =
            "powerKw=40&speedRpm=2200&driver=engine&cylinders=4&driveInertiaKgm2=0.6&loadInertiaKgm2=0.5&";

    private static Candidate best(String query) {
        return TestCatalog.select("lf", query).best();
    }

    private static Candidate suitable(String size, String query) {
        Candidate best = best(query);
        assertThat(best.size()).isEqualTo(size);
        assertThat(best.verdict()).isEqualTo(Verdict.SUITABLE);
        return best;
    }

    @Test
    void theCataloguesCentrifugalPump() {
        Candidate coupling = suitable("8", "powerKw=10&speedRpm=1500&applicationFactor=1&model=2&element=rubber-60");
        assertThat(coupling.demand().requiredTorqueNm().value()).isCloseTo(64, within(0.5));
    }

    @Test
    void anEngineClearOfResonance() {
        Candidate coupling = suitable("16", ENGINE + "idleRpm=900&model=2&element=rubber-60");
        // Half of the coupling's 0.01188 kg m² on either side takes it from 533 rpm to 530.
        assertThat(measure(coupling, Measure.RESONANCE)).isCloseTo(resonanceRpm(3400), within(1e-6));
    }

    @Test
    void aLowIdleTakesTheSofterRubber() {
        // 1.5 · 530 rpm is above 700 rpm; with 2000 Nm/rad the resonance is at 407 rpm.
        Candidate coupling = suitable("16", ENGINE + "idleRpm=700");
        assertThat(coupling.identity().options().get("element")).isEqualTo("rubber-50");
        assertThat(measure(coupling, Measure.RESONANCE)).isCloseTo(resonanceRpm(2000), within(1e-6));
    }

    @Test
    void onTheResonanceTheAmplificationIsTheElementsResonanceFactor() {
        Candidate coupling = best(
                "torqueNm=100&speedRpm=533.1&driver=engine&cylinders=4&driveInertiaKgm2=0.59406&loadInertiaKgm2=0.49406&excitationTorqueNm=100&size=16&model=2&element=rubber-60");
        assertThat(reasons(coupling)).containsExactly("resonance", "vibratory-torque");
        assertThat(coupling.check("vibratory-torque").required().value())
                .isCloseTo(100 * 0.5 / 1.1 * 8 * Math.sqrt(2 * 533.1 / 600), within(0.01));
        assertThat(coupling.details().charts().get(1).curve().stream()
                        .mapToDouble(Chart.Point::y)
                        .max())
                .hasValue(8);
    }

    @Test
    void theServiceFactorComesFromTheMachineAndCountsApartBehindAnEngine() {
        assertThat(suitable("22", "torqueNm=90&speedRpm=1500&application=crusher")
                        .demand()
                        .requiredTorqueNm()
                        .value())
                .isEqualTo(270);
        Selection engine = TestCatalog.select("lf", ENGINE + "application=crusher");
        assertThat(engine.best().demand().serviceFactor().value()).isEqualTo(1);
        assertThat(engine.best().check("application").required().value())
                .isCloseTo(3 * 9550 * 40 / 2200.0, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "torqueNm=100, 8",
        "torqueNm=100.1, 12",
        "torqueNm=50&peakTorqueNm=280, 8",
        "torqueNm=50&peakTorqueNm=281, 12",
        "torqueNm=10&driveShaft=55&drivenShaft=38, 8",
        "torqueNm=10&driveShaft=39&drivenShaft=39, 16",
        "torqueNm=60&axialMm=4&shaftGapMm=4, 8"
    })
    void eachLimitHoldsUpToItsPrintedValue(String query, String size) {
        suitable(size, MOTOR + query);
    }

    @Test
    void eitherShaftMayTakeEitherHubUnlessTheUserSaysWhich() {
        String query = MOTOR + "torqueNm=60&size=8&driveShaft=28&drivenShaft=50";
        Candidate turned = suitable("8", query);
        assertThat(codes(turned)).containsExactly("LF 8 model 2 rubber-60, cylindrical hub 28H7, flanged hub 50H7");
        assertThat(turned.details().outline().parts())
                .filteredOn(part -> say(part.name()).equals("Cylindrical hub"))
                .singleElement()
                .extracting(part -> part.rings().get(0))
                .isEqualTo(new Outline.Ring(0, 42, 28, 60));
        assertThat(reasons(best(query + "&flangedHub=drive"))).containsExactly("driven-bore");
    }

    @Test
    void heatRulesOutRubberAndHytrelIsNotOfferedForTwoShafts() {
        assertThat(suitable("8", MOTOR + "torqueNm=100&ambientC=100")
                        .identity()
                        .options()
                        .get("element"))
                .isEqualTo("zytel");
        assertThat(best(MOTOR + "torqueNm=400&ambientC=100").usable()).isFalse();
        assertThat(reasons(best(MOTOR + "torqueNm=400&ambientC=100&element=hytrel")))
                .containsExactly("element");
    }

    @Test
    void aPlugInModelIsTakenWhereItsTravelIsNeeded() {
        assertThat(suitable("12", MOTOR + "torqueNm=140&axialMm=4")
                        .identity()
                        .options()
                        .get("model"))
                .isEqualTo("2S");
    }

    @Test
    void modelThreeIsModelOneAndItsPlate() {
        Candidate coupling = suitable("16", ENGINE + "idleRpm=900&flywheel=SAE8&pumpShaft=B");
        assertThat(codes(coupling))
                .containsExactly("LF 16 model 3 rubber-60 SAE 8, cylindrical hub SAE 16/32Z13 L-Loc");
        assertThat(measure(coupling, Measure.MASS)).isCloseTo(2.28 + 1.9, within(1e-9));
        assertThat(measure(coupling, Measure.INERTIA)).isCloseTo(0.00425 + 0.0176, within(1e-9));
        assertThat(measure(coupling, Measure.LENGTH)).isEqualTo(56 + 5);
        assertThat(technicalData(coupling))
                .contains(
                        "Screws of an element: 6 × M12, pitch 1.75 mm, tightened to 90 Nm",
                        "L-Loc screws: M12, tightened to 50 Nm");
    }

    @Test
    void theThickPlateOfTheLargestSizeHasNoPrintedMass() {
        Details details = best("size=250&flywheel=SAE14").details();
        assertThat(details.measure(Measure.MASS)).isNull();
        assertThat(say(details.measure(Measure.LENGTH))).isEqualTo("127 mm (doubtful)");
    }

    @ParameterizedTest
    @CsvSource({
        "zytel, hydraulic-fluid, PASS",
        "zytel, sulphuric-acid, FAIL",
        "hytrel, sulphuric-acid, PASS",
        "hytrel, steam, CONFIRM",
        "hytrel, ethylene-glycol, CONFIRM",
        "zytel, liquid-ammonia, CONFIRM",
        "hytrel, liquid-ammonia, CONFIRM",
        "rubber-60, petrol, CONFIRM"
    })
    void aChemicalIsCheckedAgainstTheElementsGrade(String element, String chemical, Status status) {
        assertThat(best("size=16&element=" + element + "&chemical=" + chemical)
                        .check("chemical")
                        .status())
                .isEqualTo(status);
    }

    private static double resonanceRpm(double stiffness) {
        return 60 / (2 * Math.PI * 2) * Math.sqrt(stiffness * (1 / 0.60594 + 1 / 0.50594));
    }
}
