package dev.couplings.spreadsheet.internal.xlsx;

import dev.couplings.spreadsheet.Cell;
import dev.couplings.spreadsheet.Export;
import dev.couplings.spreadsheet.Limits;
import dev.couplings.spreadsheet.internal.cells.CellInterpreter;
import dev.couplings.spreadsheet.internal.csv.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.dhatim.fastexcel.Worksheet;

/** Writes XLSX row by row. Text columns are formatted as text, so that a code typed into one stays a code. */
public final class XlsxWriter {
    private static final String AS_TEXT = "@";
    private static final int ROWS_A_FLUSH = 500;
    private static final int MOST_PLACES = 30;
    private static final int NARROWEST = 6;
    private static final int WIDEST = 60;

    private XlsxWriter() {}

    public static void write(List<Export> tables, OutputStream out) throws IOException {
        org.dhatim.fastexcel.Workbook book = new org.dhatim.fastexcel.Workbook(out, "Coupling Configurator", "1.0");
        Set<String> names = new HashSet<>();
        for (Export table : tables) {
            String name = Export.sheetName(table.name());
            if (!names.add(name.toLowerCase(Locale.ROOT))) {
                throw new IllegalArgumentException("Two sheets are named " + name);
            }
            write(table, book.newWorksheet(name));
        }
        book.finish();
    }

    private static void write(Export table, Worksheet sheet) throws IOException {
        sheet.freezePane(0, 1);
        for (int column = 0; column < table.header().size(); column++) {
            prepare(table, sheet, column);
        }
        int row = 0;
        for (List<Cell> cells : table.rows()) {
            row++;
            for (int column = 0; column < cells.size(); column++) {
                write(cells.get(column), sheet, row, column);
            }
            if (row % ROWS_A_FLUSH == 0) {
                sheet.flush();
            }
        }
        sheet.finish();
    }

    private static void prepare(Export table, Worksheet sheet, int column) {
        String header = Cell.tidy(table.header().get(column));
        List<Cell> cells = table.rows().stream()
                .map(row -> row.get(column))
                .filter(cell -> !cell.text().isEmpty())
                .toList();
        int longest = cells.stream().mapToInt(cell -> cell.text().length()).reduce(header.length(), Math::max);
        sheet.width(column, Math.min(WIDEST, Math.max(NARROWEST, longest + 3)));
        if (!table.numberColumns().contains(table.header().get(column))
                && cells.stream().noneMatch(Cell.Decimal.class::isInstance)) {
            sheet.style(column).format(AS_TEXT).set();
        }
        text(header, sheet, 0, column);
        sheet.style(0, column).format(AS_TEXT).bold().fillColor("FFE8ECF0").set();
    }

    private static void write(Cell cell, Worksheet sheet, int row, int column) {
        if (!(cell instanceof Cell.Decimal number)) {
            text(Cell.tidy(cell.text()), sheet, row, column);
            return;
        }
        BigDecimal value = number.value();
        if (!number.unit().isEmpty() || value.precision() > CellInterpreter.DIGITS || value.scale() > MOST_PLACES) {
            text(CsvWriter.number(number, '.', false), sheet, row, column);
            return;
        }
        sheet.value(row, column, value);
        // Only a last zero needs a format. Any other would show an edited value rounded to the old one's places.
        if (value.scale() > 0 && value.stripTrailingZeros().scale() < value.scale()) {
            sheet.style(row, column)
                    .format("0." + "0".repeat(value.scale()) + "#".repeat(Math.min(6, MOST_PLACES - value.scale())))
                    .set();
        }
    }

    private static void text(String text, Worksheet sheet, int row, int column) {
        if (text.length() > Limits.CELL_CHARACTERS) {
            throw new IllegalArgumentException("Row " + (row + 1) + " has a text that no XLSX cell can hold");
        }
        if (!text.isEmpty()) {
            sheet.inlineString(row, column, XlsxTexts.escape(text));
            sheet.style(row, column).format(AS_TEXT).set();
        }
    }
}
