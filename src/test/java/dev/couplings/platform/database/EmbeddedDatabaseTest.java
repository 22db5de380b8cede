package dev.couplings.platform.database;

import static dev.couplings.platform.database.Probes.query;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;

@QuarkusTest
class EmbeddedDatabaseTest {
    @Inject
    DataSource pool;

    @Test
    void thePoolReachesThePinnedMajorVersion() throws SQLException {
        assertThat(ask("show server_version")).startsWith(PostgresCluster.MAJOR_VERSION + ".");
    }

    @Test
    void theApplicationIsNoSuperuser() throws SQLException {
        assertThat(ask("show is_superuser")).isEqualTo("off");
    }

    @Test
    void theDatabaseKnowsTheCaseOfCzechAndGermanLetters() throws SQLException {
        assertThat(ask("select lower('ČŘÜ')")).isEqualTo("čřü");
    }

    private String ask(String sql) throws SQLException {
        try (Connection connection = pool.getConnection()) {
            return query(connection, sql);
        }
    }
}
