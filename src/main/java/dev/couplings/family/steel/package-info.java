/**
 * Checks and designations that the disc, gear and rigid couplings share. Start at {@code SteelChecks},
 * {@code Designation}. It may use catalog, sizing and text.
 */
package dev.couplings.family.steel;
