/**
 * RA rigid couplings. Start at {@code RaFamily}. It may use catalog, family.hercuflex, family.steel, sizing and text.
 */
package dev.couplings.family.ra;
