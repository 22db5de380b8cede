package dev.couplings.sizing.words.internal;

import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads the sizes of keys and keyways in a description, so that none is taken for a shaft. */
final class KeywayReader {
    private static final Vocabulary WORDS = Vocabulary.DRIVE;
    private static final Pattern KEY = Pattern.compile("[ ,]{0,2}(?:(?:with|and|w/) )?(?:an? )?(" + TypedSize.FRACTION
            + ")" + TypedSize.INCH + "? ?key(?:way)?(?!\\p{L})");

    private static final String KEY_SIZE =
            "(?:" + TypedSize.FRACTION + "|\\d{1,2}(?![\\d.,/]?\\d))(?:" + TypedSize.INCH + "| ?mm)?";

    /** A keyway's size. One that stands alone before the word is {@link #KEY}'s. */
    private static final Pattern KEYWAY = Pattern.compile(
            WORDS.regex("shaft.key") + "[ :=]{1,3}(" + KEY_SIZE + ")(?: ?x ?" + KEY_SIZE + ")?|(?<![\\d/-])(" + KEY_SIZE
                    + ") ?x ?" + KEY_SIZE + " " + WORDS.regex("shaft.key") + "(?![ :=]{1,3}\\d)");

    private static final Pattern TO_KEYWAY = Pattern.compile("[ ,(]{0,3}(?:(?:with|and|w/) )?(?:an? )?");

    private final UnreadText text;
    private List<MatchResult> keyways = List.of();

    KeywayReader(UnreadText text) {
        this.text = text;
    }

    /** Finds the keyways and passes over them. In "key 28 shaft", where {@code shaftAfter} matches, the size is the shaft's. */
    void find(Pattern shaftAfter) {
        keyways = text.find(KEYWAY).stream()
                .filter(keyway -> keyway.group(2) != null || text.after(keyway.end(), shaftAfter) == null)
                .toList();
        keyways.forEach(keyway -> text.passOver(TextSpan.of(keyway)));
    }

    /** Reads the keyway right after an inch shaft, and returns it as the field takes it: " x 1/4". Empty if there is none. */
    String readWidth(int position) {
        MatchResult key = keyways.stream()
                .filter(keyway -> keyway.start() >= position
                        && TO_KEYWAY
                                .matcher(text.folded().substring(position, keyway.start()))
                                .matches())
                .findFirst()
                .orElse(text.after(position, KEY));
        String width = key == null
                ? ""
                : Objects.requireNonNullElseGet(key.group(1), () -> key.group(2))
                        .replaceFirst("[^\\d/]+$", "");
        if (key == null || !width.contains("/")) {
            return "";
        }
        text.read(TextSpan.of(key));
        return " x " + width;
    }
}
