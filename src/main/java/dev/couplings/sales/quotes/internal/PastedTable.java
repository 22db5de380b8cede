package dev.couplings.sales.quotes.internal;

import dev.couplings.sizing.words.internal.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rewrites the rows of a table that was copied from a spreadsheet or an order, so that each reads as a line of a mail. */
final class PastedTable {
    private static final Vocabulary WORDS = PastedLineParts.WORDS;

    private PastedTable() {}

    /** The lines, with each row under a header that has a quantity as "8 x ROTEX 38". The header is left out. */
    static List<String> rowsAsLines(List<String> lines) {
        List<String> rewritten = new ArrayList<>();
        List<String> header = List.of();
        for (String line : lines) {
            List<String> cells =
                    Stream.of(line.split("\\t", -1)).map(String::strip).toList();
            if (cells.size() > 1 && quantityColumn(cells) >= 0 && line.chars().noneMatch(Character::isDigit)) {
                header = cells;
            } else {
                int quantity = quantityColumn(header);
                boolean row = quantity >= 0
                        && cells.size() > Math.max(1, quantity)
                        && cells.size() <= header.size()
                        && cells.get(quantity).matches("\\d.*");
                rewritten.add(row ? asLine(header, cells, quantity) : line);
            }
        }
        return rewritten;
    }

    private static int quantityColumn(List<String> header) {
        return IntStream.range(0, header.size())
                .filter(at -> WORDS.isIn("quantity", Vocabulary.fold(header.get(at)))
                        || (WORDS.is("pieces", Vocabulary.fold(header.get(at)).replace(".", ""))
                                && !isIn("column.other", header.get(at))))
                .findFirst()
                .orElse(-1);
    }

    private static String asLine(List<String> header, List<String> cells, int quantity) {
        List<String> words = new ArrayList<>();
        words.add(cells.get(quantity).matches("[\\d., ]+") ? cells.get(quantity) + " x" : cells.get(quantity));
        for (int at = 0; at < cells.size(); at++) {
            String cell = cells.get(at);
            boolean number = cell.matches("[\\d.,/ -]*");
            if (at != quantity && !cell.isEmpty() && !saysNothing(header.get(at), cell)) {
                // A bare number takes its meaning from the header: "kW: 11".
                words.add(number ? header.get(at) + ": " + cell + "," : cell);
            }
        }
        return String.join(" ", words);
    }

    /** Whether a cell is a position, a unit, a date, a price or the customer's own number. "Part no." may also hold one of our codes. */
    private static boolean saysNothing(String heading, String cell) {
        return isIn("column.number", heading) ? cell.matches("[\\d./ -]*") : isIn("column.other", heading);
    }

    private static boolean isIn(String meaning, String heading) {
        return WORDS.isIn(meaning, Vocabulary.fold(heading));
    }
}
