package dev.couplings.family.spidex;

import static dev.couplings.testing.TestCatalog.reasons;
import static dev.couplings.testing.TestCatalog.say;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.couplings.sizing.Candidate;
import dev.couplings.sizing.Check;
import dev.couplings.sizing.Measure;
import dev.couplings.sizing.Selection;
import dev.couplings.sizing.Status;
import dev.couplings.sizing.Verdict;
import dev.couplings.sizing.input.FieldError;
import dev.couplings.testing.TestCatalog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each rule at its limit. Size 38/45 with a 92A spider has TKN 190 Nm and TKmax 380 Nm. */
class SpidexMethodTest {
    private static final String DRIVE = "torqueNm=50&speedRpm=1500&applicationFactor=1";
    private static final Trial OPEN = new Trial("spidex", DRIVE);
    private static final Trial IRON_38 = new Trial("spidex", DRIVE + "&size=38/45&spider=92A&hubMaterial=GG");

    @ParameterizedTest
    @CsvSource(textBlock = """
            torqueNm=189.99, torque, PASS
            torqueNm=190, torque, FAIL
            torqueNm=324.9&spider=98A-HT, torque, PASS
            torqueNm=325&spider=98A-HT, torque, FAIL
            startsPerHour=800, starts, PASS
            startsPerHour=801, starts, FAIL
            speedRpm=9500, speed, PASS
            speedRpm=9501, speed, FAIL
            size=15&hubMaterial=ALU&speedRpm=19000, speed, PASS
            size=15&hubMaterial=ALU&speedRpm=19001, speed, FAIL
            ambientC=90, temperature, PASS
            ambientC=90.1, temperature, FAIL
            minAmbientC=-30, temperature, PASS
            minAmbientC=-30.1, temperature, CONFIRM
            minAmbientC=-40, temperature, CONFIRM
            minAmbientC=-40.1, temperature, FAIL
            spider=98A&minAmbientC=-30.1, temperature, FAIL
            spider=92A-HT&ambientC=120&minAmbientC=-50, temperature, PASS
            spider=92A-HT&ambientC=120.1, temperature, FAIL
            spider=92A-HT&minAmbientC=-50.1, temperature, FAIL
            spider=64D&hubMaterial=ST&ambientC=90&minAmbientC=-20, temperature, PASS
            spider=64D&hubMaterial=ST&ambientC=91, temperature, FAIL
            spider=64D&hubMaterial=ST, hub-material, PASS
            spider=64D&hubMaterial=SI, hub-material, FAIL
            spider=64D&hubMaterial=GGG, hub-material, FAIL
            size=55/70&spider=92A-HT, torque, PASS
            size=65/75&spider=92A-HT, spider, FAIL
            size=42/55&hubMaterial=ALU, hub-material, FAIL
            spider=80A, spider, CONFIRM
            driver=engine, driver, CONFIRM
            axialMm=1.8, axial, PASS
            axialMm=1.81, axial, FAIL
            radialMm=0.28, misalignment, PASS
            radialMm=0.281, misalignment, FAIL
            radialMm=0.2&speedRpm=1501, misalignment, FAIL
            radialMm=0.14&angularDeg=0.5, misalignment, PASS
            radialMm=0.14&angularDeg=0.51, misalignment, FAIL
            angularDeg=1&ambientC=30, misalignment, PASS
            angularDeg=0.8&ambientC=31, misalignment, PASS
            angularDeg=0.81&ambientC=31, misalignment, FAIL
            angularDeg=0.31&ambientC=81, misalignment, FAIL
            angularDeg=0.8&speedRpm=3000, misalignment, PASS
            angularDeg=0.8&speedRpm=3001, misalignment, CONFIRM
            angularDeg=0.81&speedRpm=3001, misalignment, FAIL
            axialMm=1&speedRpm=3001, axial, CONFIRM
            speedRpm=3001, misalignment, SKIPPED
            size=125/145&angularDeg=0.1&speedRpm=1501, misalignment, CONFIRM
            angularDeg=0.1&spider=64D&hubMaterial=ST, misalignment, CONFIRM
            angularDeg=0.1&spider=92A-HT&minAmbientC=-40, misalignment, PASS
            angularDeg=0.1&spider=92A-HT&minAmbientC=-41, misalignment, CONFIRM
            peakTorqueNm=380, peak-torque, PASS
            peakTorqueNm=380.1, peak-torque, FAIL
            peakTorqueNm=100&shock=light&driveInertiaKgm2=1&loadInertiaKgm2=1, peak-torque, CONFIRM
            maxDiameterMm=80, diameter, PASS
            maxDiameterMm=79.9, diameter, FAIL
            maxDiameterMm=80&hubStyle=clamp, diameter, CONFIRM
            maxLengthMm=114, length, PASS
            maxLengthMm=114&axialMm=0.5, length, FAIL
            maxLengthMm=148&driveHubLengthMm=80, length, FAIL
            shaftGapMm=24, shaft-gap, PASS
            shaftGapMm=69, shaft-gap, CONFIRM
            shaftGapMm=70, shaft-gap, FAIL
            atex=I&size=75/90, atex, CONFIRM
            atex=I&size=90/100, atex, FAIL
            atex=I&hubMaterial=ALU, atex, FAIL
            atex=IIC&size=65/75, atex, CONFIRM
            atex=IIC&size=75/90, atex, FAIL
            atex=IIB&size=125/145, atex, CONFIRM
            atex=dust&hubMaterial=ALU, atex, CONFIRM
            """)
    void eachCheckTurnsAtItsLimit(String variation, String id, Status status) {
        assertThat(IRON_38.check(variation, id).status()).isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource({
        "startsPerHour=100, 1", "startsPerHour=101, 1.2", "startsPerHour=400, 1.4", "startsPerHour=401, 1.6",
        "ambientC=30, 1", "ambientC=30.1, 1.2", "ambientC=61, 1.55", "ambientC=90, 2.2",
        "ambientC=31&spider=98A-HT, 1.1", "ambientC=111&spider=98A-HT, 3"
    })
    void aFactorComesFromTheNextWorseColumn(String variation, double factor) {
        assertThat(IRON_38.best(variation).demand().serviceFactor().value()).isEqualTo(factor);
    }

    @Test
    void theMachineGivesTheFactorAndThereIsNoDefault() {
        assertThat(TestCatalog.select("spidex", "torqueNm=50&speedRpm=1500&application=piston-pump")
                        .best()
                        .demand()
                        .requiredTorqueNm()
                        .value())
                .isCloseTo(50 * 1.8, within(1e-9));
        assertThat(TestCatalog.read("spidex", "torqueNm=50&speedRpm=1500").errors())
                .extracting(FieldError::field)
                .containsExactly("application");
    }

    /** The hubs of size 42/55 add 0.002 kgm² (A) and 0.003 kgm² (B), so JA = 0.1 and JL = 0.3. */
    @ParameterizedTest
    @CsvSource({
        "startsPerHour=150&ambientC=45, 156",
        "shock=light, 150",
        "shock=medium&driveInertiaKgm2=0.098, 180",
        "shock=heavy&driveInertiaKgm2=0.098&loadInertiaKgm2=0.297, 165",
        "driveInertiaKgm2=0.098&loadInertiaKgm2=0.297, 100"
    })
    void thePeakLoadFollowsDin740AndLeavesOutTheMachinesFactor(String variation, double requiredNm) {
        String duty = "size=42/55&drivenShaft=50&applicationFactor=1.6&peakTorqueNm=100&";
        assertThat(IRON_38.check(duty + variation, "peak-torque").required().value())
                .isCloseTo(requiredNm, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"66.25, 8730", "66.3, 14720", "198.75, 19470", "199, 23740"})
    void theNaturalFrequencyUsesTheStiffnessAtTheLoadStepAbove(double torqueNm, double stiffness) {
        String duty = "size=42/55&drivenShaft=50&driveInertiaKgm2=0.098&loadInertiaKgm2=0.297&torqueNm=" + torqueNm;
        assertThat(IRON_38.measure(duty, Measure.NATURAL_FREQUENCY).value())
                .isCloseTo(Math.sqrt(stiffness * 0.4 / 0.03) / (2 * Math.PI), within(1e-6));
    }

    @Test
    void anAnswerThatCannotBeUsedAloneIsPointedOut() {
        assertThat(IRON_38.measure("loadInertiaKgm2=1", Measure.NATURAL_FREQUENCY))
                .isNull();
        assertThat(IRON_38.notes("loadInertiaKgm2=1&shock=heavy")).contains("without a peak torque");
        assertThat(say(IRON_38.check("loadInertiaKgm2=1", "resonance").message()))
                .contains("without: Inertia of the drive");
    }

    @Test
    void aboveThePlainSpeedTheHubsAreOrderedBalanced() {
        assertThat(IRON_38.best("speedRpm=7100").details().orderLines().get(0).extras())
                .isEmpty();
        Candidate fast = IRON_38.best("speedRpm=7101");
        assertThat(fast.verdict()).isEqualTo(Verdict.SUITABLE);
        assertThat(say(fast.details().orderLines().get(0).description())).endsWith("dynamically balanced");
    }

    @Test
    void aLimitThatOurRulingLowersIsNotPassedOffAsTheCatalogues() {
        Check check = IRON_38.check("spider=64D&hubMaterial=ST&ambientC=100", "temperature");
        assertThat(check.source().ruling()).isTrue();
        assertThat(say(check.message())).contains("90 °C", "110 °C");
        assertThat(IRON_38.check("spider=92A-HT", "peak-torque").source().ruling())
                .isTrue();
        assertThat(IRON_38.check("", "torque").source().ruling()).isFalse();
    }

    @Test
    void theUsualSpiderIsRecommendedAndAHarderOneShownIfItIsSmaller() {
        Selection selection = OPEN.select("torqueNm=100");
        assertThat(TestCatalog.codes(selection.recommended()))
                .containsExactly("GG A38.Ung.", "SPIDEX spider 38/45 92A");
        assertThat(TestCatalog.codes(selection.smallerAlternative())).contains("SPIDEX spider 28/38 98A");
        assertThat(reasons(selection.nextSmaller())).containsExactly("torque");
        assertThat(selection.tried())
                .noneMatch(each -> "80A".equals(each.identity().options().get("spider")));
    }

    @Test
    void theHardSpiderBringsSteelHubsWhenTheMaterialIsOpen() {
        assertThat(OPEN.codes("spider=64D&driveShaft=24&drivenShaft=24"))
                .containsExactly("ST A24/32.24H7", "SPIDEX spider 24/32 64D");
    }

    @Test
    void nothingFitsFromTheLargestRatingOn() {
        assertThat(OPEN.select("torqueNm=9999").recommended().size()).isEqualTo("125/145");
        assertThat(OPEN.select("torqueNm=10000").recommended()).isNull();
    }

    @Test
    void anIecMotorGivesPowerSpeedAndShaft() {
        Selection selection = TestCatalog.select("spidex", "iecMotor=160M-11-1500&applicationFactor=1");
        assertThat(selection.best().demand().requiredTorqueNm().value())
                .as("as printed, above 9550 · 11 / 1500")
                .isEqualTo(72);
        assertThat(TestCatalog.codes(selection.recommended())).startsWith("GG A38/45.42H7");
        assertThat(say(selection.notes().get(0))).contains("preselects size 38/45");
    }

    @Test
    void aNemaFrameGivesItsInchBore() {
        assertThat(OPEN.codes("nemaFrame=213T")).startsWith("GG A28/38.M");
        // The catalogue's 7/8 in bores F and G differ in the keyway, and the frame's key is 3/16 in.
        assertThat(OPEN.codes("nemaFrame=143T")).startsWith("GG A28.G");
    }
}
