package dev.couplings.sizing;

import static dev.couplings.testing.TestCatalog.FAMILIES;
import static dev.couplings.testing.TestCatalog.say;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.couplings.testing.TestCatalog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Our rulings on keys and shafts, on what a family may be used for, and on the catalogues' conflicts. */
class KeyAndUseRulingsTest {
    private static final String SLOW = "speedRpm=100&applicationFactor=1&";

    private static Candidate best(String family, String query) {
        return TestCatalog.select(family, query).best();
    }

    /** A 30 mm shaft has a key 7 mm high, so p = 2000 · T / (30 · 2.8 · l), with l at most 39 mm. */
    @ParameterizedTest
    @CsvSource({
        "spidex, torqueNm=300&size=38/45&hubMaterial=GG, 183.15, 225",
        "spidex, torqueNm=300&size=38/45&hubMaterial=ALU, 183.15, 150",
        "spidex, torqueNm=300&size=38/45&hubMaterial=SI, 183.15, 150",
        "spidex, torqueNm=300&size=38/45&hubMaterial=GGG, 183.15, 250",
        "spidex, torqueNm=100&size=24/32&hubMaterial=GG, 79.37, 225",
        "spidex, torqueNm=100&size=38/45&hubMaterial=GG&drivenShaftLengthMm=20, 119.05, 225",
        "spidex, torqueNm=100&size=38/45&hubMaterial=GG&peakTorqueNm=450, 183.15, 225",
        "spidex, torqueNm=100&size=38/45&hubMaterial=GG&peakTorqueNm=300&shock=light, 183.15, 225",
        "spidex, torqueNm=150&size=38/45&hubMaterial=GG&applicationFactor=2&ambientC=60, 183.15, 225",
        "spidex-flange, torqueNm=300&size=42&hubMaterial=GG, 183.15, 225",
        "nbl, torqueNm=300&size=38, 183.15, 150",
        "dentex, torqueNm=300&size=65, 183.15, 250",
        "disc, torqueNm=300&size=110-6, 183.15, 250",
        "hercuflex, torqueNm=300&size=1.5&driver=engine, 183.15, 250",
        "ra, torqueNm=300&size=2125, 183.15, 250",
        "lf, torqueNm=300&size=25, 183.15, 250",
        "lf, torqueNm=300&size=25&flangedHub=driven, 183.15, 225",
        "dentex-fl, torqueNm=300&size=65, 183.15, 250"
    })
    void thePressureOnAKeyIsHeldAgainstTheHubsMaterial(
            String family, String change, double pressureMpa, double limitMpa) {
        Candidate candidate = best(family, SLOW + "drivenShaft=30&" + change);
        Check key = candidate.check("driven-key");

        assertThat(key.required().value()).isCloseTo(pressureMpa, within(0.01));
        assertThat(key.allowed().value()).isEqualTo(limitMpa);
        assertThat(key.status()).isEqualTo(pressureMpa > limitMpa ? Status.CONFIRM : Status.PASS);
        assertThat(candidate.details().calculation())
                .anyMatch(line -> line.source().ruling() && say(line.formula()).startsWith("p = 2 T"));
    }

    /** An inch key is square: bore G is 22.22 mm with a key of 4.75 mm, so p = 200000 / (22.22 · 1.9 · 28.886). */
    @Test
    void anInchKeyIsAsHighAsItIsWide() {
        assertThat(best("spidex", SLOW + "torqueNm=100&drivenShaft=G")
                        .check("driven-key")
                        .required()
                        .value())
                .isCloseTo(164.0, within(0.05));
    }

    /** The spline is 35 mm across: 120 MPa is reached at 1010.2 Nm, and 600 MPa at 5051.1 Nm. */
    @ParameterizedTest
    @CsvSource({"1010, PASS", "1011, CONFIRM", "5051, CONFIRM", "5052, FAIL"})
    void theShearOfASplineHoldsToItsEdges(int torqueNm, Status status) {
        assertThat(best("disc", SLOW + "drivenShaft=A35x31&torqueNm=" + torqueNm)
                        .check("driven-key")
                        .status())
                .isEqualTo(status);
    }

    @Test
    void anImpossibleShaftAsksWhetherInchesWereMeant() {
        Selection selection = TestCatalog.select("disc", "powerKw=30&speedRpm=1480&applicationFactor=1&driveShaft=2");

        assertThat(selection.recommended()).isNull();
        assertThat(say(Dropouts.nothingFits(selection))).contains("inches");
    }

    @Test
    void aDriveThatCarriesPeopleIsSuitableInNoFamily() {
        for (Family family : FAMILIES.all()) {
            Selection selection = TestCatalog.select(
                    family.id(),
                    "torqueNm=100&speedRpm=1000&application=cable-car&applicationFactor=3"
                            + (family.id().equals("cv") ? "&lengthMm=800&lifeHours=1000" : ""));

            assertThat(selection.tried().stream().filter(Candidate::made))
                    .as(family.id())
                    .isNotEmpty()
                    .allMatch(candidate -> candidate.check("use").status() == Status.CONFIRM);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "dentex, applicationEntry=cable-cars, CONFIRM",
        "ra, application=centrifugal-pump, CONFIRM",
        "ra, application=vertical-pump,",
        "ra, application=centrifugal-pump&thrustKn=5,",
        "ra, application=vertical-pump&driver=engine, FAIL",
        "spidex, application=mixer&reversing=yes, CONFIRM",
        "spidex, application=reversing-conveyor, CONFIRM",
        "spidex, application=reversing-conveyor&reversing=no,",
        "spidex-flange, application=mixer&reversing=yes, CONFIRM",
        "hercuflex, application=crusher&reversing=yes, CONFIRM",
        "hercuflex, application=reversing-conveyor,",
        "dentex, application=mixer&reversing=yes,",
        "dentex, application=positioning-axis, CONFIRM",
        "nbl, application=positioning-axis&reversing=yes,",
        "disc, application=mixer&reversing=yes,",
        "lf, application=mixer&reversing=yes,"
    })
    void aFamilyIsHeldToWhatItIsMeantFor(String family, String change, Status status) {
        Check use = best(family, "torqueNm=100&speedRpm=1000&" + change).check("use");

        assertThat(use == null ? null : use.status()).isEqualTo(status);
    }

    /** B 42 takes 0.4 mm and 2°. */
    @ParameterizedTest
    @CsvSource({"0.2, 1, PASS", "0.21, 1, CONFIRM", "0.1, 1.51, CONFIRM"})
    void dentexAddsTheSharesOfOffsetAndAngle(double radialMm, double angularDeg, Status status) {
        assertThat(best("dentex", SLOW + "torqueNm=50&size=42&radialMm=" + radialMm + "&angularDeg=" + angularDeg)
                        .check("misalignment")
                        .status())
                .isEqualTo(status);
    }

    @Test
    void dentexsFittingNotesNameItsServiceAndWhatAttacksItsSleeve() {
        assertThat(String.join(
                        " ",
                        best("dentex", "size=42").details().fitting().stream()
                                .map(TestCatalog::say)
                                .toList()))
                .contains("vertical", "reverse", "glycol", "mineral acids");
    }

    /** The flange of RA 3875 is 227.08 mm across: 30 m/s at 2523.2 rpm, 40 m/s at 3364.2 rpm. */
    @ParameterizedTest
    @CsvSource({"2523, SKIPPED", "2524, PASS", "3365, CONFIRM"})
    void aRigidCouplingsFlangeHasARimSpeedToo(int speedRpm, Status status) {
        assertThat(best("ra", "torqueNm=100&application=vertical-pump&size=3875&speedRpm=" + speedRpm)
                        .check("speed")
                        .status())
                .isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource({
        "spidex, spider=92A-HT&ambientC=110, torque, PASS",
        "spidex, spider=92A-HT&ambientC=111, torque, CONFIRM",
        "cv, type=200&size=42&lengthMm=800&lifeHours=1000&axialMm=12, axial, PASS",
        "cv, type=200&size=42&lengthMm=800&lifeHours=1000&axialMm=12.1, axial, CONFIRM",
        "cv, type=200&size=42&lengthMm=800&lifeHours=1000&axialMm=24.1, axial, FAIL"
    })
    void nothingPassesOnAFigureThatTheCataloguesDisagreeOn(String family, String change, String check, Status status) {
        assertThat(best(family, SLOW + "torqueNm=50&" + change).check(check).status())
                .isEqualTo(status);
    }
}
