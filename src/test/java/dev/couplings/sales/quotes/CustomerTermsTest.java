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

import dev.couplings.sales.quotes.content.Examples;
import dev.couplings.testing.Browsing;
import dev.couplings.testing.Mailbox;
import dev.couplings.testing.ReadPdf;
import dev.couplings.testing.Staff;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The customer's terms, the paper and mail that they get, their answer, and a repeat. */
@QuarkusTest
class CustomerTermsTest {
    private static final String HUB = "{\"code\": \"GG A28.28H7\", \"quantity\": 1, \"unitPrice\": 500}";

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
}
