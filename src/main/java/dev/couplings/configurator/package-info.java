/**
 * The public pages that lead from the questions to a result. Start at {@code SelectResource}, {@code CompareResource}.
 * It may use catalog, datasheet, drawing, platform, releases, sizing and text.
 */
package dev.couplings.configurator;
