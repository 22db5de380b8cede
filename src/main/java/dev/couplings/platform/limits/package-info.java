/**
 * Limits on how often a visitor may ask, and how many files are made at once. Start at {@code RateLimiter},
 * {@code FileGate}. It may use no other feature.
 */
package dev.couplings.platform.limits;
