package dev.couplings.sales.prices;

import dev.couplings.spreadsheet.Heading;
import dev.couplings.spreadsheet.Layout;
import dev.couplings.spreadsheet.Row;
import dev.couplings.spreadsheet.Sheet;
import dev.couplings.spreadsheet.Unreadable;
import dev.couplings.spreadsheet.Workbook;
import dev.couplings.text.Text;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.stream.Stream;

/**
 * A price list as read from a file. With any fault, none of it may be used.
 *
 * @param notes what was passed over
 */
record PriceFile(List<Entry> entries, boolean demo, List<Text> faults, List<Text> notes) {

    static PriceFile read(Workbook file, Currency currency, PriceableParts parts) throws Unreadable {
        Sheet sheet = file.read(layout(currency));
        PriceRows rows = new PriceRows(currency, parts);
        boolean demo = false;
        for (Row row : sheet.rows()) {
            rows.add(row);
            demo |= !row.cell(PriceColumn.MADE_UP.header()).text().isEmpty();
        }
        List<Text> faults = rows.faults();
        if (faults.isEmpty() && rows.entries().stream().allMatch(entry -> entry.surcharge() != null)) {
            faults = List.of(Text.of("prices.fault.no-prices"));
        }
        List<Text> notes = new ArrayList<>(sheet.notes());
        if (!sheet.unknownColumns().isEmpty()) {
            notes.add(Text.of(
                    "prices.unused-columns",
                    Text.list(sheet.unknownColumns().stream()
                            .map(column -> Text.quoted(column.name()))
                            .toList())));
        }
        return new PriceFile(rows.entries(), demo, faults, notes);
    }

    private static Layout layout(Currency currency) {
        return Layout.of(Stream.of(PriceColumn.values())
                .map(column -> heading(column, currency).or(column.labels()))
                .toList());
    }

    private static Heading heading(PriceColumn column, Currency currency) {
        String name = column.header();
        return switch (column) {
            case ARTICLE -> Heading.code(name).required();
            case FAMILY, SURCHARGE, CURRENCY -> Heading.code(name);
            case FROM_QUANTITY -> Heading.number(name);
            case DESCRIPTION, MADE_UP -> Heading.text(name);
            case PRICE ->
                Heading.quantity(name)
                        .required()
                        .or(column.labels().stream()
                                .flatMap(label -> Currencies.signs(currency).map(sign -> label + " (" + sign + ")"))
                                .toList());
        };
    }
}
