package dev.couplings.sales.quotes;

import dev.couplings.sales.quotes.content.Content;
import dev.couplings.sales.quotes.content.DraftField;
import dev.couplings.sales.quotes.content.QuoteLine;
import dev.couplings.text.Language;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Writes into the history what an edit did. */
final class DraftChangeLog {
    private DraftChangeLog() {}

    static void log(Quote quote, Content before, String actor) {
        Content after = quote.content;
        Map<String, String> old = DraftField.shown(before, Language.EN);
        DraftField.shown(after, Language.EN).forEach((name, value) -> {
            if (old.containsKey(name) && !value.equals(old.get(name))) {
                String kind = "changed." + DraftField.named(name).orElseThrow().id()
                        + (value.isEmpty() && name.contains("-") ? ".cleared" : "");
                String position =
                        DraftField.position(name, after).map(String::valueOf).orElse("");
                QuoteEvent.log(quote, actor, kind, position, old.get(name), value);
            }
        });
        Map<Integer, QuoteLine> earlier = byKey(before);
        Map<Integer, QuoteLine> later = byKey(after);
        for (QuoteLine line : before.lines()) {
            if (!later.containsKey(line.key())) {
                QuoteEvent.log(quote, actor, "removed", String.valueOf(before.position(line)), name(line));
            }
        }
        for (QuoteLine line : after.lines()) {
            QuoteLine was = earlier.get(line.key());
            String position = String.valueOf(after.position(line));
            if (was == null) {
                QuoteEvent.log(quote, actor, "added", position, name(line));
                continue;
            }
            if (!Objects.equals(was.pricing().listed(), line.pricing().listed())) {
                QuoteEvent.log(quote, actor, "repriced", position);
            }
            if (was.pricing().approvedBy() != null && line.pricing().approvedBy() == null) {
                QuoteEvent.log(quote, actor, "approval-void", position);
            }
        }
        logApprovals(quote, before, actor);
    }

    static void logApprovals(Quote quote, Content before, String actor) {
        Map<Integer, QuoteLine> earlier = byKey(before);
        for (QuoteLine line : quote.content.lines()) {
            QuoteLine was = earlier.get(line.key());
            boolean alreadyApproved = was != null
                    && was.pricing().approvedBy() != null
                    && was.pricing()
                                    .concessionPercent()
                                    .compareTo(line.pricing().concessionPercent())
                            >= 0;
            if (line.pricing().approvedBy() != null && !alreadyApproved) {
                BigDecimal percent = line.pricing()
                        .concessionPercent()
                        .setScale(2, RoundingMode.UP)
                        .stripTrailingZeros();
                QuoteEvent.log(
                        quote,
                        actor,
                        "approved",
                        String.valueOf(quote.content.position(line)),
                        percent.toPlainString());
            }
        }
    }

    private static Map<Integer, QuoteLine> byKey(Content content) {
        return content.lines().stream().collect(Collectors.toMap(QuoteLine::key, line -> line));
    }

    private static String name(QuoteLine line) {
        return line.code().isEmpty() ? line.description().lines().findFirst().orElse("") : line.code();
    }
}
