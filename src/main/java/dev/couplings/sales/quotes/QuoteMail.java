package dev.couplings.sales.quotes;

import dev.couplings.mail.Letter;
import dev.couplings.mail.MailAddress;
import dev.couplings.mail.Outbox;
import dev.couplings.platform.BaseUrl;
import dev.couplings.platform.Letterhead;
import dev.couplings.sales.quotes.content.Recipient;
import dev.couplings.text.Text;
import dev.couplings.text.Words;
import jakarta.enterprise.context.ApplicationScoped;
import java.net.URI;
import java.util.List;
import java.util.Objects;

/** The mail about a quote. It goes into the outbox in the caller's transaction. */
@ApplicationScoped
public class QuoteMail {
    private final Outbox outbox;
    private final BaseUrl baseUrl;
    private final Letterhead letterhead;

    QuoteMail(Outbox outbox, BaseUrl baseUrl, Letterhead letterhead) {
        this.outbox = outbox;
        this.baseUrl = baseUrl;
        this.letterhead = letterhead;
    }

    /** The link at which the customer accepts or declines. The quote must be issued. */
    public URI customerLink(Quote quote) {
        return baseUrl.resolve("/quote/" + Objects.requireNonNull(quote.token));
    }

    void toCustomer(Quote quote, byte[] pdf, String actor) {
        Recipient to = quote.content.recipient();
        if (to.email().isEmpty()) {
            return;
        }
        Words words = quote.customerWords();
        Text sender = Text.plain(letterhead.name());
        String body = words.say(
                "quote.mail.body",
                Text.plain(to.contactName().isEmpty() ? to.name() : to.contactName()),
                quote.label(),
                Text.plain(words.date(Objects.requireNonNull(quote.validUntil))),
                Text.plain(customerLink(quote).toString()),
                sender);
        outbox.enqueue(new Letter(
                to.email(),
                words.say(
                        quote.revision == 0 ? "quote.mail.subject" : "quote.mail.subject.revised",
                        quote.label(),
                        sender),
                quote.demo ? words.get("quote.demo") + "\n\n" + body : body,
                List.of(new Letter.Attachment(quote.fileName() + ".pdf", QuoteFiles.MEDIA_TYPE, pdf))));
        QuoteEvent.log(quote, actor, "mailed", to.email());
    }

    /** Tells the company's own address that a customer has answered. It names nobody, so no erasure need find it. */
    void toStaff(Quote quote) {
        if (MailAddress.valid(letterhead.email())) {
            Words words = Words.ENGLISH;
            outbox.enqueue(new Letter(
                    letterhead.email(),
                    words.say("quote.mail.answered.subject", quote.label(), quote.status.label()),
                    words.say(
                            "quote.mail.answered.body",
                            quote.label(),
                            Text.plain(baseUrl.resolve(quote.href()).toString())),
                    List.of()));
        }
    }
}
