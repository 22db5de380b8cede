package dev.couplings.releases;

import static org.assertj.core.api.Assertions.assertThat;

import dev.couplings.releases.internal.watch.ReleasePoller;
import dev.couplings.testing.Await;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ReleasePollerTest {
    @Test
    void requestsThatWaitShareOneLookAndCauseNone() {
        AtomicInteger looks = new AtomicInteger();
        try (ReleasePoller poller = new ReleasePoller(looks::incrementAndGet)) {
            List<CompletableFuture<Boolean>> answers = new ArrayList<>();
            for (int i = 0; i < 5; i++) {
                answers.add(CompletableFuture.supplyAsync(poller::awaitLook, request -> {
                    Thread thread = new Thread(request);
                    thread.start();
                    Await.until("the request waits", () -> thread.getState() == Thread.State.WAITING);
                }));
            }
            assertThat(looks).hasValue(0);
            poller.poll();
            assertThat(answers).allMatch(CompletableFuture::join);
            assertThat(looks).hasValue(1);
        }
    }

    @Test
    void itOutlivesAnOutage() {
        AtomicBoolean away = new AtomicBoolean(true);
        try (ReleasePoller poller = new ReleasePoller(() -> {
            if (away.get()) {
                throw new SQLException("away");
            }
        })) {
            poller.start(Duration.ofMillis(5));
            Await.until("the outage is seen", poller::failing);
            assertThat(poller.awaitLook()).isFalse();
            away.set(false);
            Await.until("a look succeeds", poller::awaitLook);
        }
    }
}
