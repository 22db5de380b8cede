package dev.couplings.family.lk;

import static dev.couplings.family.flywheel.EngineCases.PUMP_DRIVE;
import static dev.couplings.family.flywheel.EngineCases.lookUp;
import static dev.couplings.testing.TestCatalog.codes;
import static dev.couplings.testing.TestCatalog.reasons;
import static dev.couplings.testing.TestCatalog.say;
import static org.assertj.core.api.Assertions.assertThat;

import dev.couplings.sizing.Candidate;
import dev.couplings.sizing.Measure;
import dev.couplings.sizing.Verdict;
import dev.couplings.testing.TestCatalog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LkTest {
    private static Candidate best(String more) {
        return TestCatalog.select("lk", PUMP_DRIVE + "&" + more).best();
    }

    @ParameterizedTest
    @CsvSource({
        "torqueNm=400&engineMaxTorqueNm=400&flywheel=SAE10, 100",
        "torqueNm=300&engineMaxTorqueNm=401&flywheel=SAE10, 125",
        "torqueNm=360&flywheel=SAE10, 100",
        "torqueNm=361&flywheel=SAE10, 125",
        "torqueNm=401&flywheel=SAE10, 125",
        "torqueNm=100&flywheel=SAE11.5, 125",
        "torqueNm=1201&flywheel=SAE14, 150D",
        "torqueNm=100&flywheel=SAE10&peakTorqueNm=800, 100",
        "torqueNm=100&flywheel=SAE10&peakTorqueNm=801, 125",
        "torqueNm=100&flywheel=SAE10&pumpShaft=C-C, 100",
        "torqueNm=100&flywheel=SAE10&pumpShaft=D, 125",
        "torqueNm=100&flywheel=SAE10&ambientC=150&minAmbientC=-40&axialMm=3, 100"
    })
    void torqueFlywheelAndPumpDecideTheSize(String query, String size) {
        assertThat(best(query).size()).isEqualTo(size);
        assertThat(best(query).verdict()).isEqualTo(Verdict.SUITABLE);
    }

    @ParameterizedTest
    @CsvSource({
        "size=100&flywheel=SAE14, flywheel",
        "flywheel=SAE16, flywheel",
        "flywheel=125, flywheel",
        "size=150D&flywheel=other, flywheel",
        "size=80&universalElement=LK100-165, flywheel",
        "flywheel=SAE6.5&pumpShaft=F, driven-bore",
        "flywheel=SAE6.5&pumpShaft=A-A, driven-bore",
        "size=80&drivenShaft=41, driven-bore",
        "flywheel=SAE10&ambientC=151, temperature",
        "flywheel=SAE14&axialMm=1.1, axial",
        "flywheel=SAE10&atex=IIB, atex",
        "flywheel=SAE10&drivenShaft=30&hubStyle=clamp, hub-style",
        "flywheel=SAE10&maxLengthMm=49, length"
    })
    void whatASizeIsNotMadeForFails(String query, String check) {
        assertThat(best("torqueNm=100&" + query).usable()).isFalse();
        assertThat(reasons(best("torqueNm=100&" + query))).containsExactly(check);
    }

    @Test
    void aFailedFlywheelCheckNamesTheFlywheelsThatFit() {
        assertThat(say(best("torqueNm=100&size=125&flywheel=SAE8")
                        .check("flywheel")
                        .message()))
                .startsWith("LK 125 is not made for SAE 8. It is made for: SAE 10, SAE 11.5.");
    }

    @Test
    void theFlangeWithTheDoubtfulHoleCountNeedsConfirmation() {
        assertThat(say(best("torqueNm=100&flywheel=SAE8").reasons().get(0).message()))
                .contains("printed with 8 holes");
    }

    @Test
    void aSplineIsClampedUnlessAPlainHubIsAskedFor() {
        assertThat(codes(best("torqueNm=100&flywheel=SAE10&pumpShaft=B")))
                .containsExactly("LK 100 SAE 10, hub SAE 16/32Z13 L-Loc");
        assertThat(codes(best("torqueNm=100&flywheel=SAE10&pumpShaft=B&hubStyle=keyed")))
                .containsExactly("LK 100 SAE 10, hub SAE 16/32Z13");
    }

    @Test
    void aMetricFlywheelTakesTheUniversalElementWithItsBoltPattern() {
        Candidate coupling = best("torqueNm=100&flywheel=150&drivenShaft=20");
        assertThat(codes(coupling)).containsExactly("LK80-6-106, hub 20H7");
        // 2 · 100 Nm / (20 · 2.4 · 26 mm³) = 160 MPa on a sintered hub.
        assertThat(reasons(coupling)).containsExactly("flywheel", "driven-bore", "driven-key");
        assertThat(say(coupling.details().measure(Measure.LENGTH))).isEqualTo("28.4 mm (estimated)");
    }

    @Test
    void anyOtherFlywheelTakesAUniversalElementOnAnAdapter() {
        Candidate coupling = best("torqueNm=500&flywheel=other");
        assertThat(codes(coupling)).containsExactly("LK125-195, hub Ung.");
        assertThat(say(coupling.reasons().get(0).message())).contains("steel adapter");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lk150d | LK 150D
            LK 100 SAE 6½" hub 30 | LK 100 SAE 6.5, hub 30H7
            lk 125 sae 11,5, hub sae 8/16z15 lloc | LK 125 SAE 11.5, hub SAE 8/16Z15 L-Loc
            LK100-072 | LK100-072, hub Ung.
            LK 90 | refused: “90” is not a size of LK
            LK 100, hub 30 | refused: The flywheel or the universal element is missing.
            LK 100 SAE 14 | refused: LK 100 SAE 14, hub Ung. cannot be built. LK 100 is not made for SAE 14.
            """)
    void aDesignationIsReadOrRefusedWithItsReason(String typed, String answer) {
        assertThat(lookUp(typed)).startsWith(answer);
    }

    @Test
    void everyFlangeAndElementCanBeOrdered() {
        assertThat(TestCatalog.family("lk").articles(TestCatalog.CATALOG))
                .filteredOn(article -> article.startsWith("LK"))
                .hasSize(9 + 6)
                .allSatisfy(article -> assertThat(lookUp(article)).isEqualTo(article + ", hub Ung."));
    }

    @ParameterizedTest
    @CsvSource({
        "driver=electric&applicationFactor=3, CONFIRM",
        "driver=turbine&application=crusher, CONFIRM",
        "driver=electric&applicationFactor=1, SUITABLE",
        "driver=engine&applicationFactor=3, CONFIRM",
        "driver=engine&applicationFactor=2, SUITABLE"
    })
    void theFactorOfADriveThatIsNoEngineIsNotDroppedUnremarked(String driver, Verdict verdict) {
        String query =
                "torqueNm=350&speedRpm=1500&cylinders=4&driveInertiaKgm2=0.6&loadInertiaKgm2=0.01&flywheel=SAE10&";

        assertThat(TestCatalog.select("lk", query + driver).best().verdict()).isEqualTo(verdict);
    }
}
