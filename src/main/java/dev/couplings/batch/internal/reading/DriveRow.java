package dev.couplings.batch.internal.reading;

import dev.couplings.catalog.Snapshot;
import dev.couplings.sizing.Duty;
import dev.couplings.sizing.Family;
import dev.couplings.sizing.input.FieldError;
import java.util.List;

/** One row of a list: a duty that can be sized, or all that is wrong with it. */
public sealed interface DriveRow {

    record ValidRow(Family family, Duty duty, Snapshot catalog) implements DriveRow {}

    /** An error's field is empty where the whole row is at fault. */
    record FaultyRow(List<FieldError> errors) implements DriveRow {}
}
