package dev.couplings.family.flywheel;

import static dev.couplings.family.flywheel.EngineCases.PUMP_DRIVE;
import static dev.couplings.family.flywheel.EngineCases.errors;
import static dev.couplings.family.flywheel.EngineCases.lookUp;
import static dev.couplings.family.flywheel.EngineCases.notes;
import static dev.couplings.testing.TestCatalog.codes;
import static dev.couplings.testing.TestCatalog.reasons;
import static dev.couplings.testing.TestCatalog.say;
import static org.assertj.core.api.Assertions.assertThat;

import dev.couplings.sizing.Candidate;
import dev.couplings.sizing.Selection;
import dev.couplings.sizing.Status;
import dev.couplings.testing.TestCatalog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PumpMountingTest {
    private static Selection select(String more) {
        return TestCatalog.select("lk", PUMP_DRIVE + "&torqueNm=200&flywheel=SAE10&" + more);
    }

    @Test
    void aPlateLeftOpenIsTheShallowestSpacerPlateAndItsDepthMustBeConfirmed() {
        Candidate coupling = select("housing=SAE3&pumpMount=B").best();
        assertThat(codes(coupling)).endsWith("Pump plate SAE 3 spacer 26.4, pump SAE B");
        assertThat(reasons(coupling)).containsExactly("mounting-plate");
    }

    @ParameterizedTest
    @CsvSource({"1, 12.7", "12.7, 12.7", "12.8, 15.875", "19.05, 19.05"})
    void aRingIsTheThinnestThatIsThickEnough(String wanted, String made) {
        Candidate coupling = select("housing=SAE4&pumpMount=C&mountingPlate=flat&spacerRingMm=" + wanted)
                .best();
        assertThat(codes(coupling)).endsWith("Pump plate SAE 4 flat, pump SAE C", "Spacer ring SAE 4/" + made);
        assertThat(reasons(coupling)).containsExactly("mounting-plate");
    }

    @Test
    void aPlateOfAnotherHousingFailsAndADoubtfulOneSaysSo() {
        assertThat(say(select("housing=SAE3&pumpMount=B&mountingPlate=spacer-19.6")
                        .best()
                        .reasons()
                        .get(0)
                        .message()))
                .contains("26.4 mm, 58.7 mm");
        assertThat(plate(select("housing=SAE4&pumpMount=B&mountingPlate=spacer-44.2")))
                .contains("Doubtful figure");
        assertThat(plate(select("housing=SAE4&pumpMount=B&mountingPlate=spacer-36.3")))
                .doesNotContain("Doubtful figure");
    }

    @Test
    void aHousingThatIsNotListedForTheFlywheelFails() {
        Selection unusual = select("housing=SAE1");
        assertThat(unusual.recommended()).isNull();
        assertThat(say(unusual.best().check("housing").message())).contains("SAE 4, SAE 3, SAE 2", "our estimate");
        assertThat(notes(select("housing=SAE3"))).isEmpty();
        assertThat(reasons(select("housing=SAE5").best())).containsExactly("housing");
    }

    @Test
    void anEngineHousingLeadsToTheSizeDrawnInItAndTakesAnyPumpMount() {
        Candidate coupling = TestCatalog.select("lk", PUMP_DRIVE + "&torqueNm=100&housing=deutz-fl-1011&pumpMount=A")
                .recommended();
        assertThat(coupling.size()).isEqualTo("100");
        assertThat(codes(coupling)).endsWith("Pump housing Deutz FL 1011, pump SAE A");
        assertThat(coupling.check("housing").status()).isEqualTo(Status.CONFIRM);
    }

    @Test
    void answersThatContradictOrLackEachOtherAreNamed() {
        String drive = "torqueNm=100&speedRpm=2000&";
        assertThat(errors("lk", drive + "spacerRingMm=20"))
                .singleElement()
                .asString()
                .startsWith("housing: ");
        assertThat(errors("lk", drive + "housing=SAE3&mountingPlate=flat"))
                .singleElement()
                .asString()
                .startsWith("pumpMount: ");
        assertThat(errors("lk", drive + "pumpShaft=B&drivenShaft=30"))
                .singleElement()
                .asString()
                .startsWith("pumpShaft: ");
        assertThat(errors("lk", drive + "pumpShaft=B&drivenShaft=SAE 16/32Z13")).isEmpty();
        assertThat(errors("lk", drive + "flywheel=SAE18"))
                .singleElement()
                .asString()
                .contains("not one of the choices");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SAE 3/12.7 | Spacer ring SAE 3/12.7
            spacer ring, sae 1/15,875 | Spacer ring SAE 1/15.875
            SAE 3/14 | refused: Spacer rings are made from 12.7 mm in steps of 3.175 mm. The next thicker one is Spacer ring SAE 3/15.875.
            SAE 7/12.7 | refused: There is no housing SAE 7.
            pump plate sae 5 spacer 49,0 pump A | Pump plate SAE 5 spacer 49, pump SAE A
            Pump plate SAE 5 spacer 50, pump SAE A | refused: This plate is not made for housing SAE 5.
            Pump plate SAE 5 flat, pump SAE F | refused: Pump plate SAE 5 flat, pump SAE F cannot be built. “F” is not one of the choices
            Pump housing Trabant, pump SAE A | refused: The catalogue has no pump housing for this engine.
            """)
    void anAccessorysCodeIsReadOrRefusedWithItsReason(String typed, String answer) {
        assertThat(lookUp(typed)).startsWith(answer);
    }

    @Test
    void everyPlateAndHousingReadsBack() {
        // Six flat plates, ten spacer plates and nine housings, each for four mounts.
        assertThat(AccessoryLines.articles(TestCatalog.CATALOG))
                .filteredOn(article -> article.startsWith("Pump"))
                .hasSize(100)
                .allSatisfy(article -> assertThat(lookUp(article)).isEqualTo(article));
    }

    private static String plate(Selection selection) {
        return say(selection.best().check("mounting-plate").message());
    }

    /** LF 30 is 74 + 5 mm long. SAE 11.5 lies 39.6 mm deep; the plates of SAE 3 are 12.7, 26.4 and 58.7 mm deep, with recesses of 0, 11.2 and 42.7 mm. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
     mountingPlate=flat                       | FAIL    | 79 mm long, with only 39.6 mm of room
     mountingPlate=spacer-26.4                | FAIL    | must add 28.2 mm
     mountingPlate=spacer-26.4&spacerRingMm=19 | CONFIRM | only if its hub can reach
     mountingPlate=spacer-58.7                | CONFIRM | takes 79 mm of the 82.3 mm of room
     mountingPlate=spacer-58.7&spacerRingMm=100 | FAIL  | would not reach the hub
     mountingPlate=spacer-58.7&spacerRingMm=38&drivenShaftLengthMm=40 | FAIL | would not reach the hub
     """)
    void theCouplingsLengthIsSetBesideTheRoom(String plate, Status status, String words) {
        Selection selection = TestCatalog.select(
                "lf", "size=30&element=rubber-60&flywheel=SAE11.5&housing=SAE3&pumpMount=C&pumpShaft=C&" + plate);
        assertThat(selection.best().check("mounting-plate").status()).isEqualTo(status);
        assertThat(plate(selection)).contains(words);
    }

    /** LF 90 is 93 mm long, and SAE 2 leaves it 39.6 + 33.3 mm; LK 150 ends 25 mm from a flywheel that lies 25.4 mm deep. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
     lf | size=30&flywheel=SAE11.5&housing=SAE3 | Pump plate SAE 3 spacer 58.7, pump SAE C
     lf | size=90&flywheel=SAE11.5&housing=SAE2 | Spacer ring SAE 2/22.225
     lk | size=150&flywheel=SAE14&housing=SAE1  | Pump plate SAE 1 flat, pump SAE C
     """)
    void aPlateLeftOpenHasRoomForTheCouplingAndLetsTheShaftReachIt(String family, String query, String last) {
        Candidate coupling =
                TestCatalog.select(family, query + "&pumpMount=C&pumpShaft=C").recommended();
        assertThat(codes(coupling)).endsWith(last);
        assertThat(coupling.details().assembly().parts())
                .extracting(part -> say(part.name()))
                .contains("Flywheel", "Flywheel housing", "Pump mounting plate");
    }

    @ParameterizedTest
    @CsvSource({
        "pumpShaft=B-B&pumpMount=A, PASS",
        "pumpShaft=C&pumpMount=A, CONFIRM",
        "drivenShaft=SAE 12/24Z14&pumpMount=A, CONFIRM",
        "pumpShaft=C-C&pumpMount=B, PASS"
    })
    void aShaftTwoLettersAboveItsMountIsToBeConfirmed(String pump, Status status) {
        assertThat(select(pump).best().check("pump-mount").status()).isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource({
        "25, SAE6.5, PASS",
        "25, SAE7.5, PASS",
        "30, SAE8, PASS",
        "22, SAE10, CONFIRM",
        "80, SAE11.5, CONFIRM",
        "90, SAE6.5, FAIL",
        "4, SAE6.5, FAIL"
    })
    void anLfSizeThatIsNotRecommendedForTheFlywheelIsToBeConfirmed(String size, String flywheel, Status status) {
        assertThat(TestCatalog.select("lf", "size=" + size + "&flywheel=" + flywheel)
                        .best()
                        .check("flywheel")
                        .status())
                .isEqualTo(status);
    }

    @Test
    void withNoFlywheelNamedTheHousingChoosesTheFlangeShown() {
        assertThat(codes(TestCatalog.select("lk", "size=100&housing=SAE3").best())
                        .get(0))
                .startsWith("LK 100 SAE 10");
    }
}
