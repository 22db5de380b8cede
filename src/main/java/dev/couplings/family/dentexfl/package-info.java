/**
 * DENTEX FL flywheel couplings. Start at {@code DentexFlFamily}. It may use catalog, family.flywheel, sizing and text.
 */
package dev.couplings.family.dentexfl;
