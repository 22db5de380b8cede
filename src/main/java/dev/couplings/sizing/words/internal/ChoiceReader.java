package dev.couplings.sizing.words.internal;

import dev.couplings.catalog.Snapshot;
import dev.couplings.sizing.input.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the words that name an option of a field, such as "star-delta" or "diesel". */
record ChoiceReader(UnreadText text, DescriptionDraft draft, Snapshot catalog) {
    private static final Vocabulary WORDS = Vocabulary.DRIVE;
    private static final Pattern NEGATED = Pattern.compile(WORDS.regex("negation") + "[ -](?:an? |on |\\p{L}{2,5} )?$");

    /** The values whose words stand in the text, unless they are denied or part of a phrase that is passed over. */
    List<String> named(String field, List<MatchResult> passedOver) {
        List<String> values = new ArrayList<>();
        for (String value : WORDS.under(field)) {
            for (MatchResult word : text.find(WORDS.pattern(field + "." + value))) {
                if (!isDenied(word)
                        && !isInModelNumber(word)
                        && passedOver.stream()
                                .noneMatch(phrase -> phrase.start() <= word.start() && word.start() < phrase.end())) {
                    text.read(TextSpan.of(word));
                    values.add(value);
                }
            }
        }
        return values.stream().distinct().toList();
    }

    /** Answers the field, or asks which of several values holds. */
    void set(Field.Choice field, List<String> values) {
        draft.setOneOf(
                field,
                values.stream()
                        .flatMap(value -> Stream.ofNullable(field.find(catalog, value)))
                        .toList());
    }

    /** Whether a "no" or "without" stands before the word. */
    boolean isDenied(MatchResult word) {
        return text.before(word.start(), NEGATED) != null;
    }

    /** The "FC" of "C6T17FC2" is no converter. */
    private boolean isInModelNumber(MatchResult word) {
        return word.group().length() <= 2
                && word.start() > 0
                && Character.isDigit(text.folded().charAt(word.start() - 1));
    }
}
