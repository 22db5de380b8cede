package dev.couplings.operations;

import static dev.couplings.operations.Trade.ok;
import static org.assertj.core.api.Assertions.assertThat;

import dev.couplings.testing.Await;
import dev.couplings.testing.Browsing;
import io.restassured.response.Response;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** More heavy requests than a replica takes. */
@OnTheSite
@Tag("packaged")
class FloodIT {
    private static final int CONNECTIONS = 16;
    private static final int MOST_ROUNDS = 200;
    private static final String DATASHEET = "/select/spidex/datasheet.pdf?" + Trade.PUMP;

    private final Trade usual;
    private final Trade tight;

    FloodIT(Site site) {
        usual = new Trade(site.first);
        tight = new Trade(site.second);
    }

    @ParameterizedTest
    @ValueSource(strings = {"datasheet.pdf", "drawing.dxf", "model.step"})
    void aFloodOfFilesIsRefusedWhilePagesAreServed(String file) {
        Response refusal = flood(() -> tight.get("/select/spidex/" + file + "?" + Trade.PUMP));
        assertThat(Browsing.html(refusal).select("h1").text()).isEqualTo("We are very busy just now");
    }

    @Test
    void aFloodOfBatchesIsRefusedWhilePagesAreServed() {
        byte[] list = ("family,powerKw,speedRpm,applicationFactor\n" + "spidex,11,1500,1.2\n".repeat(100))
                .getBytes(StandardCharsets.UTF_8);
        Response refusal = flood(() ->
                tight.visitor().request().contentType("text/csv").body(list).post("/api/v1/batches"));
        assertThat(refusal.contentType()).startsWith("application/problem+json");
    }

    @Test
    void theUsualLimitsRefuseNoneOfSixteenConnections() {
        assertThat(atOnce(() -> usual.get(DATASHEET).statusCode() + " "
                                + usual.get(DATASHEET).statusCode())
                        .stream()
                        .map(CompletableFuture::join))
                .containsOnly("200 200");
    }

    /** The tight replica has three places, so a few lost ones would close it for good. */
    @Test
    void requestsThatFailOrHangUpGiveTheirPlaceBack() throws IOException {
        for (int i = 0; i < 8; i++) {
            assertThat(tight.get("/select/none/datasheet.pdf").statusCode()).isEqualTo(404);
        }
        for (int i = 0; i < 8; i++) {
            try (Socket hasty =
                    new Socket(InetAddress.getLoopbackAddress(), tight.address().getPort())) {
                hasty.getOutputStream()
                        .write(("GET " + DATASHEET + " HTTP/1.1\r\nHost: localhost\r\n\r\n")
                                .getBytes(StandardCharsets.UTF_8));
            }
        }
        Await.until("a datasheet is served", () -> tight.get(DATASHEET).statusCode() == 200);
    }

    /** Gives one of the refusals. */
    private Response flood(Supplier<Response> heavy) {
        List<Response> refusals = new CopyOnWriteArrayList<>();
        AtomicBoolean over = new AtomicBoolean();
        List<CompletableFuture<Integer>> flood = atOnce(() -> {
            int round = 0;
            for (; !over.get() && round < MOST_ROUNDS; round++) {
                Response answer = heavy.get();
                if (answer.statusCode() != 200) {
                    refusals.add(answer);
                }
            }
            return round;
        });
        try {
            Await.until("a request is refused", () -> !refusals.isEmpty());
            for (String page : List.of("/", "/select/spidex?" + Trade.PUMP, "/login", "/q/health/ready")) {
                ok(tight.get(page));
            }
            assertThat(flood).as("the flood is still on").anyMatch(connection -> !connection.isDone());
        } finally {
            over.set(true);
            flood.forEach(CompletableFuture::join);
        }
        assertThat(refusals).allSatisfy(refusal -> {
            assertThat(refusal.statusCode()).isEqualTo(503);
            assertThat(refusal.header("Retry-After")).containsOnlyDigits();
        });
        Await.until("the work is taken again", () -> heavy.get().statusCode() == 200);
        return refusals.get(0);
    }

    private static <T> List<CompletableFuture<T>> atOnce(Supplier<T> connection) {
        return Stream.generate(() -> CompletableFuture.supplyAsync(connection, work -> new Thread(work).start()))
                .limit(CONNECTIONS)
                .toList();
    }
}
