package dev.couplings.sales.quotes;

import static dev.couplings.sales.quotes.Desk.API;
import static dev.couplings.sales.quotes.Desk.api;
import static dev.couplings.sales.quotes.Desk.coupling;
import static dev.couplings.sales.quotes.Desk.draft;
import static dev.couplings.sales.quotes.Desk.errors;
import static dev.couplings.sales.quotes.Desk.issue;
import static dev.couplings.sales.quotes.Desk.page;
import static dev.couplings.sales.quotes.Desk.read;
import static dev.couplings.sales.quotes.Desk.send;
import static dev.couplings.sales.quotes.Desk.unique;
import static org.assertj.core.api.Assertions.assertThat;

import dev.couplings.mail.Outbox;
import dev.couplings.sales.quotes.content.Content;
import dev.couplings.sales.quotes.content.Sizing;
import dev.couplings.testing.Browsing;
import dev.couplings.testing.Mailbox;
import dev.couplings.testing.Staff;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Owners, approvals, and what an ERP fetches. */
@QuarkusTest
class SalesTeamTest {

    @Inject
    QuoteAlerts alerts;

    @Inject
    Outbox outbox;

    private Browsing sales;
    private String name;
    private String address;

    @BeforeEach
    void aSalespersonWithAnAddress() {
        name = Staff.newAccount(false).name();
        address = unique() + "@desk.example";
        sales = Desk.salesperson(name, address);
    }

    @Test
    void aManagerIsAskedApprovesAndIsNoAdmin() {
        String managerName = unique();
        String managerAddress = managerName + "@desk.example";
        Staff.admin()
                .post("/admin/accounts", Map.of("name", managerName, "role", "manager", "newPassword", Staff.PASSWORD));
        Browsing manager = Staff.signedIn(managerName);
        manager.post("/sales/profile?lang=de", Map.of("email", managerAddress));
        manager.get("/sales?lang=en");
        long id = draft();

        assertThat(errors(send(sales, id, "discount-1", "40", "action", "approve")))
                .contains("Only a sales manager");
        page(send(sales, id, "discount-1", "40", "action", "ask-approval"), 200);
        assertThat(Mailbox.await(managerAddress).body()).contains(name, "bittet Sie", Quote.href(id));
        assertThat(manager.page("/sales").select("#agenda-approvals a").eachAttr("href"))
                .contains(Quote.href(id));
        assertThat(sales.page("/sales").select("#agenda-approvals")).isEmpty();

        send(manager, id, "action", "refuse-approval");
        assertThat(Mailbox.await(address).subject()).contains("refused");
        send(sales, id, "action", "ask-approval");
        send(manager, id, "action", "approve");
        assertThat(Mailbox.await(address).body()).contains(managerName, "approved");
        assertThat(manager.page("/sales").select("#agenda-approvals a").eachAttr("href"))
                .doesNotContain(Quote.href(id));
        manager.get("/admin").then().statusCode(403);
        issue(id).then().statusCode(200);
    }

    @Test
    void aSignOffRecordsTheAccountThatGaveIt() {
        long id = draft(unique(), "", coupling(1, "").replace("?", "?thrustKn=1&"));

        page(send(sales, id, "action", "sign-1"), 200);

        assertThat(List.of(read(id, "positions[0].signedOffBy"), read(id, "positions[0].signOffAccount")))
                .containsExactly("Sam Seller", name);
    }

    @Test
    void theFirstPageShowsWhatIsMineDueAndExpiring() {
        long mine = draft();
        long due = draft();
        long expiring = draft();
        send(sales, mine, "owner", name);
        send(sales, due, "owner", name, "action", "issue");
        send(sales, expiring, "owner", name, "days", "3", "action", "issue");
        assertThat(read(due, "followUp")).isEqualTo(Quote.today().plusDays(7).toString());
        assertThat(errors(sales.post(Quote.href(due) + "/follow-up", Map.of("owner", name, "follow-up", "31.2."))))
                .contains("is not a date");
        sales.post(
                Quote.href(due) + "/follow-up",
                Map.of("owner", name, "follow-up", Quote.today().toString()));

        Document first = sales.page("/sales");

        assertThat(first.select("#agenda-due a").eachAttr("href")).containsExactly(Quote.href(due));
        assertThat(first.select("#agenda-expiring a").eachAttr("href")).containsExactly(Quote.href(expiring));
        assertThat(first.select("#agenda-mine a").eachAttr("href"))
                .containsExactly(Quote.href(expiring), Quote.href(due), Quote.href(mine))
                .isEqualTo(sales.page("/sales/quotes?mine=yes")
                        .select("#quotes tbody a")
                        .eachAttr("href"));
    }

    @Test
    void aCouplingThatIsUnsuitableTodayBlocksItsRevisionAndItsOwnerIsToldOnce() {
        long id = draft(unique(), "", coupling(1, ""));
        page(send(sales, id, "owner", name, "action", "issue"), 200);
        // 22 kW at 1500 rpm are 168 Nm with the factor, and 28/38 is rated 95 Nm.
        Desk.store(id, content -> {
            Sizing old = content.sizings().get(1);
            Sizing overloaded = new Sizing(
                    old.name(),
                    old.family(),
                    old.query().replace("powerKw=11", "powerKw=22"),
                    old.release(),
                    old.verdict(),
                    old.checks(),
                    old.codes(),
                    true,
                    null);
            return new Content(
                    content.recipient(),
                    content.conditions(),
                    "",
                    content.lines(),
                    Map.of(1, overloaded),
                    content.lastKey(),
                    content.particulars());
        });

        alerts.checkOpenQuotes();
        alerts.checkOpenQuotes();

        assertThat(outbox.lettersTo(address))
                .singleElement()
                .satisfies(letter -> assertThat(letter.body()).contains("SPIDEX 28/38", Quote.href(id)));
        assertThat(sales.page("/sales").select("#agenda-alerts a").eachAttr("href"))
                .containsExactly(Quote.href(id));
        sales.post(Quote.href(id) + "/revise", Map.of());
        long revision = Desk.shownId(sales);
        assertThat(errors(send(sales, revision, "action", "issue"))).contains("judges SPIDEX 28/38 worse");
        send(sales, revision, "action", "resize-1");
        issue(revision).then().statusCode(200);
        assertThat(read(revision, "positions[0].name")).isEqualTo("SPIDEX 38/45");
    }

    @Test
    void anErpPagesThroughWhatChanged() {
        Instant start = Instant.now().truncatedTo(ChronoUnit.MICROS);
        List<Integer> drafts =
                Stream.generate(Desk::draft).limit(52).map(Long::intValue).toList();
        issue(drafts.get(0));
        sales.post(Quote.href(drafts.get(0)) + "/won", Map.of("purchase-order", "PO 1"));

        JsonPath first = api().get(API + "?status=draft&changedSince=" + start).jsonPath();
        JsonPath second =
                api().urlEncodingEnabled(false).get(first.getString("next")).jsonPath();
        JsonPath won = api().get(API + "?status=won&changedSince=" + start).jsonPath();

        assertThat(first.getList("quotes.id")).isEqualTo(drafts.subList(1, 51));
        assertThat(second.getList("quotes.id")).isEqualTo(drafts.subList(51, 52));
        assertThat(second.getString("next")).isNull();
        assertThat(List.of(won.getString("quotes.purchaseOrder"), won.getString("quotes.lines.net")))
                .containsExactly("[PO 1]", "[[52.47]]");
        assertThat(api().get(API + "?status=sold&changedSince=yesterday&colour=red")
                        .jsonPath()
                        .getList("errors.field"))
                .containsExactlyInAnyOrder("status", "changedSince", "colour");
    }
}
