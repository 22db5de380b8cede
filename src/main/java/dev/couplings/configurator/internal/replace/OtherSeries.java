package dev.couplings.configurator.internal.replace;

import dev.couplings.catalog.Snapshot;
import dev.couplings.sizing.Codes;
import dev.couplings.sizing.OtherCouplings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A series in the table of other couplings. Its name there is its maker, its trade name and the words for its design: "KTR ROTEX steel".
 */
record OtherSeries(String name, String maker, String tradeName, List<String> design) {
    private static final Pattern TOKEN = Pattern.compile("\\p{L}+|\\d+(?:\\.\\d+)?");
    private static final Map<String, String> SYNONYMS = Map.of("ST", "STEEL", "STAHL", "STEEL", "OCEL", "STEEL");

    static List<OtherSeries> all(Snapshot catalog) {
        return catalog.rows(OtherCouplings.TABLE).stream()
                .map(OtherCouplings.Other::series)
                .distinct()
                .map(OtherSeries::of)
                .toList();
    }

    /** The words and numbers of a text, in upper case. */
    static List<String> tokens(String text) {
        return TOKEN.matcher(Codes.tidy(text))
                .results()
                .map(token -> SYNONYMS.getOrDefault(token.group(), token.group()))
                .toList();
    }

    /**
     * The words that follow the trade name, and then those before it; null if the text does not name the series. The name may be
     * written "SG-M", "SG M" or "SGM". One of a single letter needs its maker or a size right after it, or may be left out beside the maker.
     */
    @Nullable
    List<String> around(List<String> typed) {
        List<String> parts = tokens(tradeName);
        boolean oneLetter = tradeName.length() == 1;
        for (List<String> spelling :
                List.of(parts, List.of(String.join("", parts)), oneLetter ? List.of(maker) : parts)) {
            int at = Collections.indexOfSubList(typed, spelling);
            if (at >= 0) {
                List<String> rest = new ArrayList<>(typed.subList(at + spelling.size(), typed.size()));
                boolean named = !oneLetter
                        || typed.contains(maker)
                        || (!rest.isEmpty() && rest.get(0).matches("[012]\\d\\d"));
                // The nearest first, since only those can belong to the name.
                for (int before = at - 1; before >= 0; before--) {
                    rest.add(typed.get(before));
                }
                rest.remove(maker);
                return named ? rest : null;
            }
        }
        return null;
    }

    private static OtherSeries of(String name) {
        String[] words = (name + "  ").split(" ", 3);
        return new OtherSeries(name, Codes.tidy(words[0]), words[1].isEmpty() ? words[0] : words[1], tokens(words[2]));
    }
}
