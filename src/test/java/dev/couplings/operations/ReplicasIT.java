package dev.couplings.operations;

import static dev.couplings.operations.Trade.ok;
import static org.assertj.core.api.Assertions.assertThat;

import dev.couplings.testing.Await;
import dev.couplings.testing.Browsing;
import dev.couplings.testing.Mailbox;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Two processes on one PostgreSQL behave as one. */
@OnTheSite
@Tag("packaged")
class ReplicasIT {
    private final Site site;
    private final Trade first;
    private final Trade second;

    ReplicasIT(Site site) {
        this.site = site;
        first = new Trade(site.first);
        second = new Trade(site.second);
    }

    @Test
    void aSignInAndASignOutHoldOnBoth() {
        Browsing here = first.admin();
        Browsing there = carriedToSecond(here);
        there.page("/admin");
        assertThat(there.location()).isEqualTo("/admin");

        ok(there.post("/login/out", Map.of()));
        here.page("/admin");
        assertThat(here.location()).startsWith("/login");
    }

    @Test
    void aFormFromOneIsTakenByTheOtherButNotWithAnotherToken() {
        Browsing buyer = first.buyerWithPump();
        Map<String, String> form = Trade.fields(buyer.page("/enquiry"), "form:has([name=timesSent])");
        form.putAll(Trade.enquiry(Trade.newMailAddress(), "Across replicas"));
        Browsing moved = carriedToSecond(buyer);

        Map<String, String> stale = new HashMap<>(form);
        stale.put("csrf", second.visitor().csrfToken());
        assertThat(moved.post("/enquiry", stale).statusCode()).isEqualTo(403);

        String reference = Trade.reference(moved.post("/enquiry", form));
        assertThat(buyer.page("/enquiry/sent").select("#reference").text()).isEqualTo(reference);
    }

    @Test
    void quotesThatAreIssuedOnBothAtOnceAreNumberedWithoutGapOrRepeat() {
        Rush rush = new Rush();
        try (rush) {
            rush.on(site.first, site.second).awaitMore(15);
        }
        assertThat(rush.failures()).isEmpty();
        rush.assertAllIsKept(site.second);
    }

    @Test
    void aReleaseAndItsRollbackReachTheOther() throws Exception {
        int before = first.liveRelease();
        first.publishRating("80");
        Await.until("the second replica has the release", () -> second.liveRelease() > before);
        assertThat(size(second)).as("84 Nm is now too much for 28/38").isEqualTo("38/45");

        ok(second.admin().post("/admin/catalog/releases/" + before + "/restore", Map.of()));
        Await.until("the first replica has gone back", () -> first.liveRelease() == before);
        assertThat(List.of(size(first), size(second))).containsOnly("28/38");
    }

    /** So many fall due at one moment that both replicas are at work on them together. */
    @Test
    void eachLetterIsSentOnce() {
        String to = Trade.newMailAddress();
        site.first.sql("insert into mail_letter (recipient, subject, body, created_at, attempts, due_at)" + " select '"
                + to + "', 'Letter ' || n, 'Hello', now(), 0, now() from generate_series(1, 150) n");
        Await.until(
                "all are sent",
                () -> site.first
                        .sql("select id from mail_letter where sent_at is null and recipient = '" + to + "'")
                        .isEmpty());
        assertThat(Mailbox.messages(to))
                .extracting(message -> message.getSubject())
                .hasSize(150)
                .doesNotHaveDuplicates();
    }

    private Browsing carriedToSecond(Browsing browsing) {
        Browsing moved = second.visitor();
        moved.cookies().putAll(browsing.cookies());
        return moved;
    }

    private static String size(Trade replica) {
        return replica.get("/api/v1/selections/spidex?" + Trade.PUMP).path("recommended.size");
    }
}
