/**
 * SPIDEX NBL backlash-free couplings. Start at {@code NblFamily}. It may use catalog, family.spidex, sizing and text.
 */
package dev.couplings.family.nbl;
