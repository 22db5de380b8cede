/**
 * SPIDEX jaw couplings, whose method some other families borrow. Start at {@code SpidexFamily}, {@code JawMethod}. It
 * may use catalog, sizing and text.
 */
package dev.couplings.family.spidex;
