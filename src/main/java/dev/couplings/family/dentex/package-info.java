/**
 * DENTEX curved-tooth couplings. Start at {@code DentexFamily}. It may use catalog, family.spidex, sizing and text.
 */
package dev.couplings.family.dentex;
