package dev.couplings.sales.quotes.content;

import java.math.BigDecimal;
import java.util.Currency;

/**
 * A quote's commercial conditions. An empty lead time or empty terms are printed as a standard sentence in the
 * recipient's language.
 */
public record Conditions(Currency currency, BigDecimal vatPercent, int validDays, String leadTime, String terms) {}
