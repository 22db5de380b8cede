package dev.couplings.sales.quotes.desk;

import dev.couplings.platform.web.Control;
import dev.couplings.sales.quotes.Quote;
import dev.couplings.sales.quotes.content.QuoteStatus;
import dev.couplings.sizing.input.FieldError;
import java.net.URI;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A quote that is no draft any more. {@code conflict} is null unless someone was still editing it. */
record IssuedPage(
        QuoteSummary dossier,
        List<FieldError> errors,
        @Nullable List<UnsavedField> conflict,
        List<LineView> lines,
        List<SizingView> sizings,
        @Nullable URI customerLink,
        Control reason) {

    public Quote quote() {
        return dossier.quote();
    }

    public boolean conflicted() {
        return conflict != null;
    }

    public boolean mayWin() {
        return quote().statusToday().mayBecome(QuoteStatus.WON);
    }

    public boolean mayLose() {
        return quote().statusToday().mayBecome(QuoteStatus.LOST);
    }

    public boolean mayRevise() {
        return quote().statusToday().mayBecome(QuoteStatus.SUPERSEDED);
    }
}
