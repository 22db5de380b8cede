/**
 * The one limit on requests that work at the same time. Start at {@code ConcurrencyLimit}. It may use no other
 * feature.
 */
package dev.couplings.platform.limits.internal;
