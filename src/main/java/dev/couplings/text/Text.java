package dev.couplings.text;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;

/** Something to say, not yet in any language: {@link Words} turns it into a string at the edge. */
public sealed interface Text permits Text.Message, Text.Plain, Text.Exact, Text.Wording, Text.Listing, Quantity {

    /** A bundle's message. The key's first segment names the bundle; {0}, {1} … stand for the arguments. */
    record Message(String key, List<Text> arguments) implements Text {}

    /** What is the same in every language: a code, a name, or what the user typed. */
    record Plain(String value) implements Text {}

    /** A decimal with all its places, such as an amount of money. */
    record Exact(BigDecimal value) implements Text {}

    /** English words from the catalogue data, such as a machine's name. The {@link Glossary} translates them. */
    record Wording(String english) implements Text {}

    record Listing(List<? extends Text> items, String separator) implements Text {}

    static Text of(String key) {
        return new Message(key, List.of());
    }

    static Text of(String key, Text... arguments) {
        return new Message(key, List.of(arguments));
    }

    static Text plain(String value) {
        return new Plain(value);
    }

    static Text exact(BigDecimal value) {
        return new Exact(value);
    }

    static Text wording(String english) {
        return new Wording(english);
    }

    static Text list(List<? extends Text> items) {
        return new Listing(items, ", ");
    }

    static Text plainList(Collection<String> items) {
        return plain(String.join(", ", items));
    }

    static Text sentences(Text... items) {
        return new Listing(List.of(items), " ");
    }

    /** What a user typed, cut to a length that a message can quote. */
    static Text quoted(String typed) {
        int most = 40;
        boolean isLong = typed.codePointCount(0, typed.length()) > most;
        return of("text.quoted", plain(isLong ? typed.substring(0, typed.offsetByCodePoints(0, most)) + "…" : typed));
    }
}
