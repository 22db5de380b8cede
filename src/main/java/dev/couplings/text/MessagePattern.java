package dev.couplings.text;

import java.util.ArrayList;
import java.util.List;

/** A bundle's message, cut at its placeholders once. Not MessageFormat, which swallows apostrophes. */
final class MessagePattern {

    private final String whole;
    private final String[] pieces;
    private final int[] arguments;

    MessagePattern(String whole) {
        this.whole = whole;
        List<String> cut = new ArrayList<>();
        List<Integer> numbers = new ArrayList<>();
        int from = 0;
        for (int open = whole.indexOf('{'); open >= 0; open = whole.indexOf('{', from)) {
            int close = whole.indexOf('}', open);
            cut.add(whole.substring(from, open));
            numbers.add(Integer.parseInt(whole, open + 1, close, 10));
            from = close + 1;
        }
        cut.add(whole.substring(from));
        pieces = cut.toArray(String[]::new);
        arguments = numbers.stream().mapToInt(Integer::intValue).toArray();
    }

    String whole() {
        return whole;
    }

    int placeholders() {
        return arguments.length;
    }

    /** The words before a placeholder, or after the last one. */
    String piece(int placeholder) {
        return pieces[placeholder];
    }

    /** The number of the argument that fills a placeholder. */
    int argument(int placeholder) {
        return arguments[placeholder];
    }
}
