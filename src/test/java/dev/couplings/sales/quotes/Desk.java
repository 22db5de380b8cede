package dev.couplings.sales.quotes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.couplings.sales.quotes.content.Content;
import dev.couplings.sales.quotes.content.Examples;
import dev.couplings.testing.Browsing;
import dev.couplings.testing.Staff;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.jsoup.Connection;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.FormElement;

/** What the tests of quotes do again and again. */
final class Desk {
    static final String API = "/api/v1/quotes";
    static final String WORK = """
            {"description": "Fitting", "quantity": 3, "unitPrice": "19.99", "discountPercent": "12.5"}""";

    private Desk() {}

    /** A word that no other test has, and that a search finds. */
    static String unique() {
        return "n" + UUID.randomUUID().toString().substring(0, 8);
    }

    static RequestSpecification api() {
        return RestAssured.given().header("Authorization", "Bearer " + Staff.TOKEN);
    }

    static Response create(String body) {
        return api().contentType("application/json")
                .body(body.getBytes(StandardCharsets.UTF_8))
                .post(API);
    }

    static String body(String customer, String email, String lines) {
        return """
                {"customer": {"name": "%s", "email": "%s"}, "currency": "EUR", "vatPercent": "19", "lines": [%s]}""".formatted(customer, email, lines);
    }

    static long draft(String customer, String email, String lines) {
        return create(body(customer, email, lines))
                .then()
                .statusCode(201)
                .extract()
                .jsonPath()
                .getLong("id");
    }

    static long draft() {
        return draft(unique(), "", WORK);
    }

    /** A line of an API request for SPIDEX 28/38: two hubs and a spider. Further members follow the quantity. */
    static String coupling(int quantity, String more) {
        return "{\"configuration\": \"/select/spidex?" + Examples.DUTY + "\", \"quantity\": " + quantity + more + "}";
    }

    static String errors(Response refused) {
        return page(refused, 422).select("#error-summary").text();
    }

    /** Rewrites what is stored, as an earlier version or method would have left it. */
    static void store(long id, UnaryOperator<Content> change) {
        QuarkusTransaction.requiringNew().run(() -> {
            Quote quote = Quote.findById(id);
            quote.store(change.apply(quote.content));
        });
    }

    static Response issue(long id) {
        return api().post(API + "/" + id + "/issue");
    }

    static String read(long id, String field) {
        return api().get(API + "/" + id).jsonPath().getString(field);
    }

    static String link(long id) {
        return URI.create(read(id, "customerLink")).getPath();
    }

    /** The editor's fields as a browser would send them. */
    static Map<String, String> form(Document page, String... changes) {
        Map<String, String> fields = new LinkedHashMap<>();
        for (Connection.KeyVal field : ((FormElement) page.expectFirst("#draft")).formData()) {
            fields.put(field.key(), field.value());
        }
        page.select("#draft textarea").forEach(area -> fields.put(area.attr("name"), area.wholeText()));
        fields.remove("action");
        for (int at = 0; at < changes.length; at += 2) {
            fields.put(changes[at], changes[at + 1]);
        }
        return fields;
    }

    static Response send(Browsing staff, long id, String... changes) {
        return staff.post(Quote.href(id), form(staff.page(Quote.href(id)), changes));
    }

    static Document page(Response response, int status) {
        assertThat(response.statusCode()).as(response.asString()).isEqualTo(status);
        return Browsing.html(response);
    }

    static long shownId(Browsing staff) {
        return Long.parseLong(staff.location().replaceAll("\\?.*", "").replaceAll("\\D", ""));
    }

    /** Signs an account in, and gives it the name Sam Seller, a phone number and this mail address. */
    static Browsing salesperson(String account, String address) {
        Browsing sales = Staff.signedIn(account);
        page(
                sales.post("/sales/profile", Map.of("name", "Sam Seller", "email", address, "phone", "+420 555 0100")),
                200);
        return sales;
    }
}
