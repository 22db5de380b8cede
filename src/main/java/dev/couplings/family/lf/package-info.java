/**
 * LF torsional couplings. Start at {@code LfFamily}. It may use catalog, family.flywheel, family.spidex, sizing and
 * text.
 */
package dev.couplings.family.lf;
