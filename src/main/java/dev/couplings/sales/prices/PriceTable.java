package dev.couplings.sales.prices;

import dev.couplings.sizing.Extra;
import dev.couplings.spreadsheet.Cell;
import dev.couplings.spreadsheet.Export;
import dev.couplings.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A list as a table to be filled in: its entries, and an empty price for every surcharge and part that it lacks. */
final class PriceTable {
    private final String currency;
    private final boolean demo;
    private final Words words;

    private record PricedItem(String family, String article, Extra.@Nullable Kind surcharge) {}

    private PriceTable(String currency, boolean demo, Words words) {
        this.currency = currency;
        this.demo = demo;
        this.words = words;
    }

    static Export template(PriceableParts parts, Words words) {
        return of(List.of(), "", false, parts, words);
    }

    static Export of(List<Entry> entries, String currency, boolean demo, PriceableParts parts, Words words) {
        Map<PricedItem, List<Entry>> breaks = new LinkedHashMap<>();
        Entry.SURCHARGES.forEach(kind -> breaks.put(new PricedItem("", "", kind), new ArrayList<>()));
        parts.all()
                .forEach(part ->
                        breaks.put(new PricedItem(part.family().id(), part.article(), null), new ArrayList<>()));
        for (Entry entry : entries) {
            breaks.computeIfAbsent(
                            new PricedItem(entry.family(), entry.article(), entry.surcharge()),
                            unused -> new ArrayList<>())
                    .add(entry);
        }
        PriceTable table = new PriceTable(currency, demo, words);
        return new Export(
                words.get("prices.sheet"),
                Stream.of(PriceColumn.values())
                        .filter(column -> demo || column != PriceColumn.MADE_UP)
                        .map(PriceColumn::header)
                        .toList(),
                breaks.entrySet().stream()
                        .sorted(Comparator.comparing(each -> each.getKey().surcharge() == null))
                        .flatMap(each -> table.rows(each.getKey(), each.getValue()))
                        .toList(),
                Set.of(PriceColumn.PRICE.header()));
    }

    private Stream<List<Cell>> rows(PricedItem subject, List<Entry> breaks) {
        return breaks.isEmpty()
                ? Stream.of(row(subject, 1, null))
                : breaks.stream()
                        .sorted(Comparator.comparingInt(Entry::fromQuantity))
                        .map(entry -> row(subject, entry.fromQuantity(), entry.amount()));
    }

    private List<Cell> row(PricedItem subject, int fromQuantity, @Nullable BigDecimal amount) {
        Extra.Kind surcharge = subject.surcharge();
        List<Cell> cells = new ArrayList<>(List.of(
                Cell.of(subject.family()),
                Cell.of(subject.article()),
                surcharge == null ? Cell.EMPTY : Cell.of(surcharge.id()),
                Cell.of(BigDecimal.valueOf(fromQuantity)),
                amount == null ? Cell.EMPTY : Cell.of(amount),
                Cell.of(currency),
                surcharge == null ? Cell.EMPTY : Cell.of(words.say(Entry.label(surcharge)))));
        if (demo) {
            cells.add(amount == null ? Cell.EMPTY : Cell.of(words.get("prices.made-up")));
        }
        return cells;
    }
}
