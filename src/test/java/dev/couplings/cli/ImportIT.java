package dev.couplings.cli;

import static io.restassured.RestAssured.get;
import static org.assertj.core.api.Assertions.assertThat;

import dev.couplings.releases.Edits;
import dev.couplings.testing.Await;
import dev.couplings.testing.Browsing;
import dev.couplings.testing.PackagedApp;
import dev.couplings.testing.Staff;
import io.restassured.path.json.JsonPath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("packaged")
class ImportIT {
    @TempDir
    Path home;

    private record Run(int exitCode, String output) {}

    @Test
    void aCheckNeedsNoDatabase() throws Exception {
        Path limits = Path.of("catalog-import/common/shock-factors.csv");
        Files.write(
                home.resolve("common.shock-factors.csv"),
                Files.readAllLines(limits).subList(0, 2));
        Run run = command(Map.of(), "import", "common.shock-factors.csv", "--check");
        assertThat(run.output()).contains("error: common/shock-factors, row ", "This row is missing");
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(home.resolve("data")).doesNotExist();
    }

    /** One story, because each start costs seconds. */
    @Test
    void anImportWorksAloneAndBesideTheApplicationAndARollbackSurvivesARestart() throws Exception {
        assertThat(importRating("80", Map.of()).output())
                .contains("tkn_nm: Cell changed from \"95\" to \"80\"", "Release 2 is live.");
        assertThat(servers()).isEmpty();

        Map<String, String> admin = Map.of("COUPLINGS_ADMIN_PASSWORD", Staff.PASSWORD);
        try (PackagedApp app = PackagedApp.start(home, admin)) {
            assertThat(selection(app, "").getString("recommended.size")).isEqualTo("38/45");

            // The application's own port, which the command must not try to open.
            Run beside = importRating(
                    "91",
                    Map.of("QUARKUS_HTTP_PORT", String.valueOf(app.baseUrl().getPort())));
            assertThat(beside.exitCode()).as(beside.output()).isZero();
            assertThat(selection(app, "&release=3").getString("recommended.size"))
                    .isEqualTo("28/38");
            Await.until("it is live", () -> selection(app, "").getInt("catalogRelease") == 3);
            assertThat(Await.runs(app.databaseProcess())).isTrue();

            Run external = importRating(
                    "9.5",
                    Map.of(
                            "COUPLINGS_DATA_DIR",
                            "unused",
                            "QUARKUS_DATASOURCE_JDBC_URL",
                            app.jdbcUrl(),
                            "QUARKUS_DATASOURCE_USERNAME",
                            "couplings",
                            "QUARKUS_DATASOURCE_PASSWORD",
                            app.databasePassword()));
            assertThat(external.output()).contains("9.5 is below the 35", "Nothing was imported.");
            assertThat(external.exitCode()).isEqualTo(1);
            assertThat(home.resolve("unused")).doesNotExist();

            Browsing browsing = new Browsing(app.baseUrl());
            browsing.post("/login", Map.of("name", "admin", "password", Staff.PASSWORD, "next", "/admin/catalog"));
            browsing.post("/admin/catalog/releases/2/restore", Map.of()).then().statusCode(200);
        }
        try (PackagedApp again = PackagedApp.start(home, admin)) {
            assertThat(selection(again, "").getInt("catalogRelease")).isEqualTo(2);
            // Neither is in memory yet, so these must leave the event loop to read the database.
            assertThat(selection(again, "&release=3").getInt("catalogRelease")).isEqualTo(3);
            assertThat(Browsing.html(get(again.baseUrl() + "select/spidex?release=1&" + Edits.DUTY))
                            .select("h1")
                            .text())
                    .isEqualTo("SPIDEX 28/38");
            get(again.baseUrl() + "api/v1/selections/spidex?release=4&" + Edits.DUTY)
                    .then()
                    .statusCode(422);
        }
        assertThat(servers()).isEmpty();
    }

    private static JsonPath selection(PackagedApp app, String more) {
        return get(app.baseUrl() + "api/v1/selections/spidex?" + Edits.DUTY + more)
                .then()
                .statusCode(200)
                .extract()
                .jsonPath();
    }

    private Run importRating(String torqueNm, Map<String, String> environment) throws Exception {
        Files.write(
                Files.createDirectories(home.resolve("my tables/spidex")).resolve("ratings.csv"),
                Edits.ratings(torqueNm));
        return command(environment, "import", "my tables");
    }

    private Run command(Map<String, String> environment, String... arguments) throws Exception {
        try (PackagedApp command = PackagedApp.launch(home, environment, arguments)) {
            return new Run(command.awaitExit(), command.output());
        }
    }

    private List<String> servers() throws IOException {
        String folder = home.toRealPath().toString();
        return ProcessHandle.allProcesses()
                .flatMap(process -> process.info().command().stream())
                .filter(command -> command.startsWith(folder))
                .toList();
    }
}
