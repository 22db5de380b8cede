package dev.couplings.sizing;

import static dev.couplings.testing.TestCatalog.CATALOG;
import static dev.couplings.testing.TestCatalog.say;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.couplings.catalog.Figure;
import dev.couplings.family.flywheel.EngineVibration;
import dev.couplings.family.flywheel.TorqueDemand;
import dev.couplings.sizing.input.Answers;
import dev.couplings.sizing.input.FieldError;
import dev.couplings.sizing.internal.ResultAssumption;
import dev.couplings.sizing.outline.Chart;
import dev.couplings.sizing.vibration.internal.ResonanceRemedy;
import dev.couplings.testing.TestCatalog;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The one vibration method. Each expected figure is worked out here, from the catalogue's stiffness and inertias. */
class VibrationTest {
    /** LK 100 prints no inertia, and has 62 000 Nm/rad at half its rating. */
    static final String LK = "size=100&flywheel=SAE10&torqueNm=200&speedRpm=2200&idleRpm=800&";

    /** SPIDEX 38/45 with these inertias has about 24.9 Hz. */
    private static final String JAW =
            "powerKw=11&driveShaft=42&drivenShaft=42&driveInertiaKgm2=0.7&loadInertiaKgm2=2.2&size=38/45&spider=92A&";

    static Check resonance(String family, String query) {
        return TestCatalog.select(family, query).best().check("resonance");
    }

    /** Two equal inertias that give LK 100 this natural frequency: J = 2 C / ω². */
    private static String at(double hz) {
        double each = 2 * 62_000 / Math.pow(2 * Math.PI * hz, 2);
        return "driveInertiaKgm2=" + each + "&loadInertiaKgm2=" + each;
    }

    @Test
    void twoMassesHaveTheFrequencyThatOpenTorsionGives() {
        assertThat(new TwoMasses(Figure.of(2.9), Figure.of(6.8))
                        .naturalFrequencyHz(Figure.of(50_000))
                        .value())
                .isCloseTo(24.9596, within(5e-5));
    }

    /** At 2200 rpm, order 2 needs 1.5 · 73.3 = 110 Hz and order 4 needs 1.1 · 146.7 = 161.3 Hz. One cylinder's order 2 needs 80.7 Hz. */
    @ParameterizedTest
    @CsvSource({
        "4, 109.9, FAIL",
        "4, 110.1, CONFIRM",
        "4, 161.2, CONFIRM",
        "4, 161.5, PASS",
        "4, 17.7, PASS",
        "4, 17.9, FAIL",
        "1, 80.5, CONFIRM",
        "1, 80.8, PASS",
        "2, 7, CONFIRM",
        "2, 6.6, PASS"
    })
    void theFurtherOrdersMustStayOutOfTheSpeedRange(int cylinders, double hz, Status status) {
        assertThat(resonance("lk", LK + "cylinders=" + cylinders + "&" + at(hz)).status())
                .isEqualTo(status);
    }

    /** 30 Hz resonates at 900 rpm with four cylinders: clear of 1500 rpm, but not of an idle at 700. */
    @ParameterizedTest
    @CsvSource({"application=generator, PASS, 1500 rpm", "applicationFactor=1, CONFIRM, 700 rpm"})
    void withNoIdleSpeedOnlyAGeneratorKeepsItsSpeed(String machine, Status status, String assumed) {
        Selection selection = TestCatalog.select(
                "lk", "size=100&flywheel=SAE10&torqueNm=200&speedRpm=1500&cylinders=4&" + machine + "&" + at(30));
        assertThat(selection.best().check("resonance").status()).isEqualTo(status);
        assertThat(ResultAssumption.of(selection))
                .extracting(each -> say(each.message()))
                .contains("the lowest steady speed is " + assumed);
    }

    @ParameterizedTest
    @CsvSource({
        "speedRpm=1500&application=mixer, CONFIRM",
        "speedRpm=1900&application=mixer, PASS",
        "speedRpm=1000&applicationFactor=1, PASS",
        "speedRpm=2900&applicationFactor=1&driver=variable-speed&idleRpm=1000, CONFIRM",
        "speedRpm=2900&applicationFactor=1&driver=variable-speed&idleRpm=2000, PASS"
    })
    void behindAMotorTheFrequencyKeepsAFifthAwayFromEverySteadySpeed(String drive, Status status) {
        assertThat(resonance("spidex", JAW.replace("powerKw=11", "torqueNm=70") + drive)
                        .status())
                .isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource({"piston-pump, CONFIRM", "centrifugal-pump, PASS"})
    void aPistonMachineAlsoShakesTwiceInEachTurn(String machine, Status status) {
        assertThat(resonance("spidex", JAW.replace("powerKw=11", "torqueNm=70") + "speedRpm=750&application=" + machine)
                        .status())
                .isEqualTo(status);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"spidex", "spidex-flange", "nbl", "dentex", "disc", "hercuflex", "lf", "lk", "dentex-fl", "cv"})
    void behindAnEngineNoFamilyPassesWithoutInertiasOrAboveItsRating(String family) {
        String engine = "driver=engine&cylinders=6&torqueNm=100&speedRpm=1500&applicationFactor=1"
                + (family.equals("cv") ? "&lengthMm=800&lifeHours=1000" : "");
        Candidate first = TestCatalog.select(family, engine).recommended();
        assertThat(first.check("resonance").status()).isEqualTo(Status.CONFIRM);
        assertThat(TestCatalog.select(
                                family,
                                first.pinned(Answers.parse(engine + "&engineMaxTorqueNm=9000"))
                                        .query())
                        .best()
                        .reasons())
                .anyMatch(check -> check.failed() && say(check.message()).contains("top of the engine’s torque curve"));
    }

    @ParameterizedTest
    @CsvSource({
        "loadInertiaKgm2=0, loadInertiaKgm2",
        "engineMaxTorqueNm=150, engineMaxTorqueNm",
        "loadRotorMassKg=5, loadRotorDiameterMm",
        "driveInertiaKgm2=1&driveRotorMassKg=5&driveRotorDiameterMm=300, driveRotorMassKg"
    })
    void badInputIsNamedAtItsField(String answer, String field) {
        assertThat(TestCatalog.read("lk", LK + answer).errors())
                .extracting(FieldError::field)
                .containsExactly(field);
    }

    /** ψ = 0.4 gives VR = 15.7, so 100 Nm become 100 · 0.5 · 15.7 = 785 Nm; LK 100 bears 800. */
    @ParameterizedTest
    @CsvSource({"100, PASS", "103, CONFIRM"})
    void thePrintedDampingBoundsThePeakOnTheWayUp(double excitation, Status status) {
        Candidate coupling = TestCatalog.select(
                        "lk", LK + "cylinders=4&excitationTorqueNm=" + excitation + "&" + at(15))
                .best();
        assertThat(coupling.check("run-up").status()).isEqualTo(status);
        assertThat(coupling.check("run-up").required().value())
                .isCloseTo(excitation * 0.5 * 2 * Math.PI / 0.4, within(1e-6));
        assertThat(coupling.details().charts().get(1).curve().stream()
                        .mapToDouble(Chart.Point::y)
                        .max()
                        .orElseThrow())
                .isCloseTo(15.708, within(0.001));
    }

    @ParameterizedTest
    @CsvSource({"20, PASS", "500, FAIL"})
    void aMachinesExcitationIsHeldAgainstTheSpidersVibratoryRating(int excitation, Status status) {
        assertThat(TestCatalog.select(
                                "spidex",
                                JAW.replace("powerKw=11", "torqueNm=70")
                                        + "speedRpm=2900&applicationFactor=1&excitationTorqueNm=" + excitation)
                        .best()
                        .check("vibratory-torque")
                        .status())
                .isEqualTo(status);
    }

    @Test
    void theCampbellChartHasEachOrderItsCrossingAndTheSpeedRange() {
        List<Chart> charts = TestCatalog.select("lk", LK + "cylinders=4&" + at(120))
                .best()
                .details()
                .charts();
        assertThat(charts).hasSize(1);
        Chart campbell = charts.get(0);
        assertThat(campbell.lines())
                .extracting(line -> 60 * line.to().y() / line.to().x())
                .usingElementComparator(Comparator.comparingLong(Math::round))
                .containsExactly(2.0, 4.0);
        assertThat(campbell.curve()).allSatisfy(point -> assertThat(point.y()).isCloseTo(120, within(1e-9)));
        assertThat(campbell.markers())
                .extracting(marker -> say(marker.label()))
                .containsExactly("Order 2 resonates at 3600 rpm", "Order 4 resonates at 1800 rpm: too near");
        assertThat(List.of(campbell.zone().fromX(), campbell.zone().toX())).containsExactly(800.0, 2200.0);
    }

    @Test
    void aResonanceInRangeNamesWhatClearsIt() {
        Selection selection =
                TestCatalog.select("spidex", JAW + "speedRpm=1500&application=piston-compressor-1-cylinder");
        ResonanceRemedy remedy = ResonanceRemedy.of(selection);
        Candidate clear = TestCatalog.select("spidex", remedy.answers().query()).recommended();
        assertThat(clear.check("resonance").status()).isEqualTo(Status.PASS);
        assertThat(selection.notes().stream().map(TestCatalog::say))
                .anyMatch(note -> note.startsWith(clear.name()) && note.endsWith("is clear of this resonance."));
    }

    @Test
    void theReleasedEngineVibrationClassGivesTheSameMethod() {
        Duty duty = TestCatalog.read("lk", LK + "cylinders=4&" + at(120)).duty();
        EngineVibration vibration = new EngineVibration(
                new EngineVibration.Spring(List.of(Figure.of(62_000)), null, null),
                new TorqueDemand(duty, null, Figure.of(1), Source.RULING),
                CATALOG);
        assertThat(vibration.checks())
                .extracting(Check::id, Check::status)
                .containsExactly(tuple("resonance", Status.CONFIRM), tuple("vibratory-torque", Status.SKIPPED));
    }

    /** 25 Hz is order 1 at 1500 rpm, and well below what six cylinders excite from 1000 rpm on. */
    @ParameterizedTest
    @CsvSource({"piston-pump, CONFIRM", "centrifugal-pump, PASS"})
    void aPistonMachineShakesBehindAnEngineToo(String machine, Status status) {
        assertThat(resonance(
                                "lk",
                                "size=100&flywheel=SAE10&torqueNm=200&speedRpm=1500&idleRpm=1000&cylinders=6&application="
                                        + machine + "&" + at(25))
                        .status())
                .isEqualTo(status);
    }

    @Test
    void aDoubtOnTheResonanceDoesNotSwapTwoDiscPacksForOne() {
        Candidate coupling = TestCatalog.select(
                        "disc",
                        "driver=engine&powerKw=30&speedRpm=1800&applicationFactor=2&driveShaft=45&cylinders=4&loadInertiaKgm2=0.3&driveInertiaKgm2=0.8")
                .recommended();
        assertThat(coupling.identity().series()).isEqualTo("SX");
    }

    /** Twice 254.7 Nm is more than LF 22, 25 and 28 bear, and more than LF 30's 500 Nm. */
    @Test
    void aSizeThatMeetsTheMachinesFactorIsNamedWhereItIsOutOfReach() {
        Selection selection = TestCatalog.select("lf", "driver=engine&powerKw=40&speedRpm=1500&applicationFactor=2");
        assertThat(selection.notes().stream().map(TestCatalog::say))
                .anyMatch(note -> note.startsWith("LF 50 is the smallest size that exceeds no limit"));
    }

    @Test
    void aPistonMachineThatWasPickedFromTheCataloguesOwnListShakesAlike() {
        String duty = JAW.replace("powerKw=11", "torqueNm=70") + "speedRpm=750&applicationEntry=piston-compressors";
        assertThat(resonance("spidex", duty).status()).isEqualTo(Status.CONFIRM);
    }
}
