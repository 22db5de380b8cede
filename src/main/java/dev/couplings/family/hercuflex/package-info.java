/** HercuFlex gear couplings. Start at {@code HercuflexFamily}. It may use catalog, family.steel, sizing and text. */
package dev.couplings.family.hercuflex;
