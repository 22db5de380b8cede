package dev.couplings.spreadsheet.internal.cells;

import java.util.List;

/** A row of the file. {@code cells} ends at the last filled one; {@code width} counts the empty ones after it too. */
public record RawRow(int number, List<RawCell> cells, int width) {

    public static RawRow of(int number, List<RawCell> all) {
        int filled = all.size();
        while (filled > 0 && all.get(filled - 1).isEmpty()) {
            filled--;
        }
        return new RawRow(number, List.copyOf(all.subList(0, filled)), all.size());
    }

    public RawCell at(int column) {
        return column < cells.size() ? cells.get(column) : RawCell.EMPTY;
    }
}
