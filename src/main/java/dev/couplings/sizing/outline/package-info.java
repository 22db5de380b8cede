/**
 * A product's shape and its charts, as data for the drawings. Start at {@code Outline}, {@code Chart}. It may use
 * catalog and text.
 */
package dev.couplings.sizing.outline;
