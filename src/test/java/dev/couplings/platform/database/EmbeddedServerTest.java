package dev.couplings.platform.database;

import static dev.couplings.platform.database.Probes.processesFrom;
import static dev.couplings.platform.database.Probes.query;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.couplings.testing.Await;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Instant;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The states a data folder can be found in. The tests share one database and leave it as they found it. */
class EmbeddedServerTest {
    @TempDir
    static Path data;

    private final Path cluster = data.resolve("postgres/data/cluster");

    @BeforeAll
    static void createTheDatabase() {
        EmbeddedServer.start(data).close();
    }

    @AfterEach
    void nothingIsLeftRunning() throws IOException {
        assertThat(processesFrom(data)).isEmpty();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aProcessThatReusesThePidIsLeftAlone() throws Exception {
        Process stranger = new ProcessBuilder("sleep", "600").start();
        try {
            Files.writeString(
                    cluster.resolve(PidFile.NAME),
                    "%d\n%s\n%d\n"
                            .formatted(stranger.pid(), cluster, Instant.now().getEpochSecond()));
            assertStarts();
            assertThat(stranger.isAlive()).isTrue();
        } finally {
            stranger.destroy();
        }
    }

    @Test
    void anEmptyPidFileIsNoObstacle() throws Exception {
        Files.writeString(cluster.resolve(PidFile.NAME), "");
        assertStarts();
    }

    @Test
    void aPidFileCopiedFromARunningServerLeavesThatServerAlone(@TempDir Path other) throws Exception {
        try (EmbeddedServer original = EmbeddedServer.start(other)) {
            DatabaseLogin before = original.ensureRunning();
            Files.copy(other.resolve("postgres/data/cluster/postmaster.pid"), cluster.resolve(PidFile.NAME));
            assertStarts();
            assertThat(original.ensureRunning()).isEqualTo(before);
        }
    }

    @Test
    void aServerThatDiesIsBackForTheNextConnection() throws Exception {
        try (EmbeddedServer server = EmbeddedServer.start(data)) {
            ProcessHandle postmaster =
                    PidFile.read(cluster).flatMap(PidFile::process).orElseThrow();
            postmaster.destroyForcibly();
            Await.ended(postmaster);
            assertAnswers(server);
        }
    }

    @Test
    void aClosedServerStaysClosed() {
        EmbeddedServer server = EmbeddedServer.start(data);
        server.close();
        assertThatThrownBy(server::ensureRunning).hasMessageContaining("shut down");
    }

    @Test
    void aMissingPasswordFileIsNamed() throws IOException {
        Path password = data.resolve("postgres/password");
        Path aside = Files.move(password, data.resolve("aside"));
        try {
            assertThatThrownBy(() -> EmbeddedServer.start(data)).hasMessageContaining("password is missing");
        } finally {
            Files.move(aside, password);
        }
    }

    @Test
    void aServerThatWillNotStartIsQuoted() throws IOException {
        Path settings = cluster.resolve("postgresql.auto.conf");
        String before = Files.readString(settings);
        Files.writeString(settings, "max_connections = many\n", StandardOpenOption.APPEND);
        try {
            assertThatThrownBy(() -> EmbeddedServer.start(data))
                    .hasMessageContainingAll("did not start", "FATAL", "server.log");
        } finally {
            Files.writeString(settings, before);
        }
    }

    private static void assertStarts() throws SQLException {
        try (EmbeddedServer server = EmbeddedServer.start(data)) {
            assertAnswers(server);
        }
    }

    private static void assertAnswers(EmbeddedServer server) throws SQLException {
        DatabaseLogin login = server.ensureRunning();
        try (Connection connection = DriverManager.getConnection(
                "jdbc:postgresql://127.0.0.1:" + login.port() + "/couplings", DatabaseLogin.NAME, login.password())) {
            assertThat(query(connection, "select current_user")).isEqualTo("couplings");
        }
    }
}
