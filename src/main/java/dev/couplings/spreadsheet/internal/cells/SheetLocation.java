package dev.couplings.spreadsheet.internal.cells;

import dev.couplings.spreadsheet.Unreadable;
import dev.couplings.text.Text;

/** Names a sheet's rows and cells in messages. The name is empty for a CSV file that came alone. */
public record SheetLocation(String sheet) {

    public Unreadable refuse(Text reason) {
        return new Unreadable(about(reason));
    }

    public Unreadable refuse(int row, Text reason) {
        return new Unreadable(Text.of("text.pair", row(row), reason));
    }

    public Text about(Text message) {
        return sheet.isEmpty() ? message : Text.of("sheet.at.sheet", name(), message);
    }

    public Text row(int row) {
        return sheet.isEmpty()
                ? Text.of("sheet.at.row", number(row))
                : Text.of("sheet.at.sheet-row", name(), number(row));
    }

    public Text cell(int row, int column, String header) {
        Text letters = Text.plain(columnLetters(column));
        Text named = header.isEmpty() ? letters : Text.of("text.aside", letters, Text.quoted(header));
        return sheet.isEmpty()
                ? Text.of("sheet.at.cell", number(row), named)
                : Text.of("sheet.at.sheet-cell", name(), number(row), named);
    }

    /** A for column 0, AA for column 26. */
    public static String columnLetters(int column) {
        return (column < 26 ? "" : columnLetters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    private Text name() {
        return Text.of("text.quoted", Text.plain(sheet));
    }

    private static Text number(int row) {
        return Text.plain(Integer.toString(row));
    }
}
