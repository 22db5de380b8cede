/**
 * What the flywheel families share among themselves only. Start at {@code MachineBehindEngine}. It may use catalog,
 * sizing and text.
 */
package dev.couplings.family.flywheel.internal;
