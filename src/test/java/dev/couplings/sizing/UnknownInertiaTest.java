package dev.couplings.sizing;

import static dev.couplings.sizing.VibrationTest.LK;
import static dev.couplings.sizing.VibrationTest.resonance;
import static dev.couplings.testing.TestCatalog.say;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import dev.couplings.sizing.input.NumberReader;
import dev.couplings.sizing.input.Refused;
import dev.couplings.sizing.input.Syntax;
import dev.couplings.sizing.vibration.internal.ResonanceRemedy;
import dev.couplings.testing.TestCatalog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The help with inertias that a buyer does not know: clear ranges, estimates, and GD² or WR². */
class UnknownInertiaTest {

    /** Jr = 62 000 / (2π · 161.3 Hz)² = 0.06034; with 0.8 kg·m² that is a load of 0.0653. */
    @Test
    void aMissingInertiaIsAnsweredWithTheRangeThatIsClear() {
        String duty = LK + "cylinders=4&driveInertiaKgm2=0.8";
        assertThat(say(resonance("lk", duty).message()))
                .endsWith("clear if the inertia of the pump or machine is below 0.065 kg·m².");
        assertThat(resonance("lk", duty + "&loadInertiaKgm2=0.065").status()).isEqualTo(Status.PASS);
        assertThat(resonance("lk", duty + "&loadInertiaKgm2=0.066").status()).isEqualTo(Status.CONFIRM);
    }

    /** Jr ≥ 3400 / (2π · 20 Hz)² = 0.2153 for an idle of 900 rpm; with 0.6 kg·m² and the hubs that is a load of 0.328. */
    @Test
    void rubberIsClearOnlyAboveAnInertia() {
        assertThat(say(resonance(
                                "lf",
                                "torqueNm=100&speedRpm=2200&idleRpm=900&driver=engine&cylinders=4&driveInertiaKgm2=0.6&size=16&model=2&element=rubber-60")
                        .message()))
                .endsWith("is above 0.33 kg·m².");
    }

    @Test
    void anElementThatNoInertiaWouldClearPointsToOneThatCanBe() {
        Selection selection = TestCatalog.select(
                "lf", "driver=engine&powerKw=40&speedRpm=2200&flywheel=SAE10&cylinders=4&loadInertiaKgm2=0.01");
        assertThat(say(selection.best().check("resonance").message())).startsWith("No value");
        assertThat(say(resonance("lf", ResonanceRemedy.of(selection).answers().query())
                        .message()))
                .contains("The coupling is clear");
    }

    /** 5 kg on 200 mm are 0.025 kg·m², clear even at twice that; 10 kg are not. */
    @ParameterizedTest
    @CsvSource({"5, PASS", "10, CONFIRM", "40, CONFIRM", "200, FAIL"})
    void anInertiaFromMassAndDiameterDecidesOnlyWhatItsSpreadLeavesSure(int massKg, Status status) {
        Candidate coupling = TestCatalog.select(
                        "lk", LK + "cylinders=4&driveInertiaKgm2=0.8&loadRotorDiameterMm=200&loadRotorMassKg=" + massKg)
                .best();
        double load = massKg * 0.04 / 8;
        assertThat(coupling.check("resonance").status()).isEqualTo(status);
        assertThat(say(coupling.check("resonance").message())).contains("estimated");
        assertThat(coupling.details().measure(Measure.NATURAL_FREQUENCY).value())
                .isCloseTo(Math.sqrt(62_000 * (1 / 0.8 + 1 / load)) / (2 * Math.PI), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
     GD² 3.2           | 0.8
     GD2 = 3.2 kgf·m²  | 0.8
     3.2 kgm2 (GD2)    | 0.8
     WR² 19 lb·ft²     | 0.80066
     19 lbs-ft2 WK2    | 0.80066
     250 kgcm²         | 0.025
     """)
    void anInertiaIsTypedAsItsDataSheetGivesIt(String typed, double kgm2) throws Refused {
        NumberReader.Read read = NumberReader.read(Fields.DRIVE_INERTIA, typed, Syntax.POINT);
        assertThat(read.value()).isCloseTo(kgm2, within(1e-5));
        assertThat(read.echo()).isTrue();
    }

    @Test
    void wrSquaredWithoutItsUnitIsRefused() {
        assertThat(say(catchThrowableOfType(
                                Refused.class, () -> NumberReader.read(Fields.DRIVE_INERTIA, "WR2 19", Syntax.POINT))
                        .reason()))
                .contains("needs its unit");
    }
}
