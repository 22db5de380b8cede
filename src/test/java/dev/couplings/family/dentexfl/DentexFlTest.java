package dev.couplings.family.dentexfl;

import static dev.couplings.family.flywheel.EngineCases.PUMP_DRIVE;
import static dev.couplings.family.flywheel.EngineCases.lookUp;
import static dev.couplings.family.flywheel.EngineCases.measure;
import static dev.couplings.family.flywheel.EngineCases.notes;
import static dev.couplings.testing.TestCatalog.codes;
import static dev.couplings.testing.TestCatalog.reasons;
import static dev.couplings.testing.TestCatalog.say;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.couplings.sizing.Candidate;
import dev.couplings.sizing.Measure;
import dev.couplings.sizing.Selection;
import dev.couplings.sizing.Status;
import dev.couplings.sizing.Verdict;
import dev.couplings.testing.TestCatalog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DentexFlTest {
    private static Selection select(String more) {
        return TestCatalog.select("dentex-fl", PUMP_DRIVE + "&" + more);
    }

    @ParameterizedTest
    @CsvSource({
        "torqueNm=240&engineMaxTorqueNm=240&flywheel=SAE10&drivenShaft=42, DENTEX 42 FL SAE 10 Ø42x42",
        "torqueNm=240&engineMaxTorqueNm=240&flywheel=SAE10&drivenShaft=43, DENTEX 48 FL SAE 10 Ø43x50",
        "torqueNm=241&flywheel=SAE10&drivenShaft=42, DENTEX 65 FL SAE 10 Ø42x70",
        "torqueNm=651&flywheel=SAE11.5&pumpShaft=D, KL DENTEX 80 FL SAE 11.5 SAE 8/16Z13x90",
        "torqueNm=100&flywheel=220-185&hubLengthMm=60&axialMm=2&ambientC=120, DENTEX 42 FL 220-185 Ung.x60"
    })
    void torqueFlywheelAndShaftDecideTheCode(String query, String code) {
        assertThat(codes(select(query).best())).containsExactly(code);
        assertThat(select(query).best().verdict()).isEqualTo(Verdict.SUITABLE);
    }

    @ParameterizedTest
    @CsvSource({
        "flywheel=96, flywheel",
        "flywheel=SAE16, flywheel",
        "flywheel=other, flywheel",
        "size=65&flywheel=SAE8, flywheel",
        "flywheel=SAE8&pumpShaft=A, driven-bore",
        "flywheel=SAE8&hubLengthMm=61, hub-length",
        "flywheel=SAE8&hubLengthMm=41, hub-length",
        "flywheel=SAE14&hubLengthMm=91, hub-length",
        "flywheel=SAE8&axialMm=2.1, axial",
        "flywheel=SAE8&ambientC=121, temperature",
        "flywheel=SAE7.5&atex=IIB, atex",
        "flywheel=125&atex=IIC, atex"
    })
    void whatASizeIsNotMadeForFails(String query, String check) {
        Selection selection = select("torqueNm=100&" + query);
        assertThat(selection.recommended()).isNull();
        assertThat(reasons(selection.best())).containsExactly(check);
    }

    @ParameterizedTest
    @CsvSource({
        "flywheel=220-165&atex=IIB, atex",
        "flywheel=SAE6.5&atex=I, atex",
        "flywheel=SAE8&minAmbientC=-5, temperature",
        "flywheel=SAE8&maxLengthMm=100, length",
        "flywheel=SAE8&radialMm=0.1, unchecked"
    })
    void whatTheCatalogueDoesNotSettleNeedsConfirmation(String query, String check) {
        assertThat(reasons(select("torqueNm=100&" + query).recommended())).containsExactly(check);
    }

    @Test
    void theSpeedIsNotCheckedAndANoteSaysSo() {
        Selection selection = select("torqueNm=100&flywheel=SAE8");
        assertThat(selection.best().check("speed").status()).isEqualTo(Status.SKIPPED);
        assertThat(notes(selection)).singleElement().asString().contains("no speed limit");
    }

    @Test
    void massAndInertiaAreThoseOfHubAndFlange() {
        Candidate coupling = select("torqueNm=100&size=48&flywheel=SAE10").best();
        assertThat(measure(coupling, Measure.MASS)).isCloseTo(0.79 + 0.64, within(1e-9));
        assertThat(measure(coupling, Measure.INERTIA)).isCloseTo(0.0007 + 0.0085, within(1e-9));
        assertThat(say(select("torqueNm=100&flywheel=SAE14").best().details().measure(Measure.MASS)))
                .endsWith("(doubtful)");
    }

    @Test
    void theEngineSuggestsAFlangeThatMustBeConfirmed() {
        Selection selection = select("torqueNm=40&engine=kubota-150");
        assertThat(codes(selection.recommended())).containsExactly("DENTEX 42 FL 150 Ung.x42");
        assertThat(reasons(selection.recommended())).containsExactly("flywheel");
        assertThat(notes(selection)).anyMatch(note -> note.contains("metric flange 150 for D600B"));
    }

    @Test
    void theEngineListNeverRefusesAFlywheelAndMarksItsDoubtfulRows() {
        Selection selection = select("torqueNm=40&engine=deutz&flywheel=SAE8");
        assertThat(selection.recommended().verdict()).isEqualTo(Verdict.SUITABLE);
        assertThat(notes(selection)).anyMatch(note -> note.contains("SAE 11.5; SAE 14 (doubtful)"));
        assertThat(codes(select("torqueNm=40&engine=deutz&size=80").best()))
                .containsExactly("DENTEX 80 FL SAE 11.5 Ung.x90");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            DENTEX 48 FL SAE 10 Ø40x50 | DENTEX 48 FL SAE 10 Ø40x50
            DENTEX® 48 FL, SAE 10, Ø 40 × 50 | DENTEX 48 FL SAE 10 Ø40x50
            dentex 48 fl sae 7½" 40x50 | DENTEX 48 FL SAE 7.5 Ø40x50
            DENTEX 42 FL 150 25 | DENTEX 42 FL 150 Ø25x42
            KL DENTEX 48 FL SAE 8 A35x31 | KL DENTEX 48 FL SAE 8 A35x31x50
            dentex fl 65 | DENTEX 65 FL
            DENTEX FL 165 | on request
            DENTEX 80 FL 96 Ø40x90 | refused: DENTEX 80 FL 96 Ø40x90 cannot be built. DENTEX 80 FL is not made for metric flange 96.
            DENTEX 48 FL SAE 10 Ø49x50 | refused: DENTEX 48 FL SAE 10 Ø49x50 cannot be built. The shaft of 49 mm is above
            DENTEX 48 FL SAE 9 Ø40x50 | refused: The code names no flywheel that we know.
            DENTEX 45 FL | refused: “45” is not a size of DENTEX FL
            """)
    void aCodeIsReadOrRefusedWithItsReason(String typed, String answer) {
        assertThat(lookUp(typed)).startsWith(answer);
    }
}
