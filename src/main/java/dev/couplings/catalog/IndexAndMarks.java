package dev.couplings.catalog;

import dev.couplings.spreadsheet.Cell;
import dev.couplings.spreadsheet.Export;
import dev.couplings.spreadsheet.Heading;
import dev.couplings.spreadsheet.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The two lists that go with the tables: the index of titles and sources, and the marked cells. */
final class IndexAndMarks {
    static final String INDEX = "_tables";
    static final String MARKS = "_marks";

    static final List<Heading> INDEX_COLUMNS = Stream.of("table", "title_en", "source", "note_en")
            .map(name -> Heading.text(name).required())
            .toList();

    static final List<Heading> MARK_COLUMNS = Stream.of(
                    Heading.text("table"),
                    Heading.code("row"),
                    Heading.text("column"),
                    Heading.text("kind"),
                    Heading.code("printed"),
                    Heading.text("reason_en"))
            .map(Heading::required)
            .toList();

    record IndexEntry(String title, String source, String note) {}

    private IndexAndMarks() {}

    static IndexEntry entry(Row row) {
        return new IndexEntry(row.text("title_en"), row.text("source"), row.text("note_en"));
    }

    static Mark mark(Row row) {
        return new Mark(
                row.text("row"),
                row.text("column").toLowerCase(Locale.ROOT),
                row.text("kind").toLowerCase(Locale.ROOT),
                row.text("printed"),
                row.text("reason_en"));
    }

    /** The index and the marks of these tables. {@code folder} ends in a slash, or is empty for a whole release. */
    static List<Export> export(String folder, List<PrintedTable> tables) {
        List<List<Cell>> entries = new ArrayList<>();
        List<List<Cell>> marks = new ArrayList<>();
        for (PrintedTable table : tables) {
            String name = table.name().substring(folder.length());
            entries.add(cells(name, table.title(), table.source(), table.note()));
            for (Mark mark : table.marks()) {
                marks.add(cells(name, mark.row(), mark.column(), mark.kind(), mark.printed(), mark.reason()));
            }
        }
        return List.of(
                new Export(folder + INDEX, names(INDEX_COLUMNS), entries),
                new Export(folder + MARKS, names(MARK_COLUMNS), marks));
    }

    private static List<Cell> cells(String... texts) {
        return Stream.of(texts).map(Cell::of).toList();
    }

    private static List<String> names(List<Heading> headings) {
        return headings.stream().map(Heading::name).toList();
    }
}
