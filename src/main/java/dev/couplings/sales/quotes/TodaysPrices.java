package dev.couplings.sales.quotes;

import dev.couplings.sales.prices.Price;
import dev.couplings.sales.prices.Prices;
import dev.couplings.sales.quotes.content.Part;
import dev.couplings.sales.quotes.content.PriceSource;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Currency;

/** Prices a quote's lines from the lists that are in force today. */
@ApplicationScoped
public class TodaysPrices implements PriceSource {
    private final Prices prices;

    TodaysPrices(Prices prices) {
        this.prices = prices;
    }

    @Override
    public Price price(Part part, int quantity, Currency currency) {
        return prices.price(part.article(), part.extras(), quantity, currency, Quote.today());
    }
}
