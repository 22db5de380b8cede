package dev.couplings.operations;

import static org.assertj.core.api.Assertions.assertThat;

import dev.couplings.testing.PackagedApp;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From the embedded database to a server. {@code CompatibilityIT} restores into an embedded one. */
@OnTheSite
@Tag("packaged")
class BackupIT {
    private static final String CONSTRAINTS = "select conname || ' ' || pg_get_constraintdef(oid) from pg_constraint"
            + " where connamespace = 'public'::regnamespace order by 1";

    private final Site site;

    @TempDir
    Path home;

    BackupIT(Site site) {
        this.site = site;
    }

    @Test
    void aBackupFromAmidWritesRestoresWithEveryPdf() throws Exception {
        Trade original = new Trade(site.first);
        String reference = original.enquire(Trade.newMailAddress());
        List<String> issuedBefore;
        try (Rush unused = new Rush().on(site.first)) {
            issuedBefore = site.first.sql("select quote_id from quote_file");
            run(0, Map.of("COUPLINGS_DATA_DIR", site.first.dataDir().toString()), "backup", "copy.zip");
        }
        Map<String, String> server = emptyDatabase("restored");
        assertThat(run(0, server, "restore", "copy.zip")).contains("The backup is restored");
        assertThat(home.resolve("data")).doesNotExist();

        server.put("COUPLINGS_ENQUIRY_PER_HOUR", "100000");
        server.put("COUPLINGS_ENQUIRY_LISTS_PER_HOUR", "100000");
        try (PackagedApp app = PackagedApp.start(home, server)) {
            Trade restored = new Trade(app);
            List<String> issued = app.sql("select id from quote where issued_on is not null");
            assertThat(issued).containsAll(issuedBefore);
            for (String id : issued) {
                assertThat(restored.pdf(Long.parseLong(id))).isEqualTo(original.pdf(Long.parseLong(id)));
            }
            assertThat(app.sql("select reference from enquiry")).contains(reference);
            assertThat(app.sql(CONSTRAINTS)).isEqualTo(site.first.sql(CONSTRAINTS));
            // New rows need the sequences, and a new number needs the counter of the same moment as the quotes.
            restored.enquire(Trade.newMailAddress());
            restored.publishRating("93");
            Rush.assertQuotesAreWhole(app);
        }
    }

    @Test
    void whatWouldLoseDataIsRefusedAndChangesNothing() throws Exception {
        Map<String, String> live = site.first.databaseSettings();
        assertThat(run(1, Map.of(), "backup", "copy.zip")).contains("There is no database in");
        run(0, live, "backup", "copy.zip");
        assertThat(run(1, live, "backup", "copy.zip")).contains("is there already");
        assertThat(run(1, live, "restore", "copy.zip")).contains("not empty");

        byte[] whole = Files.readAllBytes(home.resolve("copy.zip"));
        Files.write(home.resolve("cut.zip"), Arrays.copyOf(whole, whole.length / 2));
        assertThat(run(1, Map.of(), "restore", "cut.zip")).contains("damaged");
        assertThat(home.resolve("data")).doesNotExist();

        try (FileSystem zip = FileSystems.newFileSystem(home.resolve("copy.zip"))) {
            Path manifest = zip.getPath("backup.json");
            Files.writeString(manifest, Files.readString(manifest).replace("V5__", "V500__"));
        }
        Map<String, String> empty = emptyDatabase("refused");
        assertThat(run(1, empty, "restore", "copy.zip")).contains("later version");
        assertThat(run(1, empty, "backup", "other.zip"))
                .as("V1 to V4 were undone")
                .contains("nothing to back up");
        assertThat(superuser("select count(*) from pg_tables where schemaname = 'public'", "refused"))
                .isEqualTo("0");
        try (Stream<Path> files = Files.list(home)) {
            assertThat(files).noneMatch(file -> file.toString().matches(".*(other\\.zip|\\.part)"));
        }
    }

    /** Its owner is no superuser. */
    private Map<String, String> emptyDatabase(String name) throws IOException, SQLException {
        superuser("create role " + name + " login password 'of the owner'", "postgres");
        superuser("create database " + name + " owner " + name, "postgres");
        return new HashMap<>(Map.of(
                "QUARKUS_DATASOURCE_JDBC_URL",
                url(name),
                "QUARKUS_DATASOURCE_USERNAME",
                name,
                "QUARKUS_DATASOURCE_PASSWORD",
                "of the owner"));
    }

    private String superuser(String sql, String database) throws IOException, SQLException {
        try (Connection connection =
                        DriverManager.getConnection(url(database), "postgres", site.first.databasePassword());
                Statement statement = connection.createStatement()) {
            return statement.execute(sql) && statement.getResultSet().next()
                    ? statement.getResultSet().getString(1)
                    : "";
        }
    }

    private String url(String database) throws IOException {
        return site.first.jdbcUrl().replace("/couplings", "/" + database);
    }

    private String run(int exitCode, Map<String, String> settings, String... arguments) throws IOException {
        return PackagedApp.command(exitCode, home, settings, arguments);
    }
}
