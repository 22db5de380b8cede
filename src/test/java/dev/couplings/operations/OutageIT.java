package dev.couplings.operations;

import static dev.couplings.operations.Trade.ok;
import static org.assertj.core.api.Assertions.assertThat;

import dev.couplings.testing.Await;
import dev.couplings.testing.Browsing;
import dev.couplings.testing.Mailbox;
import dev.couplings.testing.ReadPdf;
import dev.couplings.testing.Staff;
import io.restassured.response.Response;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The database or the mail server fails under a running application. */
@OnTheSite
@Tag("packaged")
class OutageIT {
    private static final String MESSAGE = "Für Žďár, bitte bis Montag";

    private final Site site;
    private final Trade trade;
    private final String email = Trade.newMailAddress();

    OutageIT(Site site) {
        this.site = site;
        trade = new Trade(site.second);
    }

    @Test
    void withoutTheDatabaseSelectionGoesOnAndAFormIsKeptUntilItIsBack() throws IOException {
        Browsing buyer = trade.buyerWithPump();
        String saved = Trade.PUMP + "&release=" + trade.liveRelease();
        Document kept;
        site.relay.cut();
        try {
            Await.until(
                    "the outage is reported", () -> trade.get("/q/health/well").statusCode() == 503);
            assertThat(metrics()).contains("couplings_database_up 0.0");
            for (String path : List.of("/q/health/live", "/q/health/ready", "/", "/catalog")) {
                ok(trade.get(path));
            }
            assertThat(buyer.page("/select/spidex?" + saved).text()).contains("GG A28/38.38H7");
            assertThat(ok(trade.get("/api/v1/selections/spidex?" + saved)).asString())
                    .contains("GG A28/38.38H7");
            try (ReadPdf sheet = new ReadPdf(
                    ok(buyer.get("/select/spidex/datasheet.pdf?" + saved)).asByteArray())) {
                assertThat(sheet.text()).contains("GG A28/38.38H7");
            }

            Response api = trade.tryDraft(email);
            assertThat(api.statusCode()).isEqualTo(503);
            assertThat(api.jsonPath().getString("title")).isEqualTo("The database cannot be reached");

            Response refused = buyer.post("/enquiry", Trade.enquiry(email, MESSAGE));
            assertThat(refused.statusCode()).isEqualTo(503);
            assertThat(refused.header("Retry-After")).containsOnlyDigits();
            kept = Browsing.html(refused);
            assertThat(kept.select("h1").text()).isEqualTo("The database cannot be reached");
        } finally {
            site.relay.mend();
            Await.until("the outage is over", () -> trade.get("/q/health/well").statusCode() == 200);
        }
        String reference = Trade.reference(buyer.post("/enquiry", Trade.fields(kept, "form:has([name=message])")));
        assertThat(site.first.sql("select message from enquiry where sender->>'email' = '" + email + "'"))
                .containsExactly(MESSAGE);
        assertThat(Mailbox.await(email).subject()).contains(reference);
        assertThat(metrics()).contains("couplings_database_up 1.0");
    }

    @Test
    void mailGoesOutOnceTheServerIsBack() {
        Mailbox.whileDown(() -> {
            trade.enquire(email);
            awaitFailure("%");
            assertThat(metrics()).containsPattern("couplings_mail_waiting [1-9]");
        });
        assertThat(Mailbox.await(email).body()).contains("SPIDEX 28/38");
    }

    @Test
    void anAddressThatTheMailServerRefusesStaysOutOfTheLog() throws IOException {
        Mailbox.whileDown(() -> {
            CompletableFuture<Void> refusing;
            try (ServerSocket server = new ServerSocket(site.mailPort, 50, InetAddress.getLoopbackAddress())) {
                refusing = CompletableFuture.runAsync(
                        () -> refuseEveryRecipient(server), work -> new Thread(work).start());
                trade.enquire(email);
                awaitFailure("%" + email + "%");
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            // The port is free for the real server only once this has left its accept().
            refusing.join();
        });
        assertThat(site.logs()).contains("to send letter").doesNotContain(email);
    }

    /** PostgreSQL quotes the whole row that breaks a constraint. */
    @Test
    void aRefusedStatementShowsNoTraceAndLogsNoData() throws IOException {
        Browsing buyer = trade.buyerWithPump();
        Response failed;
        site.first.sql("alter table enquiry add constraint nothing_fits check (false) not valid");
        try {
            failed = buyer.post("/enquiry", Trade.enquiry(email, MESSAGE));
        } finally {
            site.first.sql("alter table enquiry drop constraint nothing_fits");
        }
        assertThat(failed.statusCode()).isEqualTo(500);
        assertThat(failed.asString()).doesNotContain("Exception", "dev.couplings", "nothing_fits");
        assertThat(Trade.fields(Browsing.html(failed), "form:has([name=message])"))
                .containsEntry("message", MESSAGE);
        assertThat(site.logs())
                .contains("SQL state 23514", "at dev.couplings.sales.enquiry.")
                .doesNotContain("buyer-", "Jo Buyer", "Montag", Staff.PASSWORD, Staff.TOKEN, Site.METRICS_TOKEN)
                .doesNotContain(site.first.databasePassword())
                .doesNotContain(buyer.cookies().values());
    }

    private String metrics() {
        return ok(trade.visitor()
                        .with("Authorization", "Bearer " + Site.METRICS_TOKEN)
                        .get("/q/metrics"))
                .asString();
    }

    private void awaitFailure(String like) {
        Await.until(
                "an attempt has failed",
                () -> !site.first
                        .sql("select id from mail_letter where recipient = '" + email + "' and last_error like '" + like
                                + "'")
                        .isEmpty());
    }

    /** As real servers do, it repeats the address in its answer. */
    private static void refuseEveryRecipient(ServerSocket server) {
        try {
            while (!server.isClosed()) {
                Socket client = server.accept();
                new Thread(() -> converse(client)).start();
            }
        } catch (IOException e) {
            assertThat(server.isClosed()).as(e.toString()).isTrue();
        }
    }

    private static void converse(Socket client) {
        try (client) {
            BufferedReader in =
                    new BufferedReader(new InputStreamReader(client.getInputStream(), StandardCharsets.UTF_8));
            PrintStream out = new PrintStream(client.getOutputStream(), true, StandardCharsets.UTF_8);
            out.print("220 ready\r\n");
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                if (line.startsWith("RCPT")) {
                    out.print("550 no such user " + line + "\r\n");
                    return;
                }
                out.print("250 ok\r\n");
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
