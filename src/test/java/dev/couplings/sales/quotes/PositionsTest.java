package dev.couplings.sales.quotes;

import static dev.couplings.sales.quotes.Desk.WORK;
import static dev.couplings.sales.quotes.Desk.coupling;
import static dev.couplings.sales.quotes.Desk.draft;
import static dev.couplings.sales.quotes.Desk.errors;
import static dev.couplings.sales.quotes.Desk.form;
import static dev.couplings.sales.quotes.Desk.issue;
import static dev.couplings.sales.quotes.Desk.page;
import static dev.couplings.sales.quotes.Desk.read;
import static dev.couplings.sales.quotes.Desk.send;
import static dev.couplings.sales.quotes.Desk.unique;
import static org.assertj.core.api.Assertions.assertThat;

import dev.couplings.sales.quotes.content.internal.Particulars;
import dev.couplings.testing.Browsing;
import dev.couplings.testing.ReadPdf;
import dev.couplings.testing.Staff;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A coupling is one position, whatever is done to it in a draft. */
@QuarkusTest
class PositionsTest {
    private Browsing sales;

    @BeforeEach
    void signIn() {
        sales = Staff.sales();
    }

    @Test
    void aCouplingIsOnePositionAndItsPartsStayLines() throws IOException {
        long id = draft(
                unique(),
                "",
                coupling(3, ", \"tag\": \"For mixer M-101\", \"unitPrice\": \"100.01\", \"leadTime\": \"2 weeks\"")
                        + "," + WORK);

        assertThat(read(id, "lines.quantity")).isEqualTo("[6, 3, 3]");
        assertThat(read(id, "positions.quantity")).isEqualTo("[3, 3]");
        assertThat(read(id, "positions.net")).isEqualTo("[300.03, 52.47]");
        assertThat(read(id, "positions.lineIndexes")).isEqualTo("[[0, 1], [2]]");
        page(
                send(
                        sales,
                        id,
                        "couplings-1",
                        "5",
                        "coupling-price-1",
                        "200",
                        "coupling-discount-1",
                        "10",
                        "action",
                        "issue"),
                200);
        assertThat(read(id, "lines.quantity")).isEqualTo("[10, 5, 3]");
        assertThat(read(id, "positions[0].net")).isEqualTo("900.00");
        assertThat(sales.page("/sales/quotes?q=m-101").select("#quotes a").eachAttr("href"))
                .contains(Quote.href(id));
        try (ReadPdf pdf = new ReadPdf(sales.get(Quote.href(id) + "/pdf").asByteArray())) {
            assertThat(pdf.text())
                    .containsSubsequence(
                            "SPIDEX 28/38 · For mixer M-101",
                            "200.00",
                            "900.00",
                            "GG A28/38.38H7",
                            "Lead time: 2 weeks",
                            "Fitting");
        }
    }

    @ParameterizedTest
    @CsvSource({"quantity-1,10", "action,remove-2", "alternative-2,yes"})
    void partsThatMakeNoWholeCouplingsGoOutOnlyAsSpares(String field, String value) throws IOException {
        long id = draft(unique(), "", coupling(3, ""));
        page(send(sales, id, field, value), 200);

        assertThat(errors(send(sales, id, "action", "issue"))).contains("do not make whole couplings");
        issue(id).then().statusCode(422);

        page(send(sales, id, "action", "split-1"), 200);
        issue(id).then().statusCode(200);
        try (ReadPdf pdf = new ReadPdf(sales.get(Quote.href(id) + "/pdf").asByteArray())) {
            assertThat(pdf.text()).contains("not sized for a drive").doesNotContain("Suitable");
        }
    }

    @Test
    void sizingItAgainRestoresAMissingPart() {
        long id = draft(unique(), "", coupling(3, ""));
        send(sales, id, "action", "remove-2");

        page(send(sales, id, "action", "resize-1"), 200);

        assertThat(read(id, "lines.quantity")).isEqualTo("[6, 3]");
        issue(id).then().statusCode(200);
    }

    @Test
    void aSpiderABoreAndADutyAreChangedInPlace() {
        long id = draft(unique(), "", coupling(2, ", \"tag\": \"P-1\", \"discountPercent\": 5") + "," + WORK);

        page(send(sales, id, "duty-spider-1", "98A", "duty-drivenShaft-1", "30"), 200);
        assertThat(read(id, "lines.code"))
                .contains("A28/38.38H7", ".30H7", "98A")
                .doesNotContain("92A");

        // 45 kW at 1500 rpm are 286 Nm, and 344 Nm with the factor. With a 98A spider 38/45 is rated 325 Nm, and 42/55
        // 450 Nm.
        page(send(sales, id, "duty-powerKw-1", "45"), 200);
        assertThat(read(id, "positions[0].name")).isEqualTo("SPIDEX 42/55");
        assertThat(List.of(
                        read(id, "positions.tag"),
                        read(id, "positions.quantity"),
                        read(id, "lines[0].discountPercent")))
                .containsExactly("[P-1, null]", "[2, 3]", "5");

        page(send(sales, id, "duty-words-1", "crusher"), 200);
        assertThat(read(id, "positions[0].configuration"))
                .contains("application=")
                .doesNotContain("applicationFactor");
    }

    @ParameterizedTest
    @CsvSource({
        "duty-size-1,19/24,Nothing fits that",
        "duty-speedRpm-1,fast,not a number",
        "duty-words-1,xyzzy,was not understood",
        "duty-replace-1,XYZ 1,XYZ 1",
        "coupling-price-1,1.250,Enter 1250 or 1.25",
        "couplings-1,1.000,Enter 1000 or 1"
    })
    void aChangeThatCannotBeMadeSaysWhyAndStaysTyped(String field, String value, String message) {
        long id = draft(unique(), "", coupling(2, ""));
        String lines = read(id, "lines");

        Document page = page(send(sales, id, field, value), 422);

        assertThat(page.getElementById(field + "-error").text()).contains(message);
        assertThat(form(page)).containsEntry(field, value);
        assertThat(read(id, "lines")).isEqualTo(lines);
    }

    @Test
    void positionsAreMovedCopiedRemovedAndGivenSpares() {
        long id = draft(unique(), "", WORK + "," + coupling(2, ""));

        send(sales, id, "action", "up-2");
        send(sales, id, "action", "copy-2");
        send(sales, id, "action", "spares");
        assertThat(read(id, "positions.kind")).isEqualTo("[coupling, coupling, text, part]");
        assertThat(read(id, "lines.quantity")).isEqualTo("[4, 2, 4, 2, 3, 4]");
        assertThat(read(id, "lines[5].code")).isEqualTo(read(id, "lines[1].code"));
        assertThat(errors(send(sales, id, "action", "spares"))).contains("has them already");

        send(sales, id, "action", "drop-2");
        assertThat(read(id, "lines.quantity")).isEqualTo("[4, 2, 3, 4]");
    }

    @Test
    void aCouplingWithNoDutyKeepsItsSizeWhenItsSpiderOrBoresChange() {
        long id = draft(unique(), "", "{\"code\": \"SPIDEX 38/45\", \"quantity\": 2}");

        page(send(sales, id, "duty-spider-1", "98A", "duty-driveShaft-1", "28", "duty-drivenShaft-1", "38"), 200);

        assertThat(read(id, "positions[0].name")).isEqualTo("SPIDEX 38/45");
        assertThat(read(id, "lines.description")).contains("98A", ".28H7", ".38H7");
        assertThat(read(id, "positions.quantity")).isEqualTo("[2]");
    }

    @Test
    void aCouplingForAStandardMotorGrowsWithItsDuty() {
        long id = draft(
                unique(),
                "",
                "{\"configuration\": \"/select/spidex?iecMotor=160L-15-1500&applicationFactor=1.2\", \"quantity\": 1}");
        assertThat(read(id, "positions[0].name")).isEqualTo("SPIDEX 38/45");

        // 15 kW at 1500 rpm are 95.5 Nm, and 478 Nm with this factor: more than any spider of 38/45 carries.
        page(send(sales, id, "duty-applicationFactor-1", "5"), 200);

        assertThat(read(id, "positions[0].name")).startsWith("SPIDEX").isNotEqualTo("SPIDEX 38/45");
    }

    @Test
    void aSpareThatNoLongerFitsIsMarked() {
        long id = draft(unique(), "", coupling(2, ""));
        send(sales, id, "action", "spares");

        assertThat(page(send(sales, id, "duty-spider-1", "98A"), 200).text())
                .contains("fits no coupling of this quote now");
    }

    @Test
    void aCheaperAlternativeVoidsAnApproval() {
        long id = draft(
                unique(),
                "",
                "{\"code\": \"GG A28.28H7\", \"quantity\": 1000, \"unitPrice\": 30, \"discountPercent\": 60}");
        assertThat(read(id, "blockers")).isEqualTo("[]");

        send(sales, id, "add-code", "1x GG A28.28H7", "add-alternative", "yes", "action", "add");

        assertThat(read(id, "lines.alternative")).isEqualTo("[false, true]");
        assertThat(read(id, "blockers")).contains("approv");
    }

    @Test
    void aDraftWithNoPositionsStoredOpensWithThemAndKeepsItsTotal() {
        long id = draft(unique(), "", coupling(3, "") + "," + coupling(1, "") + "," + WORK);
        String lines = read(id, "lines");
        String net = read(id, "net");

        Desk.store(id, content -> content.with(Particulars.NONE));

        assertThat(read(id, "positions.quantity")).isEqualTo("[3, 1, 3]");
        issue(id).then().statusCode(200);
        assertThat(List.of(read(id, "lines"), read(id, "net"), read(id, "positions.quantity")))
                .containsExactly(lines, net, "[3, 1, 3]");
    }

    @Test
    void thePreviewAndTheLinksOutOfADraftSaveItFirst() {
        long id = draft();

        Response preview = send(sales, id, "quantity-1", "7", "action", "preview");
        assertThat(preview.header("Refresh")).endsWith(Quote.href(id) + "/pdf");
        page(sales.post(Quote.href(id), form(page(preview, 200), "lead", "Soon", "action", "customer")), 200);

        assertThat(sales.location()).startsWith("/sales/customers/");
        assertThat(form(sales.page(Quote.href(id)))).containsAllEntriesOf(Map.of("quantity-1", "7", "lead", "Soon"));
    }

    @Test
    void unclearWordsHoldAPlaceUntilACodeIsChosen() {
        long id = draft();

        Document page = page(send(sales, id, "add-code", "Dear Sir,\n5x spider 38/45\n2x GG A28.28H7\nRegards"), 200);

        assertThat(page.select("#passed-over").text()).endsWith("Dear Sir, / Regards");
        assertThat(read(id, "blockers")).contains("Line 2 is “price on request”");
        String choice = page.select("#line-2 button:containsOwn(98A)").attr("value");
        page(send(sales, id, "action", choice), 200);
        assertThat(read(id, "lines[1].code")).contains("38/45", "98A");
        assertThat(read(id, "lines.quantity")).isEqualTo("[3, 5, 2]");
    }

    @Test
    void aPriceIsLookedUpWithoutADraft() {
        String amount = read(draft(unique(), "", "{\"code\": \"GG A28.28H7\", \"quantity\": 12}"), "net");
        String newest =
                sales.page("/sales/quotes").expectFirst("#quotes tbody a").attr("href");

        assertThat(sales.page("/sales/price?add-code=12+x+GG+A28.28H7")
                        .select(".statement")
                        .text())
                .contains(amount);
        assertThat(sales.page("/sales/price?add-code=12+x+gg+a38/4")
                        .select("#suggestions button")
                        .eachAttr("data-line"))
                .anyMatch(line -> line.startsWith("12 x GG A38/45"));
        assertThat(sales.page("/sales/quotes").expectFirst("#quotes tbody a").attr("href"))
                .isEqualTo(newest);
    }
}
