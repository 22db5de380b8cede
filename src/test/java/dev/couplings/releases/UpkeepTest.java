package dev.couplings.releases;

import static dev.couplings.releases.Edits.DUTY;
import static dev.couplings.testing.Browsing.html;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import dev.couplings.catalog.PrintedTable;
import dev.couplings.sales.enquiry.Items;
import dev.couplings.sizing.input.Answers;
import dev.couplings.sizing.input.Refused;
import dev.couplings.spreadsheet.Heading;
import dev.couplings.spreadsheet.Layout;
import dev.couplings.spreadsheet.Limits;
import dev.couplings.spreadsheet.Sheet;
import dev.couplings.spreadsheet.Workbook;
import dev.couplings.testing.Await;
import dev.couplings.testing.Browsing;
import dev.couplings.testing.Chromium;
import dev.couplings.testing.ReadPdf;
import dev.couplings.testing.Staff;
import dev.couplings.testing.TestCatalog;
import dev.couplings.text.Words;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class UpkeepTest {
    private static final String HOME = "/admin/catalog";
    private static final String FILE = "spidex.ratings.csv";

    @Inject
    Releases releases;

    @Inject
    ReleaseStore store;

    @Inject
    Items items;

    private Browsing visitor;
    private Browsing admin;
    private int before;

    @Singleton
    static class TwoQuotes implements SavedConfigurations {
        @Override
        public List<Saved> open() {
            return List.of(
                    new Saved("Q-tight", "/sales", "spidex", DUTY, 1),
                    new Saved("Q-roomy", "/sales", "spidex", DUTY.replace("=90", "=60"), 1));
        }
    }

    @BeforeEach
    void signIn() {
        visitor = new Browsing();
        admin = Staff.admin();
        before = releases.fresh().release();
    }

    @AfterEach
    void putBack() {
        QuarkusTransaction.requiringNew().run(() -> {
            DraftEntity.<DraftEntity>listAll().forEach(store::delete);
            store.makeLive(before);
        });
        releases.fresh();
    }

    @Test
    void anEditIsReviewedTriedPublishedAndRolledBack() throws Exception {
        Document draft = html(upload(FILE, Edits.ratings("80")));
        String path = admin.location();
        assertThat(draft.select("#changes tbody tr").eachText())
                .containsExactly(
                        "spidex/ratings 92A | 28/38 tkn_nm Cell changed 95 80",
                        "spidex/ratings 92A | 28/38 tkmax_nm Cell changed 190 160");
        assertThat(draft.select("#effect tr:contains(Q-tight) td").eachText())
                .satisfiesExactly(
                        saved -> assertThat(saved).contains("28/38"),
                        now -> assertThat(now).contains("28/38"),
                        then -> assertThat(then).contains("38/45"));
        assertThat(draft.select("#effect").text()).doesNotContain("Q-roomy");
        assertThat(selection("").getString("recommended.size")).isEqualTo("28/38");

        String link = draft.selectFirst("#try a[href^=/select/spidex?]").attr("href");
        String release = link.substring(link.indexOf('?') + 1);
        assertSaysThatItIsADraft(release);
        assertThatThrownBy(() -> items.ofConfiguration("spidex", Answers.parse(DUTY + "&" + release), 1, Words.ENGLISH))
                .isInstanceOfSatisfying(
                        Refused.class,
                        refused ->
                                assertThat(TestCatalog.say(refused.reason())).contains("A draft cannot be enquired"));

        assertThat(html(admin.post(path + "/publish", Map.of()))
                        .select(".headline")
                        .text())
                .endsWith("Live");
        int published = releases.live().release();
        assertThat(selection("").getInt("catalogRelease")).isEqualTo(published).isGreaterThan(before);
        assertThat(selection("").getString("recommended.size")).isEqualTo("38/45");
        visitor.get(link).then().statusCode(422);
        admin.post(path + "/publish", Map.of()).then().statusCode(404);

        Document old = visitor.page("/select/spidex?" + DUTY + "&release=" + before);
        assertThat(old.select("h1").text()).isEqualTo("SPIDEX 28/38");
        assertThat(old.select("#live-answer").text()).contains("release " + published, "SPIDEX 38/45");
        assertThat(visitor.page(old.select("#live-answer a").attr("href"))
                        .select("h1")
                        .text())
                .isEqualTo("SPIDEX 38/45");
        assertThat(visitor.page("/select/spidex?" + DUTY.replace("=90", "=60") + "&release=" + before)
                        .select("#live-answer, #draft-notice"))
                .isEmpty();

        Document overview = html(admin.post(HOME + "/releases/" + before + "/restore", Map.of()));
        assertThat(selection("").getString("recommended.size")).isEqualTo("28/38");
        assertThat(selection("&release=" + published).getString("recommended.size"))
                .isEqualTo("38/45");
        assertThat(overview.select("#history tbody tr").eachText().subList(0, 3))
                .satisfiesExactly(
                        last -> assertThat(last).endsWith("admin Made release " + before + " live again."),
                        publishing -> assertThat(publishing).endsWith("as release " + published + "."),
                        uploading -> assertThat(uploading).contains("admin Made draft", FILE));
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "zip"})
    void exportThenUploadShowsNoDifference(String format) {
        byte[] file = admin.get(
                        admin.page(HOME).select("#live a[href$=" + format + "]").attr("href"))
                .asByteArray();
        Document draft = html(upload("catalog." + format, file));
        assertThat(draft.select("#changes p").text()).isEqualTo("There is no difference.");
        assertThat(draft.select("#errors, #publish")).isEmpty();
        admin.post(admin.location() + "/publish", Map.of()).then().statusCode(409);
    }

    @Test
    void errorsAreNamedAndBlockPublishing() throws Exception {
        Document draft =
                html(admin.upload(HOME, "file", "<b>mine.csv", Edits.ratings("30"), Map.of("table", Edits.RATINGS)));
        String path = admin.location();
        assertThat(draft.select("#errors tbody tr").eachText())
                .containsExactly(
                        "spidex/ratings 92A | 28/38 tkn_nm 30 is below the 35 of the row before.",
                        "spidex/ratings 92A | 28/38 tkmax_nm 60 is below the 70 of the row before.");
        assertThat(draft.select(".lead").text()).startsWith("<b>mine.csv");
        assertThat(draft.select("#publish, #try")).isEmpty();
        admin.post(path + "/publish", Map.of()).then().statusCode(409);
        assertThat(releases.fresh().release()).isEqualTo(before);
        Sheet report = Workbook.open(
                        "report.xlsx", admin.get(path + "/report.xlsx").asByteArray())
                .tabs()
                .get(0)
                .read(Layout.of(Heading.text("row"), Heading.text("finding")));
        assertThat(report.rows()).extracting(row -> row.text("row")).containsExactly("92A | 28/38", "92A | 28/38");
        admin.post(path + "/discard", Map.of()).then().statusCode(200);
        admin.get(path).then().statusCode(404);
    }

    @Test
    void aDraftWhoseBaseIsNoLongerLiveMustTakeInTheNewerChanges() throws Exception {
        upload(FILE, Edits.ratings("80"));
        String path = admin.location();
        int other = publishElsewhere(Edits.rated(TestCatalog.TABLES, "38/45", "200"));
        assertThat(html(admin.post(path + "/publish", Map.of())
                                .then()
                                .statusCode(409)
                                .extract()
                                .response())
                        .select("#refusal")
                        .text())
                .contains("release " + other + " is live now");

        Document caughtUp = html(admin.post(path + "/catch-up", Map.of()));
        assertThat(caughtUp.select("#changes h2").text()).isEqualTo("Changes from release " + other + " (2 in all)");
        assertThat(caughtUp.select("#changes tbody").text()).contains("95 80");
        assertThat(caughtUp.select("#undone")).isEmpty();

        Document fromOldFile = html(admin.upload(admin.location(), "file", FILE, Edits.ratings("81"), Map.of()));
        assertThat(fromOldFile.select("#undone tbody tr").eachText())
                .containsExactly(
                        "spidex/ratings 92A | 38/45 tkn_nm Cell changed 200 190",
                        "spidex/ratings 92A | 38/45 tkmax_nm Cell changed 400 380");
    }

    @Test
    void aReleaseThatAnotherReplicaPublishedWorksAtOnceAndComesLiveByItself() {
        int number = publishElsewhere(Edits.rated(TestCatalog.TABLES, "28/38", "80"));
        assertThat(selection("&release=" + number).getString("recommended.size"))
                .isEqualTo("38/45");
        Await.until("it is live here", () -> selection("").getInt("catalogRelease") == number);
        for (String unknown : List.of("0", String.valueOf(number + 1), "999999", "draft-" + "x".repeat(43))) {
            visitor.get("/api/v1/selections/spidex?" + DUTY + "&release=" + unknown)
                    .then()
                    .statusCode(422);
        }
    }

    @Test
    void aFamilyThatTheLiveReleaseLacksIsNotOffered() {
        publishElsewhere(TestCatalog.TABLES.stream()
                .filter(table -> !table.name().startsWith("hercuflex/"))
                .toList());
        assertThat(admin.page(HOME).select(".notice").text()).contains("not offered: HercuFlex");
        assertThat(visitor.page("/").select("a[href=/select/hercuflex]")).isEmpty();
        visitor.get("/select/hercuflex").then().statusCode(404);
        visitor.get("/select/hercuflex?release=1").then().statusCode(200);
    }

    @Test
    void aFileThatCannotBeUsedIsRefusedWithItsReasonAndMakesNoDraft() throws Exception {
        assertThat(refusal(upload(FILE, unreadable())).select("#faults tbody").text())
                .contains("spidex/ratings 92A | 28/38 tkn_nm", "many");
        assertThat(refusal(upload("big.csv", new byte[Limits.UPLOAD_BYTES + 1]))
                        .select("#file-error")
                        .text())
                .contains("20 MB");
        assertThat(refusal(upload("", new byte[0])).select("#file-error").text())
                .contains("Choose a file.");
        Document unknown = refusal(admin.upload(HOME, "file", FILE, Edits.ratings("80"), Map.of("table", "no/such")));
        assertThat(unknown.select("#table-error").text()).contains("“no/such” is not a table");
        assertThat(unknown.select("#drafts")).isEmpty();
    }

    @Test
    void onlyAnAdminMayLookOrAct() {
        Browsing sales = Staff.sales();
        for (String path : List.of("", "/releases/1", "/releases/1/tables.xlsx", "/drafts/1")) {
            sales.get(HOME + path).then().statusCode(403);
        }
        for (String path : List.of("/releases/1/restore", "/drafts/1/publish", "/drafts/1/discard")) {
            sales.post(HOME + path, Map.of()).then().statusCode(403);
        }
    }

    @Test
    @Tag("browser")
    void thePagesAreAccessible() throws IOException {
        Page page = Chromium.open();
        try {
            Staff.signIn(page, "admin");
            page.navigate(HOME);
            for (Map.Entry<String, byte[]> step : List.of(
                    Map.entry("#faults", unreadable()),
                    Map.entry("#errors", Edits.ratings("30")),
                    Map.entry("#publish", Edits.ratings("80")))) {
                page.setInputFiles("#file", new FilePayload(FILE, "text/csv", step.getValue()));
                page.click("#upload");
                page.waitForSelector(step.getKey());
                Chromium.assertAccessible(page);
            }
            page.click("#publish");
            page.waitForURL("**/releases/*");
            page.navigate(HOME + "/releases/" + before);
            Chromium.assertAccessible(page);
        } finally {
            page.context().close();
        }
    }

    private void assertSaysThatItIsADraft(String release) throws IOException {
        for (String page : List.of(
                "/select/spidex?",
                "/compare/shafts?",
                "/compare/shafts?torqueNm=90&speedRpm=1500&applicationFactor=1&")) {
            assertThat(visitor.page(page + release).select("#draft-notice").text())
                    .as(page)
                    .startsWith("Draft catalogue.");
        }
        Document result = visitor.page("/select/spidex?" + DUTY + "&" + release);
        assertThat(result.select("h1").text()).isEqualTo("SPIDEX 38/45");
        assertThat(result.select("#draft-notice")).hasSize(1);
        try (ReadPdf pdf =
                new ReadPdf(visitor.get(result.select("a[href*=datasheet.pdf]").attr("href"))
                        .asByteArray())) {
            assertThat(pdf.text())
                    .contains("SPIDEX 38/45", "Draft catalogue", "DRAFT catalogue, not for ordering")
                    .doesNotContain("Catalogue release");
        }
        assertThat(visitor.get("/select/spidex/drawing.dxf?" + DUTY + "&" + release)
                        .header("Content-Disposition"))
                .contains("filename=\"DRAFT-");
        assertThat(selection("&" + release).getInt("catalogRelease")).isZero();
    }

    private static byte[] unreadable() throws IOException {
        return Edits.csv(Edits.RATINGS, "white,95,", "white,many,");
    }

    private int publishElsewhere(List<PrintedTable> tables) {
        return QuarkusTransaction.requiringNew().call(() -> store.release(store.store(tables), List.of()));
    }

    private Response upload(String name, byte[] file) {
        return admin.upload(HOME, "file", name, file, Map.of());
    }

    private static Document refusal(Response response) {
        return html(response.then().statusCode(422).extract().response());
    }

    private JsonPath selection(String more) {
        return visitor.get("/api/v1/selections/spidex?" + DUTY + more)
                .then()
                .statusCode(200)
                .extract()
                .jsonPath();
    }
}
