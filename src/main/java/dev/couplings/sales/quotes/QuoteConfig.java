package dev.couplings.sales.quotes;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.math.BigDecimal;
import java.util.Optional;

/** The settings of quotes. */
@ConfigMapping(prefix = "couplings.quotes")
public interface QuoteConfig {
    /** In percent. A larger discount needs an admin's approval. */
    @WithDefault("20")
    BigDecimal discountLimit();

    /** What a new draft starts with, as do the settings below. */
    @WithDefault("0")
    BigDecimal vatPercent();

    @WithDefault("30")
    int validDays();

    Optional<String> leadTime();

    Optional<String> terms();
}
