/**
 * Health, metrics, and a log without personal data. Start at {@code DatabaseWatch}, {@code MetricsSetup}. It may use
 * no other feature.
 */
package dev.couplings.platform.watch;
