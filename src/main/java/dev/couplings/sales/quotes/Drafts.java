package dev.couplings.sales.quotes;

import dev.couplings.sales.customers.Customer;
import dev.couplings.sales.enquiry.Enquiry;
import dev.couplings.sales.enquiry.Item;
import dev.couplings.sales.quotes.content.Conditions;
import dev.couplings.sales.quotes.content.Content;
import dev.couplings.sales.quotes.content.QuoteStatus;
import dev.couplings.sales.quotes.content.Recipient;
import dev.couplings.sizing.input.Refused;
import dev.couplings.text.Text;
import dev.couplings.text.Words;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** Begins, changes and discards drafts. */
@ApplicationScoped
@Transactional
public class Drafts {
    private final Quotes quotes;
    private final NewLines newLines;
    private final TodaysPrices prices;
    private final QuoteConfig config;

    Drafts(Quotes quotes, NewLines newLines, TodaysPrices prices, QuoteConfig config) {
        this.quotes = quotes;
        this.newLines = newLines;
        this.prices = prices;
        this.config = config;
    }

    /** What a draft for this customer starts with. */
    public Content blank(Customer customer) {
        refuseIfErased(customer);
        String name = Words.of(customer.language, false).say(customer.label());
        return Content.empty(
                new Recipient(name, customer.contactName, customer.email, customer.address, customer.language),
                new Conditions(
                        Currency.getInstance(customer.currency),
                        config.vatPercent(),
                        config.validDays(),
                        config.leadTime().orElse(""),
                        config.terms().orElse("")));
    }

    /** Stores a new draft, and its customer too if they are not stored yet. */
    public Quote begin(Customer customer, Content content, String actor) {
        if (customer.id == null) {
            customer.persist();
        }
        Quote quote = new Quote();
        quote.customerId = customer.id;
        quotes.save(quote, content);
        QuoteEvent.log(quote, actor, "created");
        DraftChangeLog.logApprovals(quote, Content.empty(content.recipient(), content.conditions()), actor);
        return quote;
    }

    /** Drafts an enquiry's quotes, once only. Gives the path of the quote, or of the list if it took several. */
    public String fromEnquiry(long enquiryId, String actor, Words staffWords) {
        Enquiry enquiry = Enquiry.<Enquiry>findByIdOptional(enquiryId, LockModeType.PESSIMISTIC_WRITE)
                .orElseThrow(NotFoundException::new);
        List<Quote> known = Quote.list("enquiryId = ?1 and status <> DISCARDED order by id", enquiryId);
        List<Quote> quoted = new ArrayList<>(known);
        if (known.isEmpty()) {
            List<List<Item>> portions = EnquirySplitter.of(enquiry.positions());
            for (List<Item> portion : portions) {
                Quote quote = draftOf(enquiry, portion, actor, staffWords);
                quoted.add(quote);
                if (portions.size() > 1) {
                    QuoteEvent.log(
                            quote, actor, "portion", String.valueOf(quoted.size()), String.valueOf(portions.size()));
                }
            }
            enquiry.status = Enquiry.Status.IN_PROGRESS;
            enquiry.owner = Objects.requireNonNullElse(enquiry.owner, actor);
        }
        Quote latest = quoted.get(quoted.size() - 1);
        return quoted.stream().filter(quote -> quote.previousId == null).count() > 1
                ? "/sales/quotes?customer=" + latest.customerId
                : latest.href();
    }

    private Quote draftOf(Enquiry enquiry, List<Item> items, String actor, Words staffWords) {
        Customer customer = enquiry.customer;
        Quote quote = new Quote();
        quote.customerId = customer.id;
        quote.enquiryId = enquiry.id;
        quote.enquiryReference = enquiry.reference;
        NewLines.Setting setting =
                new NewLines.Setting(Words.of(customer.language, false), staffWords, customer.discountPercent);
        try {
            quotes.save(quote, blank(customer).plus(newLines.of(items, setting), prices));
        } catch (Refused refused) {
            throw Quotes.refusal(refused.reason());
        }
        QuoteEvent.log(quote, actor, "from-enquiry", enquiry.reference);
        return quote;
    }

    /** Drafts the next revision, once only, and gives its id. The issued one stays in force until that is issued. */
    public long revise(long id, String actor) {
        Quote issued = quotes.findAndLock(id);
        Quote known = Quote.find("previousId = ?1 and status <> DISCARDED", id).firstResult();
        if (known != null) {
            return known.id;
        }
        if (!issued.status.mayBecome(QuoteStatus.SUPERSEDED)) {
            throw Quotes.refusal(
                    Text.of("quote.error.state", issued.statusToday().label()));
        }
        refuseIfErased(Customer.findById(issued.customerId));
        Quote draft = new Quote();
        draft.customerId = issued.customerId;
        draft.enquiryId = issued.enquiryId;
        draft.enquiryReference = issued.enquiryReference;
        draft.previousId = id;
        draft.number = issued.number;
        draft.revision = issued.revision + 1;
        quotes.save(draft, issued.content);
        QuoteEvent.log(draft, actor, "revision", Objects.requireNonNull(issued.fullNumber()));
        QuoteEvent.log(issued, actor, "revised");
        return draft.id;
    }

    /** Applies an edit to a draft, and gives its new version. If the edit throws, the draft stays as it was. */
    public int change(long id, int version, String actor, Function<Quote, Content> edit) {
        Quote quote = lockDraftAtVersion(id, version);
        Content before = quote.content;
        Content after = edit.apply(quote);
        if (!after.equals(before)) {
            quotes.save(quote, after);
            DraftChangeLog.log(quote, before, actor);
        }
        return quote.version;
    }

    public void discard(long id, int version, String actor) {
        Quote quote = lockDraftAtVersion(id, version);
        quote.become(QuoteStatus.DISCARDED);
        QuoteEvent.log(quote, actor, "discarded");
    }

    private Quote lockDraftAtVersion(long id, int version) {
        Quote quote = quotes.findAndLock(id);
        if (quote.version != version || quote.status != QuoteStatus.DRAFT) {
            throw new Conflict();
        }
        return quote;
    }

    private static void refuseIfErased(Customer customer) {
        if (customer.erased()) {
            throw Quotes.refusal(Text.of("quote.error.erased"));
        }
    }
}
