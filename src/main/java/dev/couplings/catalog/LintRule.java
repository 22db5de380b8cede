package dev.couplings.catalog;

import dev.couplings.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;

/** A reference or a plausibility rule. The lint applies it only to a table whose cells all have the right type. */
sealed interface LintRule {

    List<RuleBreach> breaches(PrintedTable table, Map<String, PrintedTable> release);

    /** The first cell is the one reported. A doubt marked on any of the cells excuses an implausibility. */
    record RuleBreach(List<CellAddress> cells, Text message, boolean excusable) {}

    record CellAddress(List<String> row, String column) {}

    private static List<CellAddress> cells(List<String> row, List<String> columns) {
        return columns.stream().map(column -> new CellAddress(row, column)).toList();
    }

    record ReferenceRule(List<String> from, String target, List<String> to) implements LintRule {
        @Override
        public List<RuleBreach> breaches(PrintedTable table, Map<String, PrintedTable> release) {
            PrintedTable other = release.get(target);
            Set<List<String>> known = other == null
                    ? Set.of()
                    : other.rows().stream().map(row -> other.cells(row, to)).collect(Collectors.toSet());
            List<RuleBreach> breaches = new ArrayList<>();
            for (List<String> row : table.rows()) {
                List<String> values = table.cells(row, from);
                if (!values.contains("") && !known.contains(values)) {
                    Text message = Text.of("lint.reference", Text.plainList(values), Text.plain(target));
                    breaches.add(new RuleBreach(cells(row, from), message, false));
                }
            }
            return breaches;
        }
    }

    record OneOf(String column, List<String> values) implements LintRule {
        @Override
        public List<RuleBreach> breaches(PrintedTable table, Map<String, PrintedTable> release) {
            return table.rows().stream()
                    .filter(row -> !table.cell(row, column).isEmpty() && !values.contains(table.cell(row, column)))
                    .map(row -> new RuleBreach(
                            List.of(new CellAddress(row, column)),
                            Text.of("lint.one-of", Text.quoted(table.cell(row, column)), Text.plainList(values)),
                            false))
                    .toList();
        }
    }

    record TrendRule(String column, List<String> within, boolean rising) implements LintRule {
        @Override
        public List<RuleBreach> breaches(PrintedTable table, Map<String, PrintedTable> release) {
            List<RuleBreach> breaches = new ArrayList<>();
            Map<List<String>, List<String>> last = new HashMap<>();
            for (List<String> row : table.rows()) {
                String cell = table.cell(row, column);
                List<String> before = cell.isEmpty() ? null : last.put(table.cells(row, within), row);
                if (before == null) {
                    continue;
                }
                String earlier = table.cell(before, column);
                double step = Double.parseDouble(cell) - Double.parseDouble(earlier);
                if (rising ? step < 0 : step > 0) {
                    Text message =
                            Text.of(rising ? "lint.rising" : "lint.falling", Text.plain(cell), Text.plain(earlier));
                    breaches.add(new RuleBreach(
                            List.of(new CellAddress(row, column), new CellAddress(before, column)), message, true));
                }
            }
            return breaches;
        }
    }

    record AscendingRule(List<String> columns) implements LintRule {
        @Override
        public List<RuleBreach> breaches(PrintedTable table, Map<String, PrintedTable> release) {
            List<RuleBreach> breaches = new ArrayList<>();
            for (List<String> row : table.rows()) {
                List<String> filled = columns.stream()
                        .filter(column -> !table.cell(row, column).isEmpty())
                        .toList();
                for (int i = 1; i < filled.size(); i++) {
                    String low = table.cell(row, filled.get(i - 1));
                    String high = table.cell(row, filled.get(i));
                    if (Double.parseDouble(high) <= Double.parseDouble(low)) {
                        Text message = Text.of(
                                "lint.ascending", Text.plain(high), Text.plain(filled.get(i - 1)), Text.plain(low));
                        breaches.add(new RuleBreach(
                                cells(row, List.of(filled.get(i), filled.get(i - 1))), message, true));
                    }
                }
            }
            return breaches;
        }
    }

    record FormulaRule(String formula, List<String> columns, BiPredicate<PrintedTable, List<String>> test)
            implements LintRule {
        @Override
        public List<RuleBreach> breaches(PrintedTable table, Map<String, PrintedTable> release) {
            return table.rows().stream()
                    .filter(row -> !test.test(table, row))
                    .map(row -> new RuleBreach(cells(row, columns), Text.of("lint.formula", Text.plain(formula)), true))
                    .toList();
        }
    }
}
