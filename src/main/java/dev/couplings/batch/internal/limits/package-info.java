/**
 * Decides whether a costly batch request may go ahead. Start at {@code BatchAdmission}. It may use platform and text.
 */
package dev.couplings.batch.internal.limits;
