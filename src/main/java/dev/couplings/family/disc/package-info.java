/** Disc couplings. Start at {@code DiscFamily}. It may use catalog, family.steel, sizing and text. */
package dev.couplings.family.disc;
