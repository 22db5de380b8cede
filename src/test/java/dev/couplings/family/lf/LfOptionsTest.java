package dev.couplings.family.lf;

import static dev.couplings.family.flywheel.EngineCases.errors;
import static dev.couplings.family.flywheel.EngineCases.lookUp;
import static dev.couplings.testing.TestCatalog.say;
import static org.assertj.core.api.Assertions.assertThat;

import dev.couplings.sizing.Candidate;
import dev.couplings.sizing.Check;
import dev.couplings.sizing.Measure;
import dev.couplings.testing.TestCatalog;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LfOptionsTest {
    private static final String EVERY_SIZE = "1 2 4 8 12 16 22 25 28 30 50 80 90 140 250";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rubber-60 rubber-50 | 0 0S 1 1S 2 2S 6 6S 6B | " + EVERY_SIZE,
                "rubber-60 rubber-50 | 3 3S | 8 12 16 22 25 28 30 50 80 90 140 250",
                "hytrel | 0 1 2 3 | 16 30 50",
                "hytrel | 0S 1S 2S 3S 6 6S 6B | none",
                "zytel | 0 0S 1 1S 2 | 2 8 16",
                "zytel | 3 3S | 8 16",
                "zytel | 6 6S | 2 4 8 16 25 30",
                "zytel | 2S 6B | none"
            })
    void eachCombinationThatIsMadeIsRecommendedAtItsRatingAndEachOtherIsRefused(
            String elements, String models, String madeSizes) {
        for (String element : elements.split(" ", -1)) {
            for (String model : models.split(" ", -1)) {
                for (String size : EVERY_SIZE.split(" ", -1)) {
                    String options =
                            "element=" + element + "&model=" + model + (model.startsWith("6") ? "&shaftGapMm=500" : "");
                    Candidate candidate =
                            TestCatalog.select("lf", options + "&size=" + size).best();
                    assertThat(candidate.made())
                            .as(options + " " + size)
                            .isEqualTo(List.of(madeSizes.split(" ", -1)).contains(size));
                    if (candidate.made()) {
                        String duty = "&speedRpm=1000&applicationFactor=1&torqueNm="
                                + candidate.rank().ratedNm();
                        // The ZYTEL sizes with few printed figures give way to a larger size that has them all.
                        // So do the sizes that are recommended for no flywheel.
                        String pinned = candidate.details().measure(Measure.PEAK_TORQUE) == null
                                        || (model.startsWith("3")
                                                && Set.of("12", "22", "28", "80")
                                                        .contains(size))
                                ? "&size=" + size
                                : "";
                        assertThat(TestCatalog.select("lf", options + duty + pinned)
                                        .recommended()
                                        .identity())
                                .isEqualTo(candidate.identity());
                        String code = TestCatalog.codes(candidate).get(0);
                        assertThat(lookUp(code)).isEqualTo(code);
                    } else {
                        assertThat(candidate.reasons())
                                .singleElement()
                                .extracting(Check::id)
                                .isIn("element", "flywheel");
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            size=16&model=2S&element=hytrel | Model 2/S is not made with HYTREL.
            size=12&model=2&element=zytel | Size 12 is not made with ZYTEL.
            size=25&model=2&element=zytel | In size 25, ZYTEL is listed for the floating shafts only.
            size=140&model=3&element=hytrel | The catalogue names HYTREL in size 140 but prints no ratings
            size=4&model=3  | The catalogue lists no flywheel for LF 4 rubber-60.
            size=90&flywheel=SAE6.5| LF 90 rubber-60 is not made for SAE 6.5. It is made for: SAE 8, SAE 10,
            size=8&model=2&flywheel=SAE6.5 | Model 2 joins two shafts
            size=250&model=1&flywheel=SAE6.5 | The element is 340 mm across
            size=8&model=2&lengthMm=500 | A length was given, and model 2 has no floating shaft.
            size=8&model=1&arrangement=shafts | Model 1 does not connect this: Two shafts.
            size=4&pumpShaft=A&hubStyle=clamp | The catalogue lists no L-Loc clamp for size 4.
            """)
    void aRefusalGivesItsReason(String query, String reason) {
        Candidate candidate = TestCatalog.select("lf", query).best();
        assertThat(candidate.usable()).isFalse();
        assertThat(say(candidate.reasons().get(0).message())).startsWith(reason);
    }

    @ParameterizedTest
    @CsvSource({
        "driveShaft=30, 2",
        "shaftGapMm=6, 2",
        "shaftGapMm=500, 6",
        "lengthMm=500, 6",
        "flywheel=SAE8, 3",
        "engine=hatz, 3",
        "engine=hatz&driveShaft=30, 2",
        "flywheel=other, 1",
        "arrangement=shafts, 2",
        "arrangement=flywheel, 3",
        "arrangement=distant&shaftGapMm=500, 6"
    })
    void theModelFollowsFromWhatIsConnected(String answers, String model) {
        assertThat(TestCatalog.select("lf", "torqueNm=150&speedRpm=1500&applicationFactor=1&" + answers)
                        .recommended()
                        .identity()
                        .options()
                        .get("model"))
                .isEqualTo(model);
    }

    @Test
    void aFlywheelMeansAnEngineUnlessADriverOrAFactorSaysOtherwise() {
        String drive = "torqueNm=150&speedRpm=1500";
        assertThat(errors("lf", drive)).singleElement().asString().startsWith("application: ");
        assertThat(errors("lf", drive + "&flywheel=SAE8&driver=electric"))
                .singleElement()
                .asString()
                .startsWith("application: ");
        assertThat(TestCatalog.select("lf", drive + "&flywheel=SAE8").best().check("resonance"))
                .isNotNull();
        assertThat(TestCatalog.select("lf", drive + "&flywheel=SAE8&applicationFactor=1.2")
                        .best()
                        .demand()
                        .requiredTorqueNm()
                        .value())
                .isEqualTo(180);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            LF8 | LF 8
            lf 16 model 3 | LF 16
            LF 8 model O/S rubber 50 | LF 8 model 0/S rubber-50
            lf8 model 2s rubber-60 | LF 8 model 2/S rubber-60, flanged hub Ung., cylindrical hub Ung.
            LF 30 model 3 hytrel SAE 10 cylindrical hub sae 12/24z14 l-loc | LF 30 model 3 hytrel SAE 10, cylindrical hub SAE 12/24Z14 L-Loc
            LF 16 model 6 zytel L=750,5, flanged hub 40, flanged hub 38,5 | LF 16 model 6 zytel L=750.5, flanged hub 40H7, flanged hub 38.5H7
            LF 9 | refused: “9” is not a size of LF
            LF 16 model 6 zytel, flanged hub 40, flanged hub 40 | refused: Before its hubs
            LF 8 model 1 zytel, flanged hub 30 | refused: These are not the hubs of model 1
            LF 8 model 2 rubber-60, flanged hub 28, cylindrical hub 50 | refused: LF 8 model 2 rubber-60, flanged hub 28H7, cylindrical hub 50H7 cannot be built. The shaft of 50 mm
            LF 8 model 6 rubber-60 L=50 | refused: LF 8 model 6 rubber-60 L=50, flanged hub Ung., flanged hub Ung. cannot be built. The span of 50 mm is below
            LF model 4 | on request
            """)
    void aDesignationIsReadOrRefusedWithItsReason(String typed, String answer) {
        assertThat(lookUp(typed)).startsWith(answer);
    }
}
