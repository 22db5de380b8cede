/**
 * Sizes one duty with any family, and compares families. Start at {@code DutyReader}, then {@code Selection} or
 * {@code Comparison}. It may use catalog and text.
 */
package dev.couplings.sizing;
