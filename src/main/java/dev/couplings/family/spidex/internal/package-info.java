/** What SPIDEX shares with its flange couplings. Start at {@code BoreAndRoomChecks}. It may use sizing. */
package dev.couplings.family.spidex.internal;
