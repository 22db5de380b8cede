/** Keeps this replica on the live release. Start at {@code ReleasePoller}. It may use no other feature. */
package dev.couplings.releases.internal.watch;
