package dev.couplings.sales.quotes.desk;

import dev.couplings.platform.web.Link;
import dev.couplings.sales.quotes.Quote;
import dev.couplings.sales.quotes.QuoteEvent;
import dev.couplings.sales.quotes.Quotes;
import dev.couplings.sales.quotes.content.Statement;
import dev.couplings.text.Text;
import dev.couplings.text.Words;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** What the staff's page of a quote shows in every state. */
record QuoteSummary(Quote quote, Statement statement, List<Link> revisions, List<HistoryEntry> history) {
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm", Locale.ROOT);

    record HistoryEntry(String when, String who, Text what) {}

    static QuoteSummary of(Quote quote, Quotes quotes, Words words) {
        List<Link> revisions = quotes.revisions(quote).stream()
                .map(other -> new Link(
                        Text.of("text.aside", other.label(), other.statusToday().label()),
                        other.href(),
                        other.id.equals(quote.id)))
                .toList();
        List<HistoryEntry> history = new ArrayList<>();
        for (QuoteEvent event : QuoteEvent.of(quote)) {
            var at = event.at.atZone(ZoneId.systemDefault());
            history.add(
                    new HistoryEntry(words.date(at.toLocalDate()) + " " + CLOCK.format(at), event.actor, event.text()));
        }
        Collections.reverse(history);
        return new QuoteSummary(quote, quote.statement(words), revisions.size() > 1 ? revisions : List.of(), history);
    }
}
