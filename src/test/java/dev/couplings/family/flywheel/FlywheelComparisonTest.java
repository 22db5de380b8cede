package dev.couplings.family.flywheel;

import static dev.couplings.testing.TestCatalog.CATALOG;
import static org.assertj.core.api.Assertions.assertThat;

import dev.couplings.sizing.Arrangement;
import dev.couplings.sizing.Candidate;
import dev.couplings.sizing.Families;
import dev.couplings.sizing.Family;
import dev.couplings.sizing.input.Field;
import dev.couplings.testing.TestCatalog;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlywheelComparisonTest {
    private static final List<Family> COMPARED = TestCatalog.FAMILIES.all().stream()
            .filter(family -> family.arrangements().contains(Arrangement.FLYWHEEL))
            .toList();
    private static final String DRIVE = "arrangement=flywheel&powerKw=40&idleRpm=800&" + EngineCases.PUMP_DRIVE;

    @Test
    void everyFamilyReadsEveryQuestionOfTheComparison() {
        List<Field> asked = COMPARED.stream()
                .flatMap(family -> family.comparisonSteps(Arrangement.FLYWHEEL).stream())
                .flatMap(step -> step.fields().stream())
                .toList();
        assertThat(asked)
                .extracting(Field::name)
                .contains("cylinders", "flywheel", "housing", "pumpShaft", "pumpMount")
                .doesNotHaveDuplicates();
        assertThat(COMPARED).extracting(Family::id).containsExactly("lf", "lk", "dentex-fl");
        assertThat(COMPARED)
                .allSatisfy(family -> assertThat(Families.askedFields(family)).containsAll(asked));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lf | LF 16 model 3 zytel SAE 10, cylindrical hub SAE 16/32Z13 L-Loc
            lk | LK 100 SAE 10, hub SAE 16/32Z13 L-Loc
            dentex-fl | KL DENTEX 42 FL SAE 10 SAE 16/32Z13x42
            """)
    void oneSetOfAnswersSizesEachFamilyAndAddsThePlate(String family, String code) {
        // At 100 °C rubber is ruled out, and LF 30 in HYTREL, 81 mm long, would hit the pump behind a flat plate.
        Candidate coupling = TestCatalog.select(
                        family,
                        DRIVE + "&flywheel=SAE10&housing=SAE4&pumpShaft=B&pumpMount=B&mountingPlate=flat&ambientC=100")
                .recommended();
        assertThat(TestCatalog.codes(coupling)).containsExactly(code, "Pump plate SAE 4 flat, pump SAE B");
        assertThat(TestCatalog.reasons(coupling)).contains("mounting-plate").isSubsetOf("mounting-plate", "flywheel");
        assertThat(coupling.details().charts()).hasSize(1);
    }

    @Test
    void aFlywheelThatAFamilyLacksFailsItsCheck() {
        for (Field.Option flywheel : CATALOG.get(Flywheels.FIELD.options())) {
            for (Family family : COMPARED) {
                assertThat(TestCatalog.select(family.id(), DRIVE + "&flywheel=" + flywheel.value())
                                .tried())
                        .allSatisfy(candidate ->
                                assertThat(candidate.check("flywheel").failed()).isEqualTo(!candidate.made()));
            }
        }
        assertThat(TestCatalog.select("lf", DRIVE + "&flywheel=150").tried()).noneMatch(Candidate::made);
    }
}
