package dev.couplings.family.cv;

import static dev.couplings.testing.TestCatalog.say;
import static org.assertj.core.api.Assertions.assertThat;

import dev.couplings.catalog.Figure;
import dev.couplings.sizing.Candidate;
import dev.couplings.sizing.Dropouts;
import dev.couplings.sizing.Selection;
import dev.couplings.testing.TestCatalog;
import dev.couplings.text.Language;
import dev.couplings.text.Text;
import dev.couplings.text.Unit;
import dev.couplings.text.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the estimate of a joint's life may decide, and how it is shown. */
class LifeEstimateTest {
    private static final String STRAIGHT =
            "speedRpm=350&applicationFactor=1&lengthMm=900&driveAngleDeg=0&drivenAngleDeg=0&lifeHours=1000&";

    @ParameterizedTest
    @ValueSource(strings = {"102", "105", "114", "115", "116", "117", "200"})
    void aLargerJointIsNeverRatedBelowASmallerOne(String type) {
        assertThat(TestCatalog.select("cv", STRAIGHT + "torqueNm=100&type=" + type)
                        .tried())
                .extracting(shaft -> shaft.check("torque").allowed().value())
                .hasSizeGreaterThan(2)
                .isSorted();
    }

    /** Type 114 ends at size 30, whose plunging joint bears 0.9 · 500 · 9200 / 3700 = 1119 Nm; size 21's bears 730 Nm. */
    @ParameterizedTest
    @CsvSource({"800, 30, 1000 h; it lasts 2700 h (estimated)", "1300, 30, lasts 640 h (estimated)"})
    void aNearMissIsOfferedOnlyWhereNoSizePasses(int torque, String size, String life) {
        Candidate shaft = TestCatalog.select("cv", STRAIGHT + "type=114&torqueNm=" + torque)
                .recommended();
        assertThat(shaft.size()).isEqualTo(size);
        assertThat(say(shaft.check("life").message())).contains(life);
    }

    @Test
    void whenNothingFitsTheReasonIsThatOfTheNearest() {
        Selection selection = TestCatalog.select("cv", STRAIGHT + "type=114&torqueNm=1600");
        assertThat(selection.recommended()).isNull();
        assertThat(say(Dropouts.nothingFits(selection)))
                .contains("114/30", "1600 Nm (estimated)", "1120 Nm (estimated)");
    }

    @ParameterizedTest
    @CsvSource({
        "511.02, NM, false, 511 Nm",
        "4135.14, NM, false, 4140 Nm",
        "4137, HOURS, false, 4100 h",
        "0.012345, KGM2, false, 0.0123 kg·m²",
        "511.02, NM, true, 4520 lbf·in"
    })
    void anEstimateIsRoundedToTheDigitsThatItDeserves(double value, Unit unit, boolean us, String shown) {
        assertThat(Words.of(Language.EN, us)
                        .say(Figure.of(value).estimated(Text.plain("")).in(unit)))
                .isEqualTo(shown + " (estimated)");
    }
}
