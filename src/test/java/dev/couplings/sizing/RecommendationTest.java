package dev.couplings.sizing;

import static dev.couplings.testing.TestCatalog.CATALOG;
import static dev.couplings.testing.TestCatalog.FAMILIES;
import static dev.couplings.testing.TestCatalog.say;
import static org.assertj.core.api.Assertions.assertThat;

import dev.couplings.sizing.input.Answers;
import dev.couplings.sizing.internal.FamilyAdvice;
import dev.couplings.sizing.internal.SmallerSize;
import dev.couplings.testing.TestCatalog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What may buy a larger size and what may not, and which family a comparison advises. */
class RecommendationTest {
    private static final String FAN = "iecMotor=225M-45-1500&application=fan&drivenShaft=50";
    private static final String PUMP =
            "powerKw=11&speedRpm=1500&application=centrifugal-pump&driveShaft=42&drivenShaft=40";
    private static final String ENGINE = "driver=engine&cylinders=4&powerKw=40&speedRpm=2200&idleRpm=900";

    static FamilyAdvice advice(Arrangement arrangement, String query) {
        Answers answers = Answers.parse(query);
        return FamilyAdvice.of(
                Comparison.of(arrangement, Comparison.members(arrangement, FAMILIES, CATALOG), answers, CATALOG),
                answers.has(Comparison.BACKLASH_FREE));
    }

    @Test
    void theSmallerSizeIsShownWithTheGentlerStartThatWouldMakeItDo() {
        SmallerSize smaller = SmallerSize.of(TestCatalog.select("spidex", FAN));

        assertThat(say(smaller.message())).isEqualTo("With a soft starter, the smaller SPIDEX 48/60 would do.");
        assertThat(TestCatalog.select("spidex", smaller.answers().query())
                        .recommended()
                        .size())
                .isEqualTo("48/60");
        assertThat(SmallerSize.of(TestCatalog.select("spidex", FAN + "&starting=soft")))
                .isNull();
    }

    /** HercuFlex 1.0 is rated at 1277 Nm, and prints no peak rating. */
    @Test
    void aSmallerSizeThatNoStarterHelpsIsShownWithItsOpenPoint() {
        SmallerSize smaller = SmallerSize.of(
                TestCatalog.select("hercuflex", "torqueNm=500&speedRpm=1000&applicationFactor=1&peakTorqueNm=2000"));

        assertThat(say(smaller.message())).contains("1.0 would do once", "Ask the maker what peak it bears");
    }

    @Test
    void aBetterVerdictBuysAtMostTwoSizes() {
        Candidate recommended = TestCatalog.select(
                        "hercuflex", "torqueNm=500&speedRpm=1000&applicationFactor=1&peakTorqueNm=20000")
                .recommended();

        assertThat(recommended.size()).isEqualTo("1.0");
        assertThat(TestCatalog.reasons(recommended)).containsExactly("peak-torque");
    }

    @Test
    void theStartBuysItsSizeEvenWhereAnotherPointStaysOpen() {
        Candidate recommended = TestCatalog.select("spidex", FAN + "&atex=IIB").recommended();

        assertThat(recommended.size()).isEqualTo("55/70");
        assertThat(TestCatalog.reasons(recommended)).containsExactly("atex");
    }

    @ParameterizedTest
    @CsvSource({
        "spidex, torqueNm=180&speedRpm=100&applicationFactor=1&drivenShaft=20&hubMaterial=GG, 38/45, driven-key",
        "disc, torqueNm=500&speedRpm=1000&applicationFactor=1&angularDeg=2, 110-6, angular",
        "hercuflex, torqueNm=500&speedRpm=1000&applicationFactor=1&radialMm=0.4, 1.0, radial",
        "dentex, torqueNm=90&speedRpm=1000&applicationFactor=1&shaftGapMm=22, 42, shaft-gap"
    })
    void aKeyAGapAndALostDiagramBuyNoSize(String family, String query, String size, String open) {
        Candidate recommended = TestCatalog.select(family, query).recommended();

        assertThat(recommended.size()).isEqualTo(size);
        assertThat(TestCatalog.reasons(recommended)).containsExactly(open);
    }

    @Test
    void warmRubberStaysRubber() {
        Selection selection = TestCatalog.select("lf", "powerKw=11&speedRpm=1480&applicationFactor=1&ambientC=35");

        assertThat(selection.recommended().identity().options().get("element")).isEqualTo("rubber-60");
        assertThat(selection.bySize()).contains(selection.recommended());
    }

    /** 38/45 has hubs of 45 mm, 24 mm apart: 80 % are filled up to a gap of 42 mm, and half up to 69 mm. */
    @ParameterizedTest
    @CsvSource({"23, CONFIRM", "24, PASS", "42, PASS", "42.1, CONFIRM", "69, CONFIRM", "69.1, FAIL"})
    void aWiderGapPassesWhileTheShaftsFillFourFifthsOfEachHub(double gapMm, Status status) {
        assertThat(TestCatalog.select("spidex", PUMP + "&size=38/45&shaftGapMm=" + gapMm)
                        .best()
                        .check("shaft-gap")
                        .status())
                .isEqualTo(status);
    }

    /** 48/60, two sizes up, bridges 28 + 56 mm. */
    @Test
    void aGapThatOnlyAMuchLargerSizeBridgesDropsTheFamilyOut() {
        Selection tooFar = TestCatalog.select("spidex", PUMP + "&shaftGapMm=85");

        assertThat(TestCatalog.select("spidex", PUMP + "&shaftGapMm=84")
                        .recommended()
                        .size())
                .isEqualTo("48/60");
        assertThat(tooFar.recommended()).isNull();
        assertThat(say(Dropouts.nothingFits(tooFar)))
                .contains("SPIDEX 38/45 comes nearest", "spacer design", "much larger SPIDEX 55/70");
    }

    @ParameterizedTest
    @CsvSource({
        "SHAFTS, " + PUMP + ", spidex, usual choice",
        "SHAFTS, " + PUMP + "&reversing=yes, spidex, usual choice",
        "SHAFTS, " + PUMP + "&angularDeg=1.8, dentex, ruled out",
        "SHAFTS, " + PUMP + "&backlashFree=yes, nbl, no backlash",
        "SHAFTS, " + PUMP + "&shaftGapMm=140, disc, spacer",
        "SHAFTS, " + PUMP + "&shaftGapMm=90, disc, spacer",
        "SHAFTS, " + PUMP + "&ambientC=110, disc, great heat",
        "SHAFTS, " + PUMP + "&speedRpm=9000, disc, high speed",
        "SHAFTS, " + PUMP + "&thrustKn=10, ra, thrust",
        "SHAFTS, " + PUMP + "&application=vertical-pump, ra, vertical pump",
        "SHAFTS, " + PUMP + "&application=vertical-pump&radialMm=0.1, spidex, usual choice",
        "SHAFTS, torqueNm=3&speedRpm=3000&driver=servo&applicationFactor=1&peakTorqueNm=10, nbl, servo",
        "SHAFTS, torqueNm=2000&speedRpm=300&application=positioning-axis, disc, no backlash",
        "SHAFTS, torqueNm=30000&speedRpm=100&application=crusher, hercuflex, beyond the elastic",
        "SHAFTS, " + ENGINE + "&application=centrifugal-pump, lf, rubber",
        "SHAFTS, driver=engine&cylinders=12&torqueNm=12000&speedRpm=1000&applicationFactor=1, disc, stiff",
        "FLYWHEEL, " + ENGINE + "&flywheel=SAE10&pumpShaft=C, lk, pump",
        "FLYWHEEL, " + ENGINE + "&flywheel=SAE10&application=generator, lf, generator",
        "FLYWHEEL, " + ENGINE + "&flywheel=SAE10&driveInertiaKgm2=0.6&loadInertiaKgm2=0.8, lf, large inertia",
        "DISTANT, powerKw=6&speedRpm=350&applicationFactor=1&lengthMm=800&lifeHours=3000, lf, floating shaft",
        "DISTANT, powerKw=6&speedRpm=350&applicationFactor=1&lengthMm=800&lifeHours=3000&angularDeg=8, cv, angles"
    })
    void theJobDecidesWhichFamilyIsAdvised(Arrangement arrangement, String query, String family, String reason) {
        FamilyAdvice advice = advice(arrangement, query);

        assertThat(advice.entry().family().id()).isEqualTo(family);
        assertThat(say(advice.message())).startsWith(advice.candidate().name()).contains(reason);
    }

    /** Of the families that need no grease, only RA takes a shaft of 260 mm. */
    @Test
    void nothingIsAdvisedWhereNothingButASpecialDesignFits() {
        String query =
                "torqueNm=100000&speedRpm=100&applicationFactor=1&driveShaft=260&maxDiameterMm=521&noLubrication=yes";

        assertThat(TestCatalog.select("ra", query).recommended()).isNotNull();
        assertThat(advice(Arrangement.SHAFTS, query)).isNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    powerKw=1.5&speedRpm=1450&application=centrifugal-pump&radialMm=0.3&angularDeg=0.3&driveShaft=24 | aligned more closely, the smaller SPIDEX 19/24
    powerKw=11&speedRpm=1470&application=centrifugal-pump&driveShaft=42&drivenShaft=40&shaftGapMm=80 | own gap, the smaller SPIDEX 38/45
    """)
    void aSizeThatOnlyTheSetUpRulesOutIsShown(String query, String words) {
        assertThat(say(SmallerSize.of(TestCatalog.select("spidex", query)).message()))
                .contains(words);
    }

    @ParameterizedTest
    @CsvSource({
        "application=crusher&thrustKn=0.5, spidex",
        "application=centrifugal-pump&thrustKn=0.5, ra",
        "application=vertical-pump&thrustKn=0, spidex"
    })
    void aRigidCouplingIsAdvisedOnlyForAPumpsThrust(String machine, String family) {
        assertThat(advice(Arrangement.SHAFTS, "powerKw=11&speedRpm=1470&driveShaft=42&drivenShaft=42&" + machine)
                        .entry()
                        .family()
                        .id())
                .isEqualTo(family);
    }

    /** The fan's start is 2.7 · 290 Nm, and 48/60 bears 620 Nm. */
    @ParameterizedTest
    @CsvSource({
        "powerKw=45&peakTorqueNm=100",
        "torqueNm=290&starting=direct",
        "powerKw=45&driver=variable-speed&starting=direct"
    })
    void aDirectStartIsNotLostToAnotherAnswer(String motor) {
        assertThat(TestCatalog.select("spidex", "speedRpm=1480&application=fan&" + motor)
                        .recommended()
                        .size())
                .isEqualTo("55/70");
    }

    @ParameterizedTest
    @CsvSource({
        "nbl, torqueNm=5&speedRpm=3000&application=positioning-axis, start",
        "nbl, torqueNm=20&speedRpm=1470&applicationFactor=1&driveShaft=28&drivenShaft=28&driveShaftLengthMm=5&hubStyle=clamp-keyless, drive-friction",
        "spidex, powerKw=45&speedRpm=1480&application=fan&shaftGapMm=50&driveShaftLengthMm=20, shaft-gap"
    })
    void anAxisWithNoPeakAndAShaftThatBarelyEntersItsHubStayOpen(String family, String query, String open) {
        assertThat(TestCatalog.reasons(TestCatalog.select(family, query).recommended()))
                .containsExactly(open);
    }
}
