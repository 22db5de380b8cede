/** LK flywheel couplings. Start at {@code LkFamily}. It may use catalog, family.flywheel, sizing and text. */
package dev.couplings.family.lk;
