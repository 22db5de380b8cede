package dev.couplings.catalog;

import dev.couplings.text.Text;
import java.util.List;

/**
 * One error or warning of the catalogue's lint. An error stops an import; an implausible cell that is marked as
 * doubtful is no error.
 */
public record Finding(boolean error, String table, String row, String column, Text message) {

    public static List<Finding> errors(List<Finding> findings) {
        return findings.stream().filter(Finding::error).toList();
    }

    public Text text() {
        if (row.isEmpty() && column.isEmpty()) {
            return Text.of("lint.at-table", Text.plain(table), message);
        }
        if (column.isEmpty()) {
            return Text.of("lint.at-row", Text.plain(table), Text.plain(row), message);
        }
        return row.isEmpty()
                ? Text.of("lint.at-column", Text.plain(table), Text.plain(column), message)
                : Text.of("lint.at-cell", Text.plain(table), Text.plain(row), Text.plain(column), message);
    }
}
