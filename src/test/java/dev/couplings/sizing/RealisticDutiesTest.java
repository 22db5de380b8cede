package dev.couplings.sizing;

import static dev.couplings.testing.TestCatalog.say;
import static org.assertj.core.api.Assertions.assertThat;

import dev.couplings.sizing.internal.FamilyAdvice;
import dev.couplings.testing.TestCatalog;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** How many of the model-made duties in cases/ get a coupling. The others must be refused for the reason given here. */
class RealisticDutiesTest {
    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/cases/engine-to-pump.csv", numLinesToSkip = 1)
    void anEngineAndItsPumpAreAdvisedASet(String name, String query) {
        // SAE 7.5 is not listed for housing SAE 4, and 2600 Nm is more than the largest LK's 2400.
        String refusal = Map.of("Access platform", "housing", "Mining excavator", "torque")
                .get(name);
        FamilyAdvice advice = RecommendationTest.advice(Arrangement.FLYWHEEL, query);
        if (refusal != null) {
            assertThat(advice).isNull();
            assertThat(TestCatalog.reasons(TestCatalog.select("lk", query).best()))
                    .containsExactly(refusal);
            return;
        }
        assertThat(TestCatalog.reasons(advice.candidate()))
                .isSubsetOf("mounting-plate", "resonance", "pump-mount", "flywheel");
        if (TestCatalog.reasons(advice.candidate()).contains("resonance")) {
            assertThat(say(advice.candidate().check("resonance").message())).contains("coupling is clear");
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/cases/drive-shafts.csv", numLinesToSkip = 1)
    void aDriveShaftIsOfferedUnlessItsLifeIsFarTooShort(String name, String query) {
        Selection selection = TestCatalog.select("cv", query);
        if (selection.recommended() == null) {
            assertThat(name).isIn("Long conveyor", "Heavy mixer", "Water pump", "Mill");
            assertThat(selection.tried())
                    .allMatch(shaft -> shaft.ratingUsed() >= 1.25
                            || shaft.reasons().stream()
                                    .anyMatch(check -> !Set.of("torque", "life").contains(check.id())));
        } else {
            assertThat(selection.recommended().ratingUsed()).isLessThan(1.25);
        }
    }
}
