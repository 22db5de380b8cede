package dev.couplings.sales.customers;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.util.Currency;

/** The settings of customers. */
@ConfigMapping(prefix = "couplings.customers")
public interface CustomerConfig {
    /** The currency that a new customer starts with. */
    @WithDefault("EUR")
    Currency currency();
}
