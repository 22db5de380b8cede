/**
 * Questions, and the answers as they were typed. Start at {@code Field}, {@code Answers}. It may use catalog and text.
 */
package dev.couplings.sizing.input;
