package dev.couplings.family.nbl;

import static dev.couplings.testing.TestCatalog.reasons;
import static dev.couplings.testing.TestCatalog.say;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.couplings.family.spidex.Trial;
import dev.couplings.sizing.Candidate;
import dev.couplings.sizing.Measure;
import dev.couplings.sizing.Selection;
import dev.couplings.sizing.Status;
import dev.couplings.sizing.Verdict;
import dev.couplings.testing.TestCatalog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NblFamilyTest {
    private static final Trial DUTY = new Trial("nbl", "torqueNm=50&speedRpm=3000&applicationFactor=1");
    private static final Trial SIZE_38 = new Trial("nbl", DUTY.base() + "&size=38&spider=92A");
    private static final Trial CLAMPED = new Trial("nbl", SIZE_38.base() + "&hubStyle=clamp-keyless&driveShaft=25");

    @Test
    void frictionDecides() {
        Selection selection = DUTY.select("driveShaft=19&drivenShaft=24&spider=98A&hubStyle=clamp-keyless");
        assertThat(selection.recommended().verdict()).isEqualTo(Verdict.SUITABLE);
        assertThat(TestCatalog.codes(selection.recommended()))
                .containsExactly(
                        "SPIDEX KLD Al NBL 28 19H7 ON", "SPIDEX KLD Al NBL 28 24H7 ON", "SPIDEX NBL spider 28 98A");
        Candidate size24 = selection.nextSmaller();
        assertThat(reasons(size24)).containsExactly("drive-friction", "driven-friction");
        assertThat(size24.check("torque").allowed().value()).isEqualTo(60);
        assertThat(size24.check("drive-friction").allowed().value()).isEqualTo(40);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            torqueNm=189.9, torque, PASS
            torqueNm=190, torque, FAIL
            torqueNm=160&startsPerHour=101, torque, FAIL
            peakTorqueNm=380, peak-torque, PASS
            peakTorqueNm=254&shock=light, peak-torque, FAIL
            speedRpm=4750, speed, PASS
            speedRpm=4751, speed, FAIL
            speedRpm=4750&hubStyle=clamp, speed, PASS
            speedRpm=4751&hubStyle=clamp, speed, CONFIRM
            speedRpm=5950&hubStyle=clamp-keyless, speed, CONFIRM
            speedRpm=5951&hubStyle=clamp, speed, FAIL
            speedRpm=4751&driveShaft=A35x31, speed, FAIL
            size=42&driveShaft=55, drive-bore, PASS
            size=42&driveShaft=55.1, drive-bore, FAIL
            size=42&drivenShaft=50&hubStyle=clamp, driven-bore, PASS
            size=42&drivenShaft=51&hubStyle=clamp, driven-bore, FAIL
            driveShaft=F, drive-bore, CONFIRM
            minAmbientC=-31, temperature, CONFIRM
            spider=98A&minAmbientC=-31, temperature, FAIL
            spider=64D&ambientC=90, temperature, PASS
            spider=64D&ambientC=91, temperature, FAIL
            size=19&spider=64D, spider, FAIL
            hubMaterial=ST, hub-material, FAIL
            axialMm=0.1, axial, CONFIRM
            radialMm=0.01, radial, CONFIRM
            angularDeg=0.1, angular, CONFIRM
            angularDeg=0, angular, SKIPPED
            maxDiameterMm=80, diameter, PASS
            maxDiameterMm=83.4&hubStyle=clamp, diameter, FAIL
            maxDiameterMm=83.5&hubStyle=clamp, diameter, PASS
            size=42&maxDiameterMm=94&hubStyle=clamp, diameter, FAIL
            maxLengthMm=113.9, length, FAIL
            driveHubLengthMm=46, drive-hub, FAIL
            driveHubLengthMm=15&specialDrawing=drive, drive-hub, CONFIRM
            driveHubLengthMm=14&specialDrawing=drive, drive-hub, FAIL
            driver=engine, driver, CONFIRM
            atex=IIB, atex, FAIL
            """)
    void eachCheckTurnsAtItsLimit(String variation, String id, Status status) {
        assertThat(SIZE_38.check(variation, id).status()).isEqualTo(status);
    }

    /** Size 38 grips a 25 mm shaft with 105 Nm, and at best, at 45 mm, with 130 Nm. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            torqueNm=105, PASS
            torqueNm=105.1, FAIL
            torqueNm=100&applicationFactor=1.2, FAIL
            peakTorqueNm=105, PASS
            peakTorqueNm=106, FAIL
            peakTorqueNm=71&shock=light, FAIL
            peakTorqueNm=106&shock=light&driveInertiaKgm2=1&loadInertiaKgm2=0.01, FAIL
            driveShaft=15, PASS
            driveShaft=14, FAIL
            size=55&driveShaft=65, PASS
            size=55&driveShaft=66, FAIL
            size=48&driveShaft=50, PASS
            size=48&driveShaft=52, CONFIRM
            size=48&driveShaft=55, CONFIRM
            driveShaft=Ung.&torqueNm=130, CONFIRM
            driveShaft=Ung.&torqueNm=131, FAIL
            driveShaft=D25, CONFIRM
            hubStyle=keyless, CONFIRM
            size=9&hubStyle=clamp&driveShaft=5&torqueNm=2.3, FAIL
            """)
    void aHubWithoutKeywayMustHoldTheRequiredTorqueAndThePeak(String variation, Status status) {
        assertThat(CLAMPED.check(variation, "drive-friction").status()).isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource({"38, 27, 105", "19, 20, 34", "19, 21, 30", "19, 23, 30", "48, 52, 414"})
    void betweenTwoBoresTheLowerTorqueHolds(String size, String bore, double torqueNm) {
        assertThat(CLAMPED.check("size=" + size + "&driveShaft=" + bore, "drive-friction")
                        .allowed()
                        .value())
                .isEqualTo(torqueNm);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            driveShaft=25, SPIDEX Al NBL 38 25H7, true
            driveShaft=25&hubStyle=keyless, SPIDEX Al NBL 38 25H7 ON, false
            driveShaft=25&hubStyle=clamp, SPIDEX KLD Al NBL 38 25H7, true
            driveShaft=8&size=14&hubStyle=clamp-keyless, SPIDEX KL Al NBL 14 8H7 ON, false
            driveShaft=6&size=9, SPIDEX Al NBL 9 6H7, true
            driveShaft=5&size=9, SPIDEX Al NBL 9 5H7 ON, false
            driveShaft=40&size=42, SPIDEX St NBL 42 40H7, true
            driveShaft=A35x31&hubStyle=clamp-keyless, SPIDEX KLD Al NBL 38 A35x31 SO, false
            """)
    void theStyleGivesTheCodeAndTheKeyway(String variation, String code, boolean keyway) {
        assertThat(SIZE_38.codes(variation)).startsWith(code);
        assertThat(SIZE_38.best(variation).details().outline().parts().get(0).keyway() != null)
                .isEqualTo(keyway);
    }

    @Test
    void aKeyedClampingHubCarriesTheFullRating() {
        assertThat(CLAMPED.best("hubStyle=clamp&torqueNm=189&driveShaft=30").verdict())
                .isEqualTo(Verdict.SUITABLE);
    }

    @Test
    void theSpeedToConfirmSaysWhy() {
        assertThat(say(CLAMPED.check("speedRpm=5000", "speed").message())).contains("4750 rpm", "swapped");
    }

    @Test
    void size19ChangesItsClampAtLargeBores() {
        assertThat(CLAMPED.facts("size=19&driveShaft=22&drivenShaft=20"))
                .contains("Drive side: 2 × M4, tightening torque not printed", "M6, DIN 912, tightened to 10.5 Nm");
    }

    @Test
    void theDataAreThoseOfTwoHubsAndASpider() {
        assertThat(SIZE_38.measure("", Measure.MASS).value()).isCloseTo(2 * 0.455 + 0.049, within(1e-9));
        assertThat(SIZE_38.dimensions("driveShaft=25"))
                .containsExactlyInAnyOrder("L1 45.0", "E 24.0", "L2 45.0", "L 114.0", "A 80.0", "d1 25.0");
        double each = 0.01 + 0.0004006;
        assertThat(SIZE_38.measure("driveInertiaKgm2=0.01&loadInertiaKgm2=0.01", Measure.NATURAL_FREQUENCY)
                        .value())
                .isCloseTo(Math.sqrt(13752 * 2 / each) / (2 * Math.PI), within(1e-6));
    }

    @Test
    void theSpidexMethodIsCitedAsOurRuling() {
        SIZE_38.assertMethodIsCitedAsOurRuling();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SPIDEX® KLD Al NBL 38 25H7 ON L = 20 SO | SPIDEX KLD Al NBL 38 25H7 ON L=20 SO
            spidex kld al nbl 38/45 25 h7 on | SPIDEX KLD Al NBL 38 25H7 ON
            SPIDEXKLDALNBL3825H7ON | SPIDEX KLD Al NBL 38 25H7 ON
            KL NBL98H7 | SPIDEX KL Al NBL 9 8H7
            NBL 14 9,5 | SPIDEX Al NBL 14 9.5H7
            NBL 9 5H7 | SPIDEX Al NBL 9 5H7 ON
            NBL 38 1 1/16in | SPIDEX Al NBL 38 1-1/16in SO
            st nbl 55 ung. | SPIDEX St NBL 55 Ung.
            NBL spider 9 98a | SPIDEX NBL spider 9 98A
            nbl24 | SPIDEX NBL 24
            """)
    void aCodeIsReadAsPeopleTypeIt(String typed, String canonical) {
        assertThat(Trial.found(typed).code()).isEqualTo(canonical);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SPIDEX Al NBL 24 30H7 | largest bore, 28 mm | SPIDEX Al NBL 28 30H7
            SPIDEX KL Al NBL 38 25H7 | does not have it in this form | SPIDEX KLD Al NBL 38 25H7
            SPIDEX Al NBL 55 70H7 | not made in this material | SPIDEX St NBL 55 70H7
            SPIDEX NBL spider 19 64D | not made in size 19 | SPIDEX NBL spider 19 92A
            SPIDEX Al NBL 90 25H7 | not a size |
            SPIDEX KLD Al NBL 38 | The bore is missing |
            """)
    void aCodeThatCannotBeBuiltIsRefusedWithItsReason(String typed, String reason, String nearest) {
        Trial.assertRefused(typed, reason, nearest);
    }
}
