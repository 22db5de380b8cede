package dev.couplings.sizing;

import static dev.couplings.testing.TestCatalog.say;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.couplings.sizing.input.FieldError;
import dev.couplings.testing.TestCatalog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Our rulings on the motor, its start, peaks and servos. The figures are worked out from the catalogues' tables. */
class DriveRulingsTest {
    /** 9550 · 10 / 955 = 100 Nm. */
    private static final String MOTOR = "powerKw=10&speedRpm=955&";

    private static Candidate best(String family, String query) {
        return TestCatalog.select(family, query).best();
    }

    @ParameterizedTest
    @CsvSource({
        "spidex, application=centrifugal-pump, 160",
        "spidex, application=mixer, 200",
        "spidex, applicationFactor=1, 200",
        "spidex, application=fan, 270",
        "spidex, applicationEntry=fans, 270",
        "spidex, application=fan&starting=star-delta, 270",
        "spidex, application=fan&starting=soft, 185",
        "spidex, application=fan&driver=variable-speed, 142.5",
        "spidex, application=fan&starting=soft&motorPeakRatio=2.4, 219",
        "spidex, application=fan&driveInertiaKgm2=3&loadInertiaKgm2=1, 150",
        "spidex, application=fan&startsPerHour=150&ambientC=45, 421.2",
        "spidex, application=fan&peakTorqueNm=120&peakSide=driven, 270",
        "spidex, application=fan&gearRatio=2&driveInertiaKgm2=1&loadInertiaKgm2=4, 400",
        "spidex-flange, application=crusher, 270",
        "nbl, application=centrifuge, 270",
        "dentex, application=belt-conveyor, 270",
        "disc, application=fan&ambientC=45, 270",
        "lf, application=fan, 270",
        "lf, application=fan&ambientC=45, 351",
        "lk, driver=electric, 200"
    })
    void theStartLoadsTheCouplingByTheMachinesShareOfTheInertia(String family, String change, double loadNm) {
        Candidate candidate = best(family, MOTOR + change);

        assertThat(candidate.check("start").required().value()).isCloseTo(loadNm, within(1e-6));
        assertThat(candidate.check("start").source().ruling()).isTrue();
        assertThat(candidate.details().calculation())
                .anyMatch(line ->
                        line.source().ruling() && say(line.formula()).startsWith("TS = TN · (1 + (k − 1) · m)"));
    }

    @ParameterizedTest
    @CsvSource({
        "spidex, powerKw=10&speedRpm=955&application=fan&peakTorqueNm=200",
        "spidex, powerKw=10&speedRpm=955&application=fan&driver=turbine",
        "spidex, powerKw=10&speedRpm=955&application=fan&driver=engine",
        "hercuflex, powerKw=10&speedRpm=955&application=fan",
        "ra, powerKw=10&speedRpm=955&application=fan",
        "lk, powerKw=10&speedRpm=955",
        "cv, powerKw=10&speedRpm=955&application=fan&lengthMm=800&lifeHours=1000"
    })
    void whereNoStartIsCheckedAnAnswerAboutItIsNamedAsUnused(String family, String query) {
        Selection selection = TestCatalog.select(family, query + "&starting=soft");

        assertThat(selection.best().check("start")).isNull();
        assertThat(selection.notes().stream().map(TestCatalog::say))
                .anyMatch(note -> note.contains("does not use") && note.contains("Motor start"));
    }

    /** NBL 38 grips 109 Nm on 28 mm, enough for the 98 Nm of this motor but not for 2.7 times that. */
    @Test
    void aKeylessClampMustGripTheStart() {
        Check start = best(
                        "nbl",
                        "iecMotor=160L-15-1500&application=fan&drivenShaft=28&hubStyle=clamp-keyless&size=38&spider=92A")
                .check("start");

        assertThat(start.status()).isEqualTo(Status.CONFIRM);
        assertThat(start.required().value()).isCloseTo(264.6, within(1e-6));
        assertThat(say(start.explanation())).contains("slips", "Take a hub with a keyway");
    }

    @ParameterizedTest
    @CsvSource({
        "iecMotor=315L-200-1500, 1290, 1500",
        "iecMotor=315L-200-1500&speedRpm=1490, 1281.879, 1490",
        "iecMotor=160M-11-3000, 35.017, 3000",
        "powerKw=10&speedRpm=955&torqueNm=95, 95, 955",
        "powerKw=10&speedRpm=955&torqueNm=89, 100, 955",
        "powerKw=10&speedRpm=955&torqueNm=150, 150, 955",
        "powerKw=10&speedRpm=955&gearRatio=5, 500, 191",
        "torqueNm=10&speedRpm=3000&gearRatio=10, 100, 300"
    })
    void theNominalTorqueIsTheOneAtTheCoupling(String drive, double torqueNm, double speedRpm) {
        Load load = TestCatalog.select("spidex", drive + "&applicationFactor=1")
                .duty()
                .load();

        assertThat(load.torqueNm()).isCloseTo(torqueNm, within(0.001));
        assertThat(load.speedRpm()).isEqualTo(speedRpm);
    }

    @Test
    void aPowerAndATorqueThatDisagreeAreBothNamed() {
        assertThat(TestCatalog.select("disc", MOTOR + "torqueNm=10.2&applicationFactor=1").notes().stream()
                        .map(TestCatalog::say))
                .anyMatch(note -> note.contains("100 Nm") && note.contains("10.2 Nm"));
    }

    @Test
    void behindAGearboxTheMotorGivesNoShaftAndAFlywheelHasNone() {
        assertThat(TestCatalog.select("spidex", "iecMotor=160M-11-1500&gearRatio=5&applicationFactor=1")
                        .duty()
                        .bore(Side.DRIVE))
                .isEqualTo(Bore.UNBORED);
        assertThat(TestCatalog.read("lk", MOTOR + "gearRatio=2").errors())
                .extracting(FieldError::field)
                .containsExactly("gearRatio");
    }

    /** 1000 Nm · 2.2, with 90 % of the inertia on the drive side; the hubs' own is too small to show. */
    @ParameterizedTest
    @CsvSource({
        "spidex, '', 1980",
        "spidex, driven, 1980",
        "spidex, drive, 220",
        "dentex, '', 1980",
        "nbl, drive, 220",
        "disc, '', 1980",
        "disc, drive, 1000",
        "hercuflex, '', 1980",
        "lf, driven, 1980"
    })
    void aPeakCountsFromTheWorseSideUnlessTheSideIsNamed(String family, String side, double loadNm) {
        Candidate candidate = best(
                family,
                MOTOR
                        + "applicationFactor=1&peakTorqueNm=1000&shock=heavy&driveInertiaKgm2=900&loadInertiaKgm2=100&peakSide="
                        + side);

        assertThat(candidate.check("peak-torque").required().value()).isCloseTo(loadNm, within(0.5));
    }

    @ParameterizedTest
    @CsvSource({
        "nbl, driver=servo&applicationFactor=1, 125",
        "nbl, application=positioning-axis, 125",
        "nbl, driver=servo&applicationFactor=1&ambientC=40, 150",
        "nbl, driver=servo&applicationFactor=1&driveInertiaKgm2=1&loadInertiaKgm2=3, 93.75",
        "nbl, driver=servo&applicationFactor=1&driveInertiaKgm2=99&loadInertiaKgm2=1, 10",
        "nbl, applicationFactor=1, 10",
        "disc, driver=servo&applicationFactor=1, 125",
        "hercuflex, driver=servo&applicationFactor=1, 125",
        "lf, driver=servo&applicationFactor=1, 125"
    })
    void aServosPeakMustBeWithinTheRatedTorque(String family, String change, double requiredNm) {
        Candidate candidate = best(family, "torqueNm=10&speedRpm=3000&peakTorqueNm=100&" + change);

        assertThat(candidate.check("torque").required().value()).isCloseTo(requiredNm, within(1e-6));
    }

    @Test
    void aServoWithNoPeakIsAskedForIt() {
        Candidate candidate = best("nbl", "powerKw=1&speedRpm=3000&driver=servo&applicationFactor=1");

        assertThat(candidate.reasons())
                .singleElement()
                .satisfies(check -> assertThat(say(check.settlement())).contains("peak torque"));
    }

    @ParameterizedTest
    @CsvSource({
        "spidex, 1, 150",
        "spidex, 3, 150",
        "spidex, 4, 125",
        "spidex, '', 150",
        "spidex-flange, 6, 125",
        "nbl, 2, 150",
        "dentex, 4, 125"
    })
    void anEngineRaisesTheFactorOfAJawCouplingAndStaysToBeConfirmed(
            String family, String cylinders, double requiredNm) {
        Candidate candidate = best(family, MOTOR + "applicationFactor=1&driver=engine&cylinders=" + cylinders);

        assertThat(candidate.demand().requiredTorqueNm().value()).isCloseTo(requiredNm, within(1e-6));
        assertThat(candidate.verdict()).isEqualTo(Verdict.CONFIRM);
    }

    /** 140 Nm needs 175 Nm behind four cylinders and 210 Nm behind one; 38/45 is rated at 190 Nm. */
    @Test
    void unknownCylindersBuyTheLargerSizeAndFailNone() {
        String engine = "torqueNm=140&speedRpm=2000&applicationFactor=1&driver=engine&spider=92A";

        assertThat(best("spidex", engine).size()).isEqualTo("42/55");
        assertThat(best("spidex", engine + "&size=38/45").check("torque").status())
                .isEqualTo(Status.CONFIRM);
        assertThat(best("spidex", engine + "&size=38/45&cylinders=1")
                        .check("torque")
                        .status())
                .isEqualTo(Status.FAIL);
    }
}
