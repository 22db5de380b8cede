package dev.couplings.catalog;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Brings a stored release into the shape that is declared today. After a rollback the live release may be older than
 * the application, and an upload over it would else fail for tables and columns that it never touched.
 */
public final class UpToDate {
    private UpToDate() {}

    /** Drops what is no longer declared and adds new columns, empty. A missing table is the shipped one. */
    public static List<PrintedTable> of(List<Table<?>> declarations, List<PrintedTable> stored) {
        Map<String, PrintedTable> tables = PrintedTable.byName(stored);
        List<String> names = declarations.stream().map(Table::name).toList();
        tables.keySet().retainAll(names);
        if (tables.size() < names.size()) {
            CatalogFolder.shipped().read(declarations).forEach(table -> tables.putIfAbsent(table.name(), table));
        }
        declarations.forEach(
                declared -> tables.computeIfPresent(declared.name(), (name, table) -> reshaped(declared, table)));
        return List.copyOf(tables.values());
    }

    private static PrintedTable reshaped(Table<?> declared, PrintedTable table) {
        List<String> wanted = declared.columns().stream().map(Column::name).toList();
        List<String> columns = Stream.concat(table.columns().stream().filter(wanted::contains), wanted.stream())
                .distinct()
                .toList();
        if (columns.equals(table.columns())) {
            return table;
        }
        return new PrintedTable(
                table.name(),
                table.title(),
                table.source(),
                table.note(),
                columns,
                table.rows().stream().map(row -> table.cells(row, columns)).toList(),
                table.marks().stream()
                        .filter(mark -> columns.contains(mark.column())
                                || !table.columns().contains(mark.column()))
                        .toList());
    }
}
