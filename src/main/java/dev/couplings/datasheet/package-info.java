/**
 * Writes a selection as a PDF datasheet. Start at {@code Datasheet}. It may use drawing, platform, sizing and text.
 */
package dev.couplings.datasheet;
