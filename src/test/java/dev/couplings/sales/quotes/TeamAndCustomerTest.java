package dev.couplings.sales.quotes;

import static dev.couplings.sales.quotes.Desk.API;
import static dev.couplings.sales.quotes.Desk.WORK;
import static dev.couplings.sales.quotes.Desk.api;
import static dev.couplings.sales.quotes.Desk.coupling;
import static dev.couplings.sales.quotes.Desk.draft;
import static dev.couplings.sales.quotes.Desk.errors;
import static dev.couplings.sales.quotes.Desk.issue;
import static dev.couplings.sales.quotes.Desk.link;
import static dev.couplings.sales.quotes.Desk.page;
import static dev.couplings.sales.quotes.Desk.read;
import static dev.couplings.sales.quotes.Desk.send;
import static dev.couplings.sales.quotes.Desk.unique;
import static org.assertj.core.api.Assertions.assertThat;

import dev.couplings.mail.Outbox;
import dev.couplings.sales.quotes.content.Content;
import dev.couplings.sales.quotes.content.Examples;
import dev.couplings.sales.quotes.content.Sizing;
import dev.couplings.testing.Browsing;
import dev.couplings.testing.Mailbox;
import dev.couplings.testing.ReadPdf;
import dev.couplings.testing.Staff;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Owners, approvals, the customer's terms and their answer, and what an ERP fetches. */
@QuarkusTest
class TeamAndCustomerTest {
    private static final String HUB = "{\"code\": \"GG A28.28H7\", \"quantity\": 1, \"unitPrice\": 500}";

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
        sales = Staff.signedIn(name);
        page(
                sales.post("/sales/profile", Map.of("name", "Sam Seller", "email", address, "phone", "+420 555 0100")),
                200);
    }

    @Test
    void aNewCustomersTermsReachThePaperAndFreightTakesNoStandingDiscount() throws IOException {
        Map<String, String> typed = new HashMap<>(Map.of(
                "company",
                unique(),
                "language",
                "en",
                "currency",
                "EUR",
                "discountPercent",
                "10",
                "vatExemption",
                "reverse-charge",
                "paymentTerms",
                "30 days net",
                "incoterms",
                "DAP Brno",
                "reference",
                "RFQ 4711",
                "add-code",
                "2x GG A28.28H7"));
        Document refused = page(sales.post("/sales/quotes/new", typed), 422);
        assertThat(refused.select("#vatId-error").text()).contains("needs the customer’s VAT ID");
        assertThat(refused.select("#add-code").text()).isEqualTo("2x GG A28.28H7");
        typed.put("vatId", "CZ00000000");
        page(sales.post("/sales/quotes/new", typed), 200);
        long id = Desk.shownId(sales);

        send(
                sales,
                id,
                "add-text",
                "Freight",
                "add-price",
                "50",
                "price-1",
                "500",
                "whole-discount",
                "2",
                "cover",
                "Thank you for your call.");
        page(send(sales, id, "action", "issue"), 200);

        // 2 × 500 less 10 % and 50 are 950, and less 2 % 931.
        assertThat(List.of(read(id, "subtotal"), read(id, "net"), read(id, "gross"), read(id, "customer.vatId")))
                .containsExactly("950.00", "931.00", "931.00", "CZ00000000");
        try (ReadPdf pdf = new ReadPdf(sales.get(Quote.href(id) + "/pdf").asByteArray())) {
            assertThat(pdf.text())
                    .contains(
                            "RFQ 4711",
                            "CZ00000000",
                            "Sam Seller",
                            "+420 555 0100",
                            "Thank you for your call.",
                            "-19.00 EUR",
                            "Reverse charge",
                            "30 days net",
                            "DAP Brno");
        }
        String free =
                "{\"customer\": {\"id\": %s}, \"lines\": [{\"description\": \"Freight\", \"quantity\": 1, \"unitPrice\": 50}]}";
        assertThat(Desk.create(free.formatted(read(id, "customer.id")))
                        .jsonPath()
                        .getString("net"))
                .isEqualTo("50.00");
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
    void whatCannotBePrintedBlocksIssuingWithItsCharactersNamed() {
        long id = draft("上海 Pumps", "", WORK);

        assertThat(errors(send(sales, id, "tag-1", "पंप", "note", "泵", "action", "issue")))
                .contains("Customer has", "上 (U+4E0A), 海 (U+6D77)", "Line 1: Tag has", "प (U+092A)")
                .doesNotContain("泵");
        assertThat(page(send(sales, id, "name", "משאבות Pumps", "tag-1", "", "contact", "王", "action", "issue"), 422)
                        .select("#error-summary a")
                        .eachAttr("href"))
                .containsExactly("#contact");
        page(send(sales, id, "contact", "", "action", "issue"), 200);
    }

    @Test
    void theMailHasACopyAndIsSentAgain() throws Exception {
        String buyer = unique() + "@pumps.example";
        String colleague = unique() + "@pumps.example";
        long id = draft(unique(), buyer, WORK);

        page(send(sales, id, "copy-to", colleague, "action", "issue"), 200);
        byte[] pdf = Mailbox.await(colleague).attachments().get(0).bytes();
        assertThat(Mailbox.messages(colleague).get(0).getHeader("Cc")).containsExactly(colleague);
        Mailbox.await(buyer);
        assertThat(errors(sales.post(Quote.href(id) + "/mail", Map.of("email", "nobody"))))
                .contains("is not a mail address");
        page(sales.post(Quote.href(id) + "/mail", Map.of("email", buyer)), 200);

        assertThat(Mailbox.await(buyer).attachments().get(0).bytes()).isEqualTo(pdf);
    }

    @Test
    void theCustomerChoosesAnAlternativeAndWinningCanBeUndone() {
        long id = draft(unique(), "", HUB + "," + WORK + "," + HUB.replace("500", "700, \"alternative\": true"));
        issue(id);
        Browsing customer = new Browsing();
        assertThat(customer.page(link(id)).text()).contains("Alternative to no. 1");
        // 500 or 700 for the hub and 52.47 for the work, with 19 % VAT.
        assertThat(customer.page(link(id)).select("#choice-1 option").eachText())
                .satisfiesExactly(
                        offered -> assertThat(offered).contains("total", "657.44"),
                        other -> assertThat(other).contains("total", "895.44"));
        page(customer.post(link(id) + "/accept", Map.of("name", "Pat", "choice-1", "2")), 422);

        page(
                customer.post(
                        link(id) + "/accept", Map.of("name", "Pat", "choice-1", "3", "purchase-order", "PO 88123")),
                200);

        assertThat(List.of(read(id, "net"), read(id, "purchaseOrder"), read(id, "lines.alternative")))
                .containsExactly("752.47", "PO 88123", "[true, false, false]");
        assertThat(sales.page("/sales/quotes?q=88123").select("#quotes tbody a").eachAttr("href"))
                .contains(Quote.href(id));
        page(sales.post(Quote.href(id) + "/reopen", Map.of()), 200);
        assertThat(List.of(read(id, "status"), read(id, "net"))).containsExactly("issued", "552.47");
        assertThat(read(id, "purchaseOrder")).isNull();
    }

    @Test
    void aWonEnquiryGetsANewQuote() {
        Browsing buyer = new Browsing().from("192.0.2.117");
        String company = unique();
        buyer.post("/enquiry/add", Map.of("family", "spidex", "query", Examples.DUTY, "remark", "For mixer M-101"));
        buyer.post("/enquiry", Map.of("send", "yes", "name", company, "email", company + "@example.com"));
        String make = sales.page(sales.page("/sales?q=" + company)
                        .select("a[href^=/sales/enquiries/]")
                        .attr("href"))
                .select("form[action*=from-enquiry]")
                .attr("action");
        sales.post(make, Map.of());
        long first = Desk.shownId(sales);
        issue(first);
        sales.post(Quote.href(first) + "/won", Map.of());

        sales.post(make, Map.of());

        assertThat(Desk.shownId(sales)).isNotEqualTo(first);
        assertThat(read(Desk.shownId(sales), "positions.tag")).isEqualTo("[For mixer M-101]");
    }

    @Test
    void aRepeatKeepsTheVatTheDiscountOnTheWholeAndTheTerms() {
        long id = draft();
        send(sales, id, "vat", "21", "whole-discount", "10", "incoterms", "FCA Werdohl");

        long copy = api().post(API + "/" + id + "/copy")
                .then()
                .statusCode(201)
                .extract()
                .jsonPath()
                .getLong("id");

        assertThat(Stream.of("vatPercent", "discountPercent", "incoterms").map(member -> read(copy, member)))
                .containsExactly("21", "10", "FCA Werdohl");
    }

    @Test
    void theCustomerSeesTheCouplingAndItsPartsInPlainWords() {
        long id = draft(unique(), "", coupling(1, ""));
        issue(id);
        Browsing customer = new Browsing();
        Document page = customer.page(link(id));

        assertThat(page.expectFirst(".beneath li").text()).contains("Cast iron hub, ");
        customer.get(page.expectFirst(".statement img").attr("src"))
                .then()
                .statusCode(200)
                .contentType("image/svg+xml");
    }

    @Test
    void aCopyTakesTodaysPricesAndAnotherCustomerNoneOfTheFirstOnesTerms() {
        String listed = read(draft(unique(), "", coupling(2, "")), "positions[0].unitPrice");
        long id = draft(
                unique(),
                "",
                coupling(2, ", \"unitPrice\": 999, \"discountPercent\": 30, \"tag\": \"M-1\"") + "," + WORK);
        issue(id);

        JsonPath same = api().post(API + "/" + id + "/copy")
                .then()
                .statusCode(201)
                .extract()
                .jsonPath();
        JsonPath other = api().contentType("application/json")
                .body("{\"customer\": {\"name\": \"" + unique() + "\"}}")
                .post(API + "/" + id + "/copy")
                .then()
                .statusCode(201)
                .extract()
                .jsonPath();

        assertThat(same.getList("positions.unitPrice"))
                .isEqualTo(other.getList("positions.unitPrice"))
                .containsExactly(listed, "19.99");
        assertThat(same.getString("positions[0].tag")).isEqualTo("M-1");
        assertThat(same.getString("blockers")).contains("30");
        assertThat(other.getList("lines.discountPercent")).containsOnly("0");
        assertThat(other.getString("positions[0].tag")).isNull();
        assertThat(other.getLong("customer.id")).isNotEqualTo(same.getLong("customer.id"));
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
