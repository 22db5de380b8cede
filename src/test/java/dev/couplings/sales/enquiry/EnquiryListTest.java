package dev.couplings.sales.enquiry;

import static dev.couplings.testing.Browsing.html;
import static org.assertj.core.api.Assertions.assertThat;

import dev.couplings.mail.Letter;
import dev.couplings.mail.Outbox;
import dev.couplings.platform.Secrets;
import dev.couplings.releases.Releases;
import dev.couplings.sizing.Extra;
import dev.couplings.sizing.Families;
import dev.couplings.sizing.Family;
import dev.couplings.sizing.Fields;
import dev.couplings.sizing.input.Answers;
import dev.couplings.sizing.input.Refused;
import dev.couplings.testing.Browsing;
import dev.couplings.testing.Mailbox;
import dev.couplings.testing.Staff;
import dev.couplings.text.Language;
import dev.couplings.text.Text;
import dev.couplings.text.Words;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class EnquiryListTest {
    @Inject
    Items items;

    @Inject
    Families families;

    @Inject
    Releases releases;

    @Inject
    Outbox outbox;

    @Inject
    ExpiredListCleanup oldLists;

    private Buyer buyer;

    @BeforeEach
    void arrive() {
        buyer = new Buyer();
    }

    private Document addFrom(String path) {
        Document asking = buyer.browsing.page(
                buyer.browsing.page(path).expectFirst("a[href^=/enquiry/add]").attr("href"));
        return html(buyer.add(Buyer.filled(asking, "quantity", Map.of())));
    }

    private static List<String> lines(Document page) {
        return page.select(".position .parts li").stream()
                .map(line -> line.select(".quantity, code").text())
                .toList();
    }

    @Test
    void aResultPageSetsNoCookieAndItsButtonPutsTheWholeSetOnTheList() {
        assertThat(buyer.browsing.get("/select/spidex?" + Buyer.PUMP).cookies()).isEmpty();

        Document list = addFrom("/select/spidex?" + Buyer.PUMP);

        assertThat(list.select(".position h2").eachText()).containsExactly("SPIDEX 28/38");
        assertThat(lines(list)).hasSize(3).contains("1 × GG A28/38.38H7", "1 × GG A28.28H7");
        assertThat(list.select(".position a[href*=datasheet.pdf]").attr("href")).contains("size=28/38", "release=");
    }

    @Test
    void aQuantityCountsSetsAndBalancingStaysInTheDescription() {
        String fast =
                "powerKw=11&speedRpm=7101&applicationFactor=1&size=38/45&hubMaterial=GG&spider=92A&driveShaft=30&drivenShaft=30";

        Document list =
                html(buyer.add(Map.of("family", "spidex", "query", fast, "quantity", "3", "description", "forged")));

        assertThat(lines(list)).contains("6 × GG A38.30H7");
        assertThat(list.text()).contains("dynamically balanced").doesNotContain("forged");
        Enquiry sent = QuarkusTransaction.requiringNew()
                .call(() ->
                        Enquiry.<Enquiry>find("reference", buyer.send(Map.of())).singleResult());
        assertThat(sent.items.get(0).description()).endsWith("dynamically balanced");
        assertThat(sent.items.get(0).extras()).contains(Extra.of(Extra.Kind.BALANCING));
    }

    @Test
    void everySizeOfEveryFamilyStaysOneSetAndItsPartsOpenAgainFromWhatIsStored() throws Refused {
        int sets = 0;
        for (Family family : families.all()) {
            for (String size : Families.sizes(family, releases.live())) {
                List<Item> set =
                        items.ofConfiguration(family.id(), Answers.NONE.with(Fields.SIZE, size), 1, Words.ENGLISH);
                List<Item> parts = new ArrayList<>(set);
                parts.addAll(items.ofCode(set.get(0).code(), 1, Words.ENGLISH));

                assertThat(Position.of(set)).hasSize(1);
                for (Item item : parts) {
                    assertThat(items.reworded(item.withDescription("lost"), Words.ENGLISH))
                            .isEqualTo(item);
                }
                sets++;
            }
        }
        assertThat(sets).isGreaterThan(families.all().size());
    }

    @Test
    void theCookieIsHttpOnlyAndAnotherVisitorSeesAnEmptyList() {
        Browsing first = buyer.browsing;
        Response added = first.form(Map.of("code", "GG A38.38H7", "csrf", first.csrfToken()))
                .post("/enquiry/add");
        Buyer guessing = new Buyer();
        guessing.browsing.cookies().put("enquiry", "a".repeat(43));

        assertThat(added.detailedCookie("enquiry").isHttpOnly()).isTrue();
        assertThat(lines(guessing.browsing.page("/enquiry"))).isEmpty();
        guessing.addPump(1);
        assertThat(guessing.browsing.cookies().get("enquiry")).isNotEqualTo("a".repeat(43));
    }

    @Test
    void changingAddingAndRemovingKeepTheContactDetailsThatWereTyped() {
        String key = buyer.addPump(1).expectFirst("[name=remove]").val();

        Document changed = html(
                buyer.submit(buyer.form(Map.of("quantity-" + key, "4", "code", "gg a38.38h7", "codeQuantity", "2"))));
        Document removed = html(buyer.submit(buyer.form(Map.of("remove", key, "name", "Jo <b>"))));

        assertThat(lines(changed)).contains("4 × GG A28.28H7", "2 × GG A38.38H7");
        assertThat(lines(removed)).containsExactly("2 × GG A38.38H7");
        assertThat(removed.select(".position .badge"))
                .as("a spare part has no verdict")
                .isEmpty();
        assertThat(removed.expectFirst("#name").val()).isEqualTo("Jo <b>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-1", "1.5", "10000", "many", ""})
    void aBadQuantityIsRefusedAtItsFieldAndTheListStays(String quantity) {
        String field =
                "quantity-" + buyer.addPump(2).expectFirst("[name=remove]").val();

        Response refused = buyer.submit(buyer.formToSend(Map.of(field, quantity)));

        assertThat(refused.statusCode()).isEqualTo(422);
        assertThat(html(refused).select("#" + field + "-error").text()).contains("from 1 to 9999");
        assertThat(html(refused).expectFirst("#" + field).val()).isEqualTo(quantity);
        assertThat(lines(buyer.browsing.page("/enquiry"))).contains("2 × GG A28.28H7");
    }

    @Test
    void whatCannotBeBuiltOrDoesNotSuitIsRefusedWithItsReason() {
        Map<Map<String, String>, String> reasons = Map.of(
                Map.of("family", "spidex", "query", Buyer.PUMP + "&size=19/24"), "does not suit this drive",
                Map.of("family", "spidex", "query", Buyer.PUMP + "&release=99999"), "is not a catalogue release",
                Map.of("family", "spidex", "query", "powerKw=%"), "cut short",
                Map.of("family", "rope", "query", Buyer.PUMP), "not one of our product families",
                Map.of("family", "disc", "design", "Free text"), "not a design",
                Map.of("code", "GG A38.99H7"), "cannot be built");

        reasons.forEach((fields, reason) -> {
            Response refused = buyer.add(fields);
            assertThat(refused.statusCode()).as(reason).isEqualTo(422);
            assertThat(html(refused).text()).contains(reason);
        });
    }

    @Test
    void aDutyThatNothingFitsAndADesignOnRequestReachTheDeskWithAllThatWasEntered() {
        String huge = "powerKw=11&speedRpm=1500&applicationFactor=1.2&driveShaft=38&ambientC=37&maxDiameterMm=11";
        addFrom("/select/spidex?" + huge);
        addFrom("/compare/shafts?" + huge + "&damping=yes");
        addFrom("/order-code?code=SXCS");
        addFrom("/order-code?code=GG+A38.38H7");
        String reference = buyer.send(Map.of());

        Browsing sales = Staff.sales();
        Document desk = sales.page(
                sales.page("/sales?q=" + reference).expectFirst("tbody th a").attr("href"));

        List<String> positions = desk.select(".position").eachText();
        assertThat(positions).hasSize(4);
        assertThat(positions.subList(0, 2))
                .allSatisfy(text -> assertThat(text).contains("Question to engineering", "11 kW", "37 °C", "11 mm"));
        assertThat(desk.select(".position a[href^=/compare/shafts?]").attr("href"))
                .contains("damping=yes");
        assertThat(positions.get(2)).contains("SXCS", "made on request");
    }

    @Test
    void theMailHasTheReferenceAndTheProductsButNothingThatWasTyped() {
        buyer.add(Map.of("family", "spidex", "query", Buyer.PUMP, "quantity", "2", "remark", "visit-me"));

        String reference = buyer.send(
                Map.of("name", "visit-me", "company", "visit-me", "message", "visit-me", "address", "visit-me"));

        Letter letter = Mailbox.await(buyer.email);
        assertThat(reference).matches("E-\\w{4}-\\w{4}");
        assertThat(letter.subject()).isEqualTo("Your enquiry " + reference);
        assertThat(letter.body()).contains(reference, "2 × SPIDEX 28/38").doesNotContain("visit-me");
        assertThat(lines(buyer.browsing.page("/enquiry"))).isEmpty();
    }

    @Test
    void theMailAndTheNewCustomerTakeTheVisitorsLanguage() {
        buyer.browsing.get("/?lang=de");

        String reference = buyer.sendPump(Map.of());

        assertThat(outbox.lettersTo(buyer.email).get(0).subject())
                .isEqualTo(Words.of(Language.DE, false).say("enquiry.mail.subject", Text.plain(reference)));
        assertThat(Enquiry.<Enquiry>find("reference", reference).singleResult().customer.language)
                .isEqualTo(Language.DE);
    }

    @Test
    void aFormSentSeveralTimesAtOnceOrAgainLaterMakesOneEnquiry() {
        buyer.addPump(1);
        Map<String, String> form = buyer.formToSend(Map.of());

        List<CompletableFuture<Response>> clicks = Stream.generate(
                        () -> CompletableFuture.supplyAsync(() -> buyer.submit(form)))
                .limit(4)
                .toList();
        List<String> references = clicks.stream()
                .map(click -> html(click.join()).expectFirst("#reference").text())
                .distinct()
                .toList();
        buyer.addPump(5);
        Document again = html(buyer.submit(form));

        assertThat(references).containsExactly(again.expectFirst("#reference").text());
        assertThat(again.text()).contains("That is not sent yet");
        assertThat(Enquiry.count("customer.email", buyer.email)).isEqualTo(1);
        assertThat(outbox.lettersTo(buyer.email)).hasSize(1);
        assertThat(lines(buyer.browsing.page("/enquiry"))).contains("5 × GG A28.28H7");
    }

    @Test
    void badContactDetailsAreAllNamedAtOnceAndComeBackAsTyped() {
        buyer.addPump(1);

        Response refused = buyer.submit(buyer.formToSend(Map.of(
                "name",
                "",
                "email",
                "a@example.com\r\nBcc: b@example.com",
                "company",
                "x".repeat(201),
                "phone",
                "1\u00002",
                "message",
                "Two\r\nlines")));

        assertThat(refused.statusCode()).isEqualTo(422);
        Document page = html(refused);
        assertThat(page.select("#error-summary a").eachAttr("href"))
                .containsExactlyInAnyOrder("#name", "#email", "#company", "#phone");
        assertThat(page.select("#email-error").text()).contains("line break");
        assertThat(page.select("#message").text()).contains("Two", "lines");
    }

    @Test
    void anEmptyListCannotBeSent() {
        Response refused = buyer.submit(buyer.formToSend(Map.of()));

        assertThat(refused.statusCode()).isEqualTo(422);
        assertThat(html(refused).select("#error-summary").text()).contains("Your list is empty");
    }

    @Test
    void theEleventhEnquiryOfAnHourMustWaitAndOneMailboxGetsTenMailsADay() {
        for (int sent = 0; sent < 10; sent++) {
            buyer.sendPump(Map.of());
        }
        buyer.addPump(1);

        Response limited = buyer.submit(buyer.formToSend(Map.of("message", "Please hurry")));
        String tagged = buyer.email.replace("@", "+x@");
        new Buyer().sendPump(Map.of("email", tagged));

        assertThat(limited.statusCode()).isEqualTo(429);
        assertThat(limited.header("Retry-After")).isEqualTo("3600");
        assertThat(html(limited).select("#message").text()).isEqualTo("Please hurry");
        assertThat(lines(html(limited))).hasSize(3);
        assertThat(outbox.lettersTo(buyer.email)).hasSize(10);
        assertThat(outbox.lettersTo(tagged)).isEmpty();
    }

    @Test
    void aListIsDeletedThirtyDaysAfterItsLastChange() {
        Buyer recent = new Buyer();
        Map.of(buyer, 31, recent, 29).forEach((each, days) -> {
            each.addPump(1);
            String id = Secrets.hash(each.browsing.cookies().get("enquiry"));
            QuarkusTransaction.requiringNew()
                    .run(() -> EnquiryList.update(
                            "changedAt = ?1 where id = ?2", Instant.now().minus(Duration.ofDays(days)), id));
        });

        oldLists.delete();

        assertThat(lines(buyer.browsing.page("/enquiry"))).isEmpty();
        assertThat(lines(recent.browsing.page("/enquiry"))).hasSize(3);
    }
}
