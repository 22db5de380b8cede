package dev.couplings.sizing;

import static dev.couplings.testing.TestCatalog.CATALOG;
import static org.assertj.core.api.Assertions.assertThat;

import dev.couplings.catalog.PrintedTable;
import dev.couplings.sizing.input.FieldError;
import dev.couplings.testing.TestCatalog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where the printed wording leaves room for doubt, a machine takes the higher factor. */
class MachineMapTest {
    private static final String DUTY = "torqueNm=100&speedRpm=1000&application=";

    @ParameterizedTest
    @CsvSource({
        "hercuflex, paper-cutter, 2.5",
        "hercuflex, suction-roll, 2.0",
        "spidex, aggregate-crusher, 1.8",
        "lf, light-rolling-mill, 2.5",
        "lf, blower, 1.5",
        "lf, log-haul-incline, 2.5",
        "disc, plate-mill, 3.0",
        "disc, blower, 1.5"
    })
    void ofTwoEntriesThatCouldBeMeantTheHigherHolds(String family, String machine, double factor) {
        Candidate best = TestCatalog.select(family, DUTY + machine).best();

        assertThat(best.demand().serviceFactor().value()).isEqualTo(factor);
    }

    @ParameterizedTest
    @CsvSource({
        "hercuflex, steering-gear, 2.0",
        "hercuflex, mixer, 2.0",
        "ra, slurry-pump, 2.0",
        "lf, ball-mill, 3.0",
        "lf, stoker, 2.0",
        "disc, winch, 3.0"
    })
    void aMachineThatAListLacksTakesTheHighestFactorOfItsGroupToBeConfirmed(
            String family, String machine, double factor) {
        Candidate best = TestCatalog.select(family, DUTY + machine).best();

        assertThat(best.demand().serviceFactor().value()).isEqualTo(factor);
        assertThat(best.check("application").status()).isEqualTo(Status.CONFIRM);
        assertThat(best.check("application").source().ruling()).isTrue();
        assertThat(TestCatalog.select(family, DUTY + machine + "&applicationFactor=1.5")
                        .best()
                        .check("application")
                        .status())
                .isEqualTo(Status.PASS);
    }

    @ParameterizedTest
    @CsvSource({"lf, passenger-lift", "disc, cable-car", "lf, piston-compressor"})
    void withNoFactorInItsGroupOrOnlyOnRequestItIsAskedFor(String family, String machine) {
        assertThat(TestCatalog.read(family, DUTY + machine).errors())
                .extracting(FieldError::field)
                .containsExactly("applicationFactor");
    }

    @Test
    void spidexAnswersEveryMachineWithAFactorOfItsOwn() {
        assertThat(CATALOG.rows(Machines.TABLE)).hasSizeGreaterThan(260).allSatisfy(machine -> {
            Candidate recommended = TestCatalog.select(
                            "spidex", "powerKw=11&speedRpm=1470&application=" + machine.machine())
                    .recommended();
            assertThat(recommended.check("application").status())
                    .as(machine.machine())
                    .isEqualTo(Status.PASS);
        });
    }

    @ParameterizedTest
    @CsvSource({"cooling-tower-fan", "hoist", "hoist-medium-duty", "skip-hoist", "crane", "construction-hoist"})
    void hoistsAndCoolingTowerFansDoNotRunSmoothly(String machine) {
        assertThat(TestCatalog.select("spidex", DUTY + machine)
                        .best()
                        .demand()
                        .serviceFactor()
                        .value())
                .as("the two smooth classes have 1.0 and 1.2")
                .isGreaterThan(1.2);
    }

    @Test
    void everyMachineHasAnInertiaClassAndNoOtherRowIsThere() {
        PrintedTable traits = PrintedTable.byName(TestCatalog.TABLES).get("rulings/machine-traits");

        assertThat(traits.rows().stream().map(row -> traits.cell(row, "machine")))
                .containsExactlyElementsOf(CATALOG.rows(Machines.TABLE).stream()
                        .map(Machines.Machine::machine)
                        .toList());
    }
}
