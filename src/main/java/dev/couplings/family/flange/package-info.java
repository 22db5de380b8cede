/** SPIDEX flange couplings. Start at {@code FlangeFamily}. It may use catalog, family.spidex, sizing and text. */
package dev.couplings.family.flange;
