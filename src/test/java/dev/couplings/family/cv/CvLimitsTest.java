package dev.couplings.family.cv;

import static dev.couplings.family.cv.Cv.errors;
import static dev.couplings.family.cv.Cv.measure;
import static dev.couplings.family.cv.Cv.select;
import static dev.couplings.family.cv.Cv.shaft;
import static dev.couplings.testing.TestCatalog.codes;
import static dev.couplings.testing.TestCatalog.reasons;
import static dev.couplings.testing.TestCatalog.say;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.couplings.sizing.Candidate;
import dev.couplings.sizing.Check;
import dev.couplings.sizing.Measure;
import dev.couplings.sizing.Selection;
import dev.couplings.sizing.Status;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each rule at its limit and just past it, and the answers that cannot be used. */
class CvLimitsTest {

    @ParameterizedTest
    @CsvSource({
        "102, 15, life, torqueNm=, 624.9, CONFIRM, 625.1, FAIL",
        "102, 15, torque, torqueNm=, 624.9, CONFIRM, 625.1, FAIL",
        "102, 15, peak-torque, peakTorqueNm=, 3700, PASS, 3701, FAIL",
        "102, 15, peak-torque, applicationFactor=2&torqueNm=, 1850, PASS, 1851, FAIL",
        "102, 15, peak-torque, peakTorqueNm=100&applicationFactor=2&torqueNm=, 1850, PASS, 1851, FAIL",
        "201, 48, peak-torque, peakTorqueNm=, 25000, CONFIRM, 25001, FAIL",
        "102, 15, speed, speedRpm=, 2000, PASS, 2001, FAIL",
        "102, 15, speed, peakSpeedRpm=, 2000, PASS, 2001, FAIL",
        "111, 15, whirling, lengthMm=1500&peakSpeedRpm=, 2956, CONFIRM, 2957, FAIL",
        "114, 15, angular, driveAngleDeg=, 40, PASS, 40.1, FAIL",
        "114, 15, angular, drivenAngleDeg=, 18, PASS, 18.1, FAIL",
        "114, 15, angular, peakAngleDeg=, 18, PASS, 18.1, FAIL",
        "114, 15, angular, inclinationDeg=16&upperEnd=drive&drivenAngleDeg=, 40, PASS, 40.1, FAIL",
        "114, 15, angular, inclinationDeg=15&upperEnd=drive&drivenAngleDeg=, 18, PASS, 18.1, FAIL",
        "114, 15, continuous-angle, driveAngleDeg=, 8, PASS, 8.1, CONFIRM",
        "114, 15, heat, speedRpm=2000&driveAngleDeg=, 7, PASS, 7.01, FAIL",
        "114, 15, heat, speedRpm=2000&drivenAngleDeg=, 9, PASS, 9.01, FAIL",
        "114, 15, heat, driveAngleDeg=2&ambientC=, 30, PASS, 31, CONFIRM",
        "102, 15, temperature, ambientC=, 80, PASS, 81, FAIL",
        "102, 15, temperature, minAmbientC=, 0, PASS, -1, CONFIRM",
        "102, 15, peak-temperature, peakAmbientC=, 100, PASS, 101, FAIL",
        "102, 15, position, inclinationDeg=, 15, PASS, 15.1, FAIL",
        "114, 15, position, inclinationDeg=, 15, PASS, 15.1, CONFIRM",
        "114, 15, position, inclinationDeg=90&upperEnd=, driven, PASS, , CONFIRM",
        "102, 15, min-length, lengthMm=, 260, PASS, 259, FAIL",
        "116, 15, min-length, fittingTravelMm=10&lengthMm=, 550, PASS, 549, FAIL",
        "102, 15, axial, axialMm=, 16, PASS, 16.1, FAIL",
        "114, 15, axial, axialMm=, 8, PASS, 8.1, FAIL",
        "114, 15, axial, fittingTravelMm=, 8, PASS, 8.1, FAIL",
        "116, 15, axial, axialDirection=apart&axialMm=, 400, PASS, 401, FAIL",
        "116, 15, axial, axialDirection=both&axialMm=, 200, PASS, 201, FAIL",
        "116, 15, axial, axialMm=50&axialDirection=, apart, PASS, , CONFIRM",
        "116, 15, travel, travelMm=, 150, PASS, 151, CONFIRM",
        "116, 15, travel, travelMm=150&lengthMm=, 585, PASS, 584, CONFIRM",
        "116, 15, travel, travelMm=, 799, CONFIRM, 800, FAIL",
        "114, 04, diameter, maxDiameterMm=, 97, PASS, 96, FAIL",
        "102, 15, length, axialMm=10&maxLengthMm=, 810, PASS, 809, FAIL",
        "116, 05, flange, flangeDiameterMm=, 75, PASS, 65, FAIL",
        "102, 10, drive-flange, driveFlange=, 2 153 10 07 00 017, PASS, 2 153 15 07 00 016, FAIL"
    })
    void aCheckTurnsAtItsLimit(
            String type,
            String size,
            String id,
            String field,
            String within,
            Status inside,
            @Nullable String past,
            Status outside) {
        assertThat(shaft(type, size, field + within).check(id).status()).isEqualTo(inside);
        Check check = shaft(type, size, field + Objects.toString(past, "")).check(id);
        assertThat(check.status()).isEqualTo(outside);
        assertThat(say(check.message())).isNotBlank();
    }

    @ParameterizedTest
    @CsvSource({
        "lengthMm=875, 06 116 15 00 0875 V=105",
        "lengthMm=875&axialMm=105, 06 116 15 00 0875 V=105",
        "lengthMm=875&axialMm=106, 06 116 15 00 0875 V=150",
        "lengthMm=875&axialMm=60&axialDirection=both, 06 116 15 00 0815 V=150",
        "lengthMm=875&axialMm=100&fittingTravelMm=10, 06 116 15 00 0865 V=150",
        "lengthMm=874.6&travelMm=123, 06 116 15 00 0875 V=123"
    })
    void aSlipShaftIsOrderedByItsShortestLengthAndATravelThatIsEnough(String changes, String code) {
        assertThat(codes(shaft("116", "15", changes))).startsWith(code);
    }

    @ParameterizedTest
    @CsvSource({"114, 15, 28, 0, 800", "116, 15, 50, 44, 905", "117, 30, 70, 62, 834", "102, 13, 26, 0, 774"})
    void theWorkingLengthIsTheExtendedOneLessTheCentresOfTwoDiscJoints(
            String type, String size, double outer, double inner, double lbMm) {
        assertThat(measure(shaft(type, size, ""), Measure.CRITICAL_SPEED))
                .isCloseTo(1.22e8 * Math.hypot(outer, inner) / (lbMm * lbMm), within(0.01));
    }

    /** The joints' centres are 840 - 2 · 20 = 800 mm apart, and asin(40 / 800) is 2.866°. */
    @ParameterizedTest
    @CsvSource({
        "driveAngleDeg=&driveVerticalDeg=12&driveHorizontalDeg=9, 14.846",
        "driveAngleDeg=16&driveVerticalDeg=12&driveHorizontalDeg=9, 16",
        "driveAngleDeg=&drivenAngleDeg=&angularDeg=3&radialMm=40, 5.866",
        "driveAngleDeg=1&drivenAngleDeg=&radialMm=40, 2.866",
        "driveAngleDeg=1&drivenAngleDeg=2&angularDeg=9&radialMm=40, 2"
    })
    void aJointsAngleIsTheOneGivenOrFollowsFromTheLayout(String changes, double deg) {
        assertThat(shaft("102", "15", "lengthMm=840&" + changes)
                        .check("angular")
                        .required()
                        .value())
                .isCloseTo(deg, within(0.001));
    }

    @Test
    void anAngleThatIsLeftOutIsAssumedAndSaidSo() {
        assertThat(say(shaft("102", "15", "driveAngleDeg=5&drivenAngleDeg=")
                        .check("life")
                        .message()))
                .contains("Driven side: no angle was given, so 5° is assumed.");
    }

    @Test
    void anOffsetLongerThanTheShaftFailsWithFiniteNumbers() {
        Candidate shaft = shaft("116", "15", "driveAngleDeg=&drivenAngleDeg=&radialMm=2000");
        assertThat(reasons(shaft)).contains("angular", "life");
        assertThat(shaft.details().measures().values()).allMatch(figure -> Double.isFinite(figure.value()));
    }

    @Test
    void aShaftThatIsTooShortNamesItsLeastLength() {
        Candidate shaft = shaft("102", "15", "lengthMm=1");
        assertThat(reasons(shaft)).containsExactly("min-length");
        assertThat(say(shaft.check("min-length").message())).contains("260 mm", "1 mm");
        assertThat(measure(shaft, Measure.LENGTH)).isEqualTo(260);
    }

    @Test
    void aSizeThatATypeIsNotMadeInNamesThoseThatItIs() {
        assertThat(say(shaft("200", "15", "").reasons().get(0).message()))
                .isEqualTo("Type 200 is not made in size 15. Its sizes are 42, 48, 60.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "stage1SharePercent=60&stage2SharePercent=39.9 | stage2SharePercent: The time shares add up to 99.9 %. They must add up to 100 %.",
                "stage1SharePercent=60&stage3SharePercent=60 | stage3SharePercent: The time shares add up to 120 %",
                "stage1SharePercent=100&stage2TorqueNm=80 | stage2SharePercent: Stage 2: time share is needed",
                "torqueNm=&speedRpm=&size=15&stage1SharePercent=100 | powerKw: A duty cycle needs the drive",
                "lengthMm= | lengthMm: Mounting length is needed",
                "lengthMm=10000 | lengthMm: “10000” is not possible",
                "lifeHours= | lifeHours: Wanted life is needed",
                "applicationFactor=&application=fan&driver=engine | cylinders: Cylinders is needed",
                "ambientC=50&peakAmbientC=40 | peakAmbientC: The peak temperature must not be below"
            })
    void anAnswerThatCannotBeUsedIsNamed(String changes, String error) {
        assertThat(errors(changes)).singleElement().asString().startsWith(error);
    }

    @Test
    void anExplosiveAtmosphereFailsAndPointsToAnEnquiry() {
        Selection selection = select("atex=IIB");
        assertThat(selection.recommended()).isNull();
        assertThat(say(selection.best().check("atex").message())).contains("enquiry");
    }
}
