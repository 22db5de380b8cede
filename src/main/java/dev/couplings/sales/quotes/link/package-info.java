/**
 * The page on which a customer accepts or declines a quote. Start at {@code CustomerLinkResource}. It may use
 * platform, sizing and text.
 */
package dev.couplings.sales.quotes.link;
