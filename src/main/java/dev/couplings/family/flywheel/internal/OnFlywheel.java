package dev.couplings.family.flywheel.internal;

import dev.couplings.catalog.Figure;
import org.jspecify.annotations.Nullable;

/**
 * How a coupling sits on its flywheel.
 *
 * @param flywheel null where it is not known
 * @param lengthMm from the flywheel's face to the end of the hub
 * @param sinks whether the hub may also slide into the flywheel's recess
 */
public record OnFlywheel(@Nullable String flywheel, Figure lengthMm, boolean sinks) {}
