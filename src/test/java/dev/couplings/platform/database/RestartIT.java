package dev.couplings.platform.database;

import static dev.couplings.platform.database.Probes.processesFrom;
import static org.assertj.core.api.Assertions.assertThat;

import dev.couplings.operations.Rush;
import dev.couplings.operations.Trade;
import dev.couplings.testing.Await;
import dev.couplings.testing.PackagedApp;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "Java cannot ask a Windows process to stop cleanly")
@Tag("packaged")
class RestartIT {
    @TempDir
    Path home;

    /** One story, because each start that proves a recovery can serve as the victim of the next kill. */
    @Test
    void everyAcknowledgedEnquiryAndQuoteSurvivesEveryKindOfKill() throws Exception {
        Path files = home.resolve("data/postgres/data");
        try (PackagedApp halfway = PackagedApp.launch(home, Map.of())) {
            Await.until(
                    "initdb is at work",
                    () -> Files.exists(files.resolve("draft/PG_VERSION")) || Files.exists(files.resolve("cluster")));
            halfway.kill();
        }

        Rush rush = new Rush();
        try (PackagedApp first = PackagedApp.start(home, Trade.SETTINGS)) {
            try (rush) {
                rush.on(first);
                first.kill();
            }
            assertThat(Await.runs(first.databaseProcess()))
                    .as("the orphaned server lives on")
                    .isTrue();

            try (PackagedApp second = PackagedApp.start(home, Trade.SETTINGS)) {
                assertThat(Await.runs(first.databaseProcess())).isFalse();
                rush.assertAllIsKept(second);
                try (rush) {
                    rush.on(second);
                    killDatabase(second);
                    // More than the old connections could still finish: the application has started a new server.
                    rush.awaitMore(10);
                }
                rush.assertAllIsKept(second);

                second.findDatabase();
                try (rush) {
                    rush.on(second);
                    second.kill();
                    killDatabase(second);
                }
                assertThat(files.resolve("cluster/postmaster.pid")).exists();
            }
        }
        try (PackagedApp third = PackagedApp.start(home, Trade.SETTINGS)) {
            rush.assertAllIsKept(third);
            third.stop();
            assertThat(processesFrom(home)).isEmpty();
            assertThat(files.resolve("server.log"))
                    .content()
                    .contains("automatic recovery in progress", "database system is shut down")
                    .as("the pool closed before the server stopped")
                    .doesNotContain("terminating connection");
        }
        PackagedApp.command(0, home, Map.of(), "backup", "stopped.zip");
        assertThat(processesFrom(home))
                .as("a backup stops the server that it started")
                .isEmpty();
    }

    private static void killDatabase(PackagedApp app) {
        app.databaseProcess().destroyForcibly();
        Await.ended(app.databaseProcess());
    }
}
