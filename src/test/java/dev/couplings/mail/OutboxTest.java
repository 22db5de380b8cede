package dev.couplings.mail;

import static org.assertj.core.api.Assertions.assertThat;

import dev.couplings.testing.Await;
import dev.couplings.testing.Browsing;
import dev.couplings.testing.Mailbox;
import dev.couplings.testing.Staff;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import jakarta.mail.MessagingException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

@QuarkusTest
class OutboxTest {
    private static final byte[] FILE = {0, -1, 13, 10, 46};

    @Inject
    Outbox outbox;

    @Inject
    OutboxSender courier;

    private final String to = UUID.randomUUID() + "@example.com";

    @Test
    void aLetterArrivesAsWrittenAndItsSubjectAddsNoHeader() throws MessagingException {
        String body = "Žďár & Søn's <Pumps>\n.\nAfter a lone full stop";
        outbox.enqueue(letter("Nabídka\r\nBcc: other@example.com", body));
        Letter received = Mailbox.await(to);
        assertThat(received.subject()).isEqualTo("Nabídka Bcc: other@example.com");
        assertThat(received.body().strip()).isEqualTo(body);
        assertThat(received.attachments().get(0).bytes()).isEqualTo(FILE);
        assertThat(Mailbox.messages(to).get(0).getHeader("Bcc")).isNull();
    }

    @Test
    void aChangeThatIsRolledBackLeavesNoLetter() {
        QuarkusTransaction.begin();
        outbox.enqueue(letter("Never", ""));
        QuarkusTransaction.rollback();
        assertThat(outbox.lettersTo(to)).isEmpty();
    }

    @Test
    void couriersThatWorkAtOnceSendEachLetterOnce() {
        List<String> subjects = IntStream.range(0, 12).mapToObj(i -> "No. " + i).toList();
        QuarkusTransaction.requiringNew().run(() -> subjects.forEach(subject -> outbox.enqueue(letter(subject, ""))));
        IntStream.range(0, 4)
                .mapToObj(i -> CompletableFuture.runAsync(courier::sendDue, task -> new Thread(task).start()))
                .toList()
                .forEach(CompletableFuture::join);
        assertThat(subjects).map(unused -> Mailbox.await(to).subject()).containsExactlyInAnyOrderElementsOf(subjects);
        assertThat(Mailbox.messages(to)).hasSize(12);
    }

    @Test
    void aLetterThatFailsIsTriedAgainByItself() {
        Mailbox.whileDown(() -> {
            outbox.enqueue(letter("Patient", ""));
            Await.until("the first attempt has failed", () -> row().attempts > 0);
            assertThat(Staff.sales().page(path()).text()).contains("Waiting", "The last attempt failed");
        });
        assertThat(Mailbox.await(to).subject()).isEqualTo("Patient");
    }

    @Test
    void afterTheLastAttemptItStopsUntilStaffSendItAgain() {
        Mailbox.whileDown(() -> {
            enqueueWith("attempts = 23");
            Await.until("the last attempt has failed", () -> row().attempts == 24);
        });
        assertThat(row().dueAt).isNull();
        Browsing sales = Staff.sales();
        assertThat(sales.page("/sales/outbox?unsent=true")
                        .select("tr:contains(" + to + ") .badge")
                        .text())
                .isEqualTo("Stopped");
        sales.post(path() + "/retry", Map.of());
        assertThat(Mailbox.await(to).subject()).isEqualTo("<b>Subject");
    }

    @Test
    void staffReadALetterWithItsAttachmentAndCanStopIt() {
        enqueueWith("dueAt = dueAt + 1 day");
        Browsing sales = Staff.sales();
        Document page = Browsing.html(sales.post(path() + "/stop", Map.of()));
        assertThat(page.select("h1, .badge, .letter").eachText()).containsExactly("<b>Subject", "Stopped", "<i>Body");
        assertThat(sales.get(page.select("a[download]").attr("href")).asByteArray())
                .isEqualTo(FILE);
    }

    @Test
    void theListComesInPagesOfFifty() {
        QuarkusTransaction.requiringNew().run(() -> {
            IntStream.rangeClosed(1, 51).forEach(i -> outbox.enqueue(letter("No. " + i, "")));
            LetterEntity.update("dueAt = null where recipient = ?1", to);
        });
        Browsing sales = Staff.sales();
        Document first = sales.page("/sales/outbox");
        assertThat(first.select("tbody a").eachText())
                .hasSize(50)
                .startsWith("No. 51")
                .endsWith("No. 2");
        assertThat(sales.page(first.select("[rel=next]").attr("href"))
                        .select("tbody a")
                        .eachText())
                .startsWith("No. 1");
        outbox.erase(to);
    }

    @Test
    void lettersAreFoundAndErasedByAddressInAnyCase() {
        enqueueWith("dueAt = null");
        outbox.enqueue(new Letter("other-" + to, "Another's", "", List.of()));
        assertThat(outbox.lettersTo(to.toUpperCase(Locale.ROOT))).hasSize(1);
        outbox.erase(to.toUpperCase(Locale.ROOT));
        assertThat(outbox.lettersTo(to)).isEmpty();
        assertThat(outbox.lettersTo("other-" + to)).hasSize(1);
    }

    @Test
    void aSentLetterIsForgottenAfterNinetyDays() {
        enqueueWith("dueAt = null");
        assertThat(keptWhenSentDaysAgo(89)).isTrue();
        assertThat(keptWhenSentDaysAgo(91)).isFalse();
    }

    private boolean keptWhenSentDaysAgo(int days) {
        Instant sent = Instant.now().minus(Duration.ofDays(days));
        QuarkusTransaction.requiringNew().run(() -> LetterEntity.update("sentAt = ?1 where recipient = ?2", sent, to));
        courier.forgetOldLetters();
        return !outbox.lettersTo(to).isEmpty();
    }

    private void enqueueWith(String assignment) {
        QuarkusTransaction.requiringNew().run(() -> {
            outbox.enqueue(letter("<b>Subject", "<i>Body"));
            LetterEntity.update(assignment + " where recipient = ?1", to);
        });
    }

    private Letter letter(String subject, String body) {
        return new Letter(to, subject, body, List.of(new Letter.Attachment("quote.pdf", "application/pdf", FILE)));
    }

    private LetterEntity row() {
        return QuarkusTransaction.requiringNew()
                .call(() -> LetterEntity.<LetterEntity>find("recipient", to).singleResult());
    }

    private String path() {
        return "/sales/outbox/" + row().id;
    }
}
