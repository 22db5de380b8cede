package dev.couplings.sizing.words.internal;

import dev.couplings.sizing.input.internal.TypedFractions;
import java.text.Normalizer;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A description while it is being read: what has been understood is struck out, and what is left can be listed. */
final class UnreadText {
    /** Stands in for each character that has been read. */
    static final char READ = '\0';

    /** Put before a number's pattern, it keeps the number from beginning inside a word or another number. */
    static final String FIGURE_START = "(?<![\\p{L}\\d]|\\d[.,/])";

    private static final int NEAR = 48;
    private static final Pattern ODD_SPACE = Pattern.compile("[\\p{Z}\\p{Cc}&&[^\\n]]+");
    /** A word that no reader took. The repeat is possessive, since a greedy one overflows the stack on a long word. */
    private static final Pattern LEFT_WORD = Pattern.compile("[\\p{L}\\d](?:[^\\s\\x00,;:()]|,(?=\\d))*+");

    private final String typed;
    private final String folded;
    private final StringBuilder rest;
    private final StringBuilder left;

    UnreadText(String text) {
        typed = ODD_SPACE
                .matcher(TypedFractions.spelledOut(Normalizer.normalize(text, Normalizer.Form.NFC)))
                .replaceAll(" ");
        folded = Vocabulary.fold(typed)
                .replace('⌀', 'ø')
                .replace('×', 'x')
                .replace('–', '-')
                .replace('−', '-')
                .replace('″', '"')
                .replace('”', '"');
        rest = new StringBuilder(folded);
        left = new StringBuilder(typed);
    }

    /** The whole text, folded, whether read or not. */
    String folded() {
        return folded;
    }

    /** The folded text with what has been read struck out. */
    String rest() {
        return rest.toString();
    }

    /** The same as it was typed. */
    String restAsTyped() {
        char[] kept = typed.toCharArray();
        for (int i = 0; i < kept.length; i++) {
            kept[i] = rest.charAt(i) == READ ? READ : kept[i];
        }
        return new String(kept);
    }

    String typed(TextSpan span) {
        return typed.substring(span.start(), span.end());
    }

    List<MatchResult> find(Pattern pattern) {
        return pattern.matcher(rest()).results().toList();
    }

    /** Finds the pattern, and counts each match as read. */
    List<MatchResult> take(Pattern pattern) {
        List<MatchResult> found = find(pattern);
        found.forEach(match -> read(TextSpan.of(match)));
        return found;
    }

    /** The match that ends just before a position; null if there is none. The pattern must end in $. */
    @Nullable
    MatchResult before(int position, Pattern pattern) {
        Matcher matcher = pattern.matcher(rest)
                .region(Math.max(0, position - NEAR), position)
                .useTransparentBounds(true);
        return matcher.find() ? matcher.toMatchResult() : null;
    }

    /** The match that begins at a position; null if there is none. */
    @Nullable
    MatchResult after(int position, Pattern pattern) {
        Matcher matcher = pattern.matcher(rest)
                .region(position, Math.min(rest.length(), position + NEAR))
                .useTransparentBounds(true);
        return matcher.lookingAt() ? matcher.toMatchResult() : null;
    }

    /** The unread words between a position and the figure or the end of a clause before it. */
    String wordsBefore(int position) {
        int start = position;
        while (start > 0
                && position - start < NEAR
                && ",;\n\0".indexOf(rest.charAt(start - 1)) < 0
                && !Character.isDigit(rest.charAt(start - 1))) {
            start--;
        }
        return rest.substring(start, position);
    }

    /** Counts the meanings' phrases among the {@linkplain #wordsBefore words before} a position as read. */
    void readWordsBefore(int position, String... meanings) {
        String before = wordsBefore(position);
        int start = position - before.length();
        Stream.of(meanings)
                .flatMap(meaning ->
                        Vocabulary.DRIVE.pattern(meaning).matcher(before).results())
                .forEach(word -> read(new TextSpan(start + word.start(), start + word.end())));
    }

    boolean isRead(int position) {
        return rest.charAt(position) == READ;
    }

    void read(TextSpan span) {
        passOver(span);
        strike(left, span);
    }

    /** Keeps a stretch from being read as anything else, but still lists it as left. */
    void passOver(TextSpan span) {
        strike(rest, span);
    }

    /** Passes over each match of the pattern. */
    void passOver(Pattern pattern) {
        find(pattern).forEach(match -> passOver(TextSpan.of(match)));
    }

    /** The words that were not read, without those that say nothing. */
    List<String> leftWords() {
        return LEFT_WORD
                .matcher(left)
                .results()
                .map(word -> word.group().replaceFirst("[.!?]{1,9}$", ""))
                .filter(word -> Stream.of("filler", "preposition")
                        .noneMatch(meaning -> Vocabulary.DRIVE.is(meaning, Vocabulary.fold(word))))
                .toList();
    }

    private static void strike(StringBuilder text, TextSpan span) {
        for (int i = span.start(); i < span.end(); i++) {
            text.setCharAt(i, READ);
        }
    }
}
