package dev.couplings.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.couplings.releases.Edits;
import dev.couplings.sizing.Family;
import dev.couplings.testing.TestCatalog;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
    private final ByteArrayOutputStream output = new ByteArrayOutputStream();

    @TempDir
    Path folder;

    @Test
    void theShippedFolderPassesTheCheck() {
        assertThat(run("import", "catalog-import", "--check")).isZero();
        assertThat(output.toString(UTF_8)).contains("No errors. Differences from the shipped tables: 0.");
    }

    @Test
    void aFaultIsNamedAndFailsTheCheck() throws IOException {
        Files.write(folder.resolve("spidex.ratings.csv"), Edits.ratings("9.5"));
        assertThat(run("import", "--check", folder.toString())).isEqualTo(1);
        assertThat(output.toString(UTF_8))
                .contains(
                        "error: spidex/ratings, row 92A | 28/38, column tkn_nm: 9.5 is below the 35 of the row before.");
    }

    @Test
    void aFolderThatIsMissingOrEmptyFails() {
        assertThat(run("import", folder.resolve("nowhere").toString())).isEqualTo(1);
        assertThat(output.toString(UTF_8)).startsWith("There is no folder or file");
        assertThat(run("import", folder.toString(), "--check")).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({
        "--help, 0",
        "import --help, 0",
        "export, 2",
        "import, 2",
        "import a b, 2",
        "import a --chek, 2",
        "import --chek, 2"
    })
    void helpAndMisuseShowTheUsage(String line, int exitCode) {
        assertThat(run(line.split(" ", -1))).isEqualTo(exitCode);
        assertThat(output.toString(UTF_8)).contains("Usage: java -jar", "  import FOLDER [--check]");
    }

    @Test
    void everyFamilyIsFoundWithoutTheContainer() {
        assertThat(PackagedFamilyLoader.find().all())
                .extracting(Family::id)
                .containsExactly(
                        TestCatalog.FAMILIES.all().stream().map(Family::id).toArray(String[]::new));
    }

    private int run(String... arguments) {
        PrintStream stream = new PrintStream(output, true, UTF_8);
        return Main.run(List.of(arguments), stream, stream);
    }
}
