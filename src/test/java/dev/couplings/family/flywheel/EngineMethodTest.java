package dev.couplings.family.flywheel;

import static dev.couplings.family.flywheel.EngineCases.PUMP_DRIVE;
import static dev.couplings.family.flywheel.EngineCases.errors;
import static dev.couplings.family.flywheel.EngineCases.measure;
import static dev.couplings.testing.TestCatalog.reasons;
import static dev.couplings.testing.TestCatalog.say;
import static dev.couplings.testing.TestCatalog.select;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.couplings.sizing.Candidate;
import dev.couplings.sizing.Check;
import dev.couplings.sizing.Measure;
import dev.couplings.sizing.Status;
import dev.couplings.sizing.outline.Chart;
import dev.couplings.testing.TestCatalog;
import java.util.Comparator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EngineMethodTest {
    /** DENTEX 48 FL at half its rating has 75 000 Nm/rad; between two masses of 15 kg m², with flange and hub, that is 100 rad/s. */
    private static final String HEAVY =
            "size=48&flywheel=SAE10&torqueNm=120&driveInertiaKgm2=14.9915&loadInertiaKgm2=14.9993&cylinders=4";

    private static final double RESONANCE_RPM = 100 * 60 / (2 * Math.PI) / 2;

    private static Candidate heavy(String more) {
        return select("dentex-fl", HEAVY + more).best();
    }

    @ParameterizedTest
    @CsvSource({"'', 477.46", "&strokes=4, 477.46", "&strokes=2, 238.73"})
    void theMainOrderIsHalfTheCylindersUnlessItIsATwoStroke(String strokes, double rpm) {
        Candidate coupling = heavy("&speedRpm=2000" + strokes);
        assertThat(measure(coupling, Measure.RESONANCE)).isCloseTo(rpm, within(0.01));
        assertThat(measure(coupling, Measure.NATURAL_FREQUENCY)).isCloseTo(15.915, within(0.001));
    }

    @ParameterizedTest
    @CsvSource({
        "&speedRpm=2000&idleRpm=717, PASS",
        "&speedRpm=2000&idleRpm=716, FAIL",
        "&speedRpm=717&idleRpm=717, PASS",
        "&speedRpm=717, CONFIRM",
        "&speedRpm=716, FAIL",
        "&speedRpm=318, PASS",
        "&speedRpm=319, FAIL",
        "&speedRpm=2000&idleRpm=200, FAIL"
    })
    void theEngineRunsHalfAsFastAgainAsTheResonanceOrTheResonanceAsTheEngine(String speeds, Status status) {
        assertThat(heavy(speeds).check("resonance").status()).isEqualTo(status);
    }

    @Test
    void anAssumedIdleSpeedAsksAndNeverFails() {
        Check check = heavy("&speedRpm=2000").check("resonance");
        assertThat(check.status()).isEqualTo(Status.CONFIRM);
        assertThat(say(check.explanation())).contains("700 rpm", "our assumption", "Enter the idle speed");
    }

    @Test
    void whatIsMissingForTheResonanceIsNamedAndNeverAnError() {
        Candidate coupling = select(
                        "lk", "powerKw=30&speedRpm=2200&flywheel=SAE10&driveInertiaKgm2=0.6&loadInertiaKgm2=0.005")
                .best();
        assertThat(reasons(coupling)).containsExactly("resonance");
        assertThat(say(coupling.check("resonance").message())).endsWith("without: Cylinders.");
        assertThat(coupling.details().charts()).isEmpty();
        assertThat(say(select("lk", "powerKw=30&speedRpm=2200&cylinders=3")
                        .best()
                        .check("resonance")
                        .message()))
                .contains("without: Inertia of the drive, Inertia of the load.");
    }

    @Test
    void betweenTwoLoadStepsTheOneNearerToResonanceHolds() {
        String lk = "size=100&flywheel=SAE10&torqueNm=240&";
        assertThat(measure(select("lk", lk + PUMP_DRIVE).best(), Measure.STIFFNESS))
                .isEqualTo(62_000);
        assertThat(measure(
                        select("lk", lk + "speedRpm=2200&cylinders=4&driveInertiaKgm2=50&loadInertiaKgm2=50")
                                .best(),
                        Measure.STIFFNESS))
                .isEqualTo(90_000);
    }

    @Test
    void theVibratoryTorqueTakesTheLoadsShareTheAmplificationAndTheFrequencyFactor() {
        // V = 1 / ((1200 / 477.46)² - 1) = 0.18809; f = 40 Hz, so Sf = 2; the load's share is a half.
        Check check =
                heavy("&speedRpm=1200&idleRpm=1200&excitationTorqueNm=600").check("vibratory-torque");
        assertThat(check.required().value()).isCloseTo(600 * 0.5 * 0.18809 * 2, within(0.01));
        assertThat(check.status()).isEqualTo(Status.PASS);
        assertThat(heavy("&speedRpm=1200&excitationTorqueNm=640")
                        .check("vibratory-torque")
                        .status())
                .isEqualTo(Status.FAIL);
    }

    @Test
    void upToTenHertzTheFrequencyFactorIsOne() {
        // 8 Hz; V = 1 / (1 - (240 / 477.46)²) = 1.33808.
        assertThat(heavy("&speedRpm=240&excitationTorqueNm=100")
                        .check("vibratory-torque")
                        .required()
                        .value())
                .isCloseTo(66.90, within(0.01));
    }

    @Test
    void aSwingThatWouldBeTooMuchAtIdleIsToBeConfirmed() {
        Check check = heavy("&speedRpm=1200&idleRpm=720&excitationTorqueNm=600").check("vibratory-torque");
        assertThat(check.status()).isEqualTo(Status.CONFIRM);
        assertThat(say(check.message())).contains("At 720 rpm, idling");
    }

    @Test
    void anElementWithNoVibratoryRatingNeedsConfirmation() {
        assertThat(reasons(select("lk", PUMP_DRIVE + "&torqueNm=200&flywheel=SAE10&excitationTorqueNm=50")
                        .best()))
                .containsExactly("vibratory-torque");
    }

    @Test
    void rightOnTheResonanceBothChecksFailAndEveryNumberIsFinite() {
        Candidate coupling = heavy("&excitationTorqueNm=1&idleRpm=300&speedRpm=" + RESONANCE_RPM);
        assertThat(reasons(coupling)).containsExactly("resonance", "vibratory-torque");
        assertThat(say(coupling.check("vibratory-torque").message())).contains("right on the resonance");
        assertThat(coupling.details().charts().get(1).curve())
                .allMatch(point -> Double.isFinite(point.x()) && Double.isFinite(point.y()));
    }

    @Test
    void theChartMarksResonanceIdleAndOperatingSpeedOnTheAmplificationCurve() {
        Chart chart = heavy("&speedRpm=2000&idleRpm=800&excitationTorqueNm=10")
                .details()
                .charts()
                .get(1);
        assertThat(chart.markers())
                .extracting(marker -> say(marker.label()))
                .containsExactly("Resonance 477 rpm", "Idle 800 rpm", "Operating 2000 rpm");
        assertThat(chart.markers()).allMatch(marker -> marker.x() < chart.x().max());
        assertThat(chart.curve())
                .isSortedAccordingTo(Comparator.comparingDouble(Chart.Point::x))
                .filteredOn(point -> Math.abs(point.x() - RESONANCE_RPM) > 1)
                .hasSizeGreaterThan(100)
                .allSatisfy(point -> assertThat(point.y())
                        .isCloseTo(1 / Math.abs(1 - Math.pow(point.x() / RESONANCE_RPM, 2)), within(1e-6)));
    }

    @Test
    void idleAboveTheOperatingSpeedIsRefused() {
        assertThat(errors("lk", "powerKw=30&speedRpm=2200&idleRpm=2300"))
                .singleElement()
                .asString()
                .startsWith("idleRpm: The idle speed must not be above");
    }

    @ParameterizedTest
    @ValueSource(strings = {"lk", "dentex-fl"})
    void aFlangeCouplingTakesNoApplicationFactorAndSoCannotSettleAnotherDriversDuty(String family) {
        Candidate coupling = select(
                        family,
                        "torqueNm=200&flywheel=SAE10&driver=electric&applicationFactor=3&ambientC=110&" + PUMP_DRIVE)
                .best();
        assertThat(coupling.demand().requiredTorqueNm().value()).isEqualTo(200);
        assertThat(TestCatalog.reasons(coupling)).containsExactly("application");
    }
}
