package dev.couplings.platform.database;

import static dev.couplings.platform.database.Probes.execute;
import static dev.couplings.platform.database.Probes.processesFrom;
import static dev.couplings.platform.database.Probes.query;
import static io.restassured.RestAssured.get;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.couplings.testing.PackagedApp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One running application, and others that are started beside it. */
@Tag("packaged")
class RunningApplicationIT {
    @TempDir
    static Path home;

    private static PackagedApp app;

    @TempDir
    Path elsewhere;

    @BeforeAll
    static void start() throws IOException {
        app = PackagedApp.start(home, Map.of("COUPLINGS_DATA_DIR", "my data folder"));
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    @Test
    void itIsReadyAtTheAddressItPrints() {
        assertThat(app.output()).containsPattern("(?m)^Open http://localhost:\\d+/$");
        assertReady(app);
    }

    @ParameterizedTest
    @CsvSource({
        "fsync, on",
        "synchronous_commit, on",
        "full_page_writes, on",
        "data_checksums, on",
        "listen_addresses, 127.0.0.1"
    })
    void theDatabaseIsDurableAndOnLoopback(String setting, String value) throws Exception {
        try (Connection connection = app.connect()) {
            assertThat(query(connection, "show " + setting)).isEqualTo(value);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"couplings", "postgres"})
    void aWrongOrMissingPasswordIsRefused(String user) {
        assertThatThrownBy(() -> DriverManager.getConnection(app.jdbcUrl(), user, "wrong"))
                .isInstanceOfSatisfying(
                        SQLException.class, e -> assertThat(e.getSQLState()).isEqualTo("28P01"));
        assertThatThrownBy(() -> DriverManager.getConnection(app.jdbcUrl(), user, null))
                .hasMessageContaining("SCRAM");
    }

    @Test
    void everyWayInAsksForScram() throws Exception {
        try (Connection superuser = DriverManager.getConnection(app.jdbcUrl(), "postgres", app.databasePassword())) {
            assertThat(query(superuser, "select string_agg(distinct auth_method, ',') from pg_hba_file_rules"))
                    .isEqualTo("scram-sha-256");
            assertThat(query(superuser, "show unix_socket_directories")).isEmpty();
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void onlyTheOwnerReadsThePassword() throws IOException {
        assertThat(Files.getPosixFilePermissions(app.dataDir().resolve("postgres/password")))
                .isEqualTo(PosixFilePermissions.fromString("rw-------"));
        assertThat(app.output()).doesNotContain(app.databasePassword());
    }

    @Test
    void aSecondInstanceStopsAndLeavesTheFirstAlone() throws Exception {
        try (Connection open = app.connect()) {
            assertThat(refusal(Map.of("COUPLINGS_DATA_DIR", app.dataDir().toString())))
                    .startsWith("Another instance is using the data folder");
            assertThat(query(open, "select 1")).isEqualTo("1");
        }
    }

    @Test
    void aPortInUseIsRefused() throws IOException {
        String port = Integer.toString(app.baseUrl().getPort());
        assertThat(refusal(Map.of("QUARKUS_HTTP_PORT", port))).contains(port, "in use");
    }

    @Test
    void aServerThatTurnsTheLoginDownIsNamedWithoutThePassword() throws IOException {
        Map<String, String> settings = new HashMap<>(app.databaseSettings());
        settings.put("QUARKUS_DATASOURCE_PASSWORD", "not the right one");
        assertThat(refusal(settings))
                .startsWith("The database cannot be used: ")
                .contains("password authentication failed")
                .doesNotContain("not the right one");
    }

    @Test
    void aUrlThatCannotBeReadIsNamedAndNeverRepeated() throws IOException {
        String noDatabase = app.jdbcUrl().replace("/couplings", "?password=of-the-url");
        try (PackagedApp refused = PackagedApp.launch(elsewhere, Map.of("QUARKUS_DATASOURCE_JDBC_URL", noDatabase))) {
            assertThat(refused.awaitExit()).isNotZero();
            assertThat(refused.output())
                    .contains("QUARKUS_DATASOURCE_JDBC_URL must look like")
                    .doesNotContain("of-the-url");
        }
    }

    @Test
    void anotherMajorVersionIsRefused() throws IOException {
        Path cluster = Files.createDirectories(elsewhere.resolve("data/postgres/data/cluster"));
        Files.writeString(cluster.resolve("PG_VERSION"), "16\n");
        assertThat(refusal(Map.of())).contains("is from PostgreSQL 16");
    }

    @Test
    void anUnwritableFolderIsRefused() throws IOException {
        // Permissions would not stop root; a file in the folder's place stops everyone.
        Files.createFile(elsewhere.resolve("data"));
        assertThat(refusal(Map.of())).contains("cannot be written");
    }

    @Test
    void withAJdbcUrlItUsesThatServerAndStartsNone() throws Exception {
        try (Connection superuser = DriverManager.getConnection(app.jdbcUrl(), "postgres", app.databasePassword())) {
            execute(superuser, "create role guest login password 'of the guest'");
            execute(superuser, "create database external owner guest");
            Map<String, String> settings = Map.of(
                    "QUARKUS_DATASOURCE_JDBC_URL", app.jdbcUrl().replace("/couplings", "/external"),
                    "QUARKUS_DATASOURCE_USERNAME", "guest",
                    "QUARKUS_DATASOURCE_PASSWORD", "of the guest");
            try (PackagedApp guest = PackagedApp.start(elsewhere, settings)) {
                assertReady(guest);
                assertThat(query(superuser, "select min(usename) from pg_stat_activity where datname = 'external'"))
                        .isEqualTo("guest");
                assertThat(guest.dataDir()).doesNotExist();
            }
        }
    }

    /** The one line that a refused start prints. It must also fail, and leave no process behind. */
    private String refusal(Map<String, String> environment) throws IOException {
        try (PackagedApp refused = PackagedApp.launch(elsewhere, environment)) {
            assertThat(refused.awaitExit()).isNotZero();
            assertThat(processesFrom(elsewhere)).isEmpty();
            assertThat(refused.output().strip()).hasLineCount(1);
            return refused.output();
        }
    }

    private static void assertReady(PackagedApp running) {
        assertThat(get(running.baseUrl().resolve("/q/health/ready")).statusCode())
                .isEqualTo(200);
    }
}
