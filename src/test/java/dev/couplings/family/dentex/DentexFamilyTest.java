package dev.couplings.family.dentex;

import static dev.couplings.testing.TestCatalog.reasons;
import static dev.couplings.testing.TestCatalog.say;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.couplings.family.spidex.Trial;
import dev.couplings.sizing.Selection;
import dev.couplings.sizing.Status;
import dev.couplings.sizing.Verdict;
import dev.couplings.sizing.outline.Outline;
import dev.couplings.testing.TestCatalog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DentexFamilyTest {
    private static final Trial DUTY = new Trial("dentex", "torqueNm=40&speedRpm=1500&applicationFactor=1");
    private static final Trial B42 = new Trial("dentex", DUTY.base() + "&size=42&series=B");

    @Test
    void theCalculationRulesOverTheMotorTable() {
        Selection selection = TestCatalog.select(
                "dentex", "powerKw=11&speedRpm=1000&applicationFactor=1&driveShaft=42&drivenShaft=38&series=B");
        assertThat(selection.recommended().size()).isEqualTo("48");
        assertThat(selection.recommended().verdict()).isEqualTo(Verdict.SUITABLE);
        assertThat(TestCatalog.codes(selection.recommended()))
                .containsExactly("B48.42H7", "B48.38H7", "DENTEX sleeve B48 standard");
        assertThat(reasons(selection.nextSmaller())).containsExactly("torque");
        assertThat(say(selection.notes().get(0))).contains("preselects size 42");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            torqueNm=99.9, torque, PASS
            torqueNm=100, torque, FAIL
            peakTorqueNm=200, peak-torque, PASS
            peakTorqueNm=201, peak-torque, FAIL
            size=32&peakTorqueNm=120, peak-torque, PASS
            size=32&series=B3R&peakTorqueNm=160, peak-torque, CONFIRM
            size=32&series=B4R&peakTorqueNm=121, peak-torque, CONFIRM
            size=32&series=B4R&peakTorqueNm=161, peak-torque, FAIL
            size=32&series=B3R&torqueNm=60, torque, FAIL
            speedRpm=5400, speed, PASS
            speedRpm=5401, speed, FAIL
            startsPerHour=801, starts, FAIL
            ambientC=80&minAmbientC=-25, temperature, PASS
            ambientC=80.1, temperature, CONFIRM
            ambientC=140, temperature, CONFIRM
            ambientC=141, temperature, FAIL
            ambientC=81&sleeve=standard, temperature, FAIL
            minAmbientC=-26, temperature, FAIL
            minAmbientC=-26&ambientC=100, temperature, FAIL
            driveShaft=19, drive-bore, FAIL
            driveShaft=20, drive-bore, PASS
            drivenShaft=42, driven-bore, PASS
            size=45&series=B3R&drivenShaft=43, driven-bore, FAIL
            size=48&driveShaft=N/6, drive-bore, FAIL
            size=48&driveShaft=N/6&driveHubLengthMm=60, drive-bore, PASS
            driveHubLengthMm=61, drive-hub, FAIL
            driveHubLengthMm=23&specialDrawing=drive, drive-hub, CONFIRM
            driveHubLengthMm=22&specialDrawing=drive, drive-hub, FAIL
            axialMm=1, axial, PASS
            axialMm=1.1, axial, FAIL
            radialMm=0.4&angularDeg=2, radial, PASS
            radialMm=0.41, radial, FAIL
            radialMm=0.4&angularDeg=2, angular, PASS
            angularDeg=2.1, angular, FAIL
            maxDiameterMm=91, diameter, FAIL
            maxLengthMm=88, length, PASS
            maxLengthMm=105&drivenHubLengthMm=60, length, FAIL
            series=B4R, series, FAIL
            driver=engine, driver, CONFIRM
            atex=I&size=65, atex, CONFIRM
            atex=IIC&size=80, atex, FAIL
            atex=IIC&size=45&series=B3R, atex, FAIL
            atex=IIB&size=100&series=B4R, atex, CONFIRM
            """)
    void eachCheckTurnsAtItsLimit(String variation, String id, Status status) {
        assertThat(B42.check(variation, id).status()).isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource({
        "ambientC=80, 1.8, standard",
        "ambientC=81, 2.2, heat-stabilised",
        "ambientC=140, 2.2, heat-stabilised",
        "ambientC=35&sleeve=heat-stabilised, 1.2, heat-stabilised"
    })
    void theTemperatureGivesTheFactorAndTheSleeve(String variation, double k3, String sleeve) {
        assertThat(B42.best(variation).demand().serviceFactor().value()).isEqualTo(k3);
        assertThat(B42.codes(variation)).endsWith("DENTEX sleeve B42 " + sleeve);
    }

    @ParameterizedTest
    @CsvSource({"torqueNm=130, DENTEX B48", "speedRpm=8300, DENTEX B3R 28", "series=B4R, DENTEX B4R 32"})
    void seriesBIsRecommendedUnlessAnotherDoesMore(String variation, String name) {
        assertThat(DUTY.select(variation).recommended().name()).isEqualTo(name);
    }

    /** Half of the coupling's 0.0014 kgm² makes JA = 0.1 and JL = 0.3. */
    @Test
    void theInertiasShareTheShockButGiveNoFrequency() {
        String duty = "peakTorqueNm=100&shock=medium&driveInertiaKgm2=0.0993&loadInertiaKgm2=0.2993";
        assertThat(B42.check(duty, "peak-torque").required().value()).isCloseTo(135, within(1e-9));
        assertThat(say(B42.check(duty, "resonance").message())).contains("prints no stiffness");
    }

    @Test
    void theSleeveStaysCentredOnTheGapBesideAnExtendedHub() {
        String duty = "driveShaft=38&driveHubLengthMm=50";
        assertThat(B42.codes(duty)).startsWith("B42.38H7 L=60");
        assertThat(B42.dimensions(duty))
                .containsExactlyInAnyOrder(
                        "L1 60.0", "E 4.0", "L2 42.0", "L 106.0", "F 50.0", "A 92.0", "B 65.0", "d1 38.0");
        assertThat(B42.best(duty).details().outline().parts().get(1).rings())
                .containsExactly(new Outline.Ring(37, 87, 65, 92));
    }

    @Test
    void aPreboredHubNamesItsPilotBore() {
        assertThat(B42.facts("size=65&driveShaft=Vorg.")).contains("30 mm, to be finished to at least 32 mm");
        assertThat(B42.facts("size=55&driveShaft=Vorg.")).contains("not printed");
    }

    @Test
    void theSpidexMethodIsCitedAsOurRuling() {
        B42.assertMethodIsCitedAsOurRuling();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            KL B 42 . 38 H 7 L = 60 SO | KL B42.38H7 L=60 SO
            B3R 45.40H7 | B3R 45.40H7
            b4r32.24,5 | B4R 32.24.5H7
            B-42.42H7 L=60 | B42.42H7 L=60
            KL B38.N30 × 2 × 14 × 9G | KL B38.N30x2x14x9G
            DENTEX® B24.B17 | B24.B17
            sleeve b3r 45 heat stabilized | DENTEX sleeve B3R 45 heat-stabilised
            B32 | DENTEX B32
            dentex 45 | DENTEX B3R 45
            """)
    void aCodeIsReadAsPeopleTypeIt(String typed, String canonical) {
        assertThat(Trial.found(typed).code()).isEqualTo(canonical);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            B42.45H7 | largest bore, 42 mm | B48.45H7
            B45.40H7 | Series B is not made in size 45 | B3R 45.40H7
            B55.40H7 L=80 | the longest of this size is 60 mm | B55.40H7
            B43.40H7 | not a size |
            KL B42 | The bore is missing |
            """)
    void aCodeThatCannotBeBuiltIsRefusedWithItsReason(String typed, String reason, String nearest) {
        Trial.assertRefused(typed, reason, nearest);
    }

    /** B 32 is printed with 120 Nm; the 160 Nm of B3R 32 is doubtful. */
    @ParameterizedTest
    @CsvSource({"120, SUITABLE", "121, CONFIRM", "160, CONFIRM", "161, UNSUITABLE"})
    void aDoubtfulPeakRatingMattersOnlyAboveThatOfSeriesB(int peakNm, Verdict verdict) {
        String query = "torqueNm=50&speedRpm=1000&applicationFactor=1&series=B3R&size=32&peakTorqueNm=" + peakNm;

        assertThat(TestCatalog.select("dentex", query).best().verdict()).isEqualTo(verdict);
    }
}
