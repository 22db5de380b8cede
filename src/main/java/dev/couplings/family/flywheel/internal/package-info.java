/** What the flywheel families share among themselves. It is no part of the public interface. */
package dev.couplings.family.flywheel.internal;
