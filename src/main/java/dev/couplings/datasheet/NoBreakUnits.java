package dev.couplings.datasheet;

import dev.couplings.text.Unit;
import dev.couplings.text.Words;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts a no-break space between a number and its unit, so that no line ends between them. */
final class NoBreakUnits {
    private final Pattern gap;

    NoBreakUnits(Words words) {
        String symbols = Stream.of(Unit.values())
                .flatMap(unit -> Stream.of(words.symbol(unit), words.metric().symbol(unit)))
                .filter(symbol -> !symbol.isEmpty())
                .distinct()
                .map(Pattern::quote)
                .collect(Collectors.joining("|"));
        gap = Pattern.compile("(?<=\\d) (?=(?:" + symbols + ")(?!\\p{L}))");
    }

    String tie(String text) {
        return gap.matcher(text).replaceAll("\u00a0");
    }
}
