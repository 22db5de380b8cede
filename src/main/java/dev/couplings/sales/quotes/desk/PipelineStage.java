package dev.couplings.sales.quotes.desk;

import dev.couplings.sales.quotes.QuoteList;
import dev.couplings.sales.quotes.QuoteRow;
import dev.couplings.sales.quotes.content.Amounts;
import dev.couplings.sales.quotes.content.QuoteStatus;
import dev.couplings.text.Text;
import dev.couplings.text.Words;
import java.util.Currency;
import java.util.List;

/** One column of the pipeline. Amounts in different currencies are never added up. */
record PipelineStage(QuoteStatus status, long count, List<Text> sums, List<QuoteRow> latest, String href) {
    static final List<QuoteStatus> STATUSES =
            List.of(QuoteStatus.DRAFT, QuoteStatus.ISSUED, QuoteStatus.WON, QuoteStatus.LOST, QuoteStatus.EXPIRED);

    static PipelineStage of(QuoteStatus status, List<QuoteList.Sum> all, List<QuoteRow> latest, Words words) {
        List<QuoteList.Sum> own =
                all.stream().filter(sum -> sum.status() == status).toList();
        return new PipelineStage(
                status,
                own.stream().mapToLong(QuoteList.Sum::count).sum(),
                own.stream()
                        .filter(sum -> sum.net().signum() > 0)
                        .map(sum -> worded(sum, words))
                        .toList(),
                latest,
                QuoteListResource.href(status));
    }

    private static Text worded(QuoteList.Sum sum, Words words) {
        Text money = Text.plain(Amounts.money(sum.net(), Currency.getInstance(sum.currency()), words));
        return sum.demo() ? Text.of("quote.pipeline.demo", money) : money;
    }
}
