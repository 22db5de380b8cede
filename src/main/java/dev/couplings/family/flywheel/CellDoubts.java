package dev.couplings.family.flywheel;

import dev.couplings.catalog.Mark;
import dev.couplings.catalog.Snapshot;
import dev.couplings.catalog.Table;
import dev.couplings.text.Doubt;
import org.jspecify.annotations.Nullable;

/** Finds the doubt on a catalogue cell that holds words; a number carries its own. */
public final class CellDoubts {
    private CellDoubts() {}

    public static @Nullable Doubt of(Snapshot catalog, Table<?> table, String column, String... key) {
        Mark mark = catalog.printed(table).mark(String.join(" | ", key), column);
        return mark == null ? null : mark.doubt();
    }
}
