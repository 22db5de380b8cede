package dev.couplings.sizing.words.internal;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The phrases that mean one thing, from a file in {@code vocabulary/}. A line is a meaning and its phrases, parted by
 * semicolons. Case and accents do not count, "ü" is also "ue", a space is also a hyphen or nothing, and * is any letters.
 */
public final class Vocabulary {
    private static final String WORD_START = "(?<!\\p{L})";

    /** The words of a drive's description. */
    public static final Vocabulary DRIVE = new Vocabulary("drive");

    /** The headers and cells of motor lists and price lists. */
    public static final Vocabulary LIST = new Vocabulary("list");

    private final Properties lines = new Properties();
    private final Map<String, String> alternatives = new TreeMap<>();
    private final Map<String, Pattern> patterns = new HashMap<>();

    public Vocabulary(String name) {
        try (Reader file = new InputStreamReader(
                Objects.requireNonNull(Vocabulary.class.getResourceAsStream("/vocabulary/" + name + ".properties")),
                StandardCharsets.UTF_8)) {
            lines.load(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        for (String meaning : lines.stringPropertyNames()) {
            alternatives.put(
                    meaning,
                    Stream.of(lines.getProperty(meaning).split(";", -1))
                            .sorted(Comparator.comparing(String::length).reversed())
                            .map(Vocabulary::regexOfPhrase)
                            .collect(Collectors.joining("|", WORD_START + "(?:", ")(?!\\p{L})")));
            patterns.put(meaning, Pattern.compile(regex(meaning)));
        }
    }

    /** The text in lower case and without accents. Each character keeps its place. */
    public static String fold(String text) {
        char[] folded = text.toCharArray();
        for (int i = 0; i < folded.length; i++) {
            char bare = Character.isLetter(folded[i]) && folded[i] > 127
                    ? Normalizer.normalize(String.valueOf(folded[i]), Normalizer.Form.NFD)
                            .charAt(0)
                    : folded[i];
            folded[i] = Character.toLowerCase(bare);
        }
        return new String(folded);
    }

    /** Matches the meaning's phrases as whole words, in a text that is {@linkplain #fold folded}. */
    public Pattern pattern(String meaning) {
        return Objects.requireNonNull(patterns.get(meaning), meaning);
    }

    /** The same, to be built into a larger pattern. */
    public String regex(String meaning) {
        return Objects.requireNonNull(alternatives.get(meaning), meaning);
    }

    /** The same, where it may also end a longer word. */
    String ending(String meaning) {
        return regex(meaning).substring(WORD_START.length());
    }

    /** What follows the prefix and its dot, in each meaning that begins with it. */
    public List<String> under(String prefix) {
        return alternatives.keySet().stream()
                .filter(meaning -> meaning.startsWith(prefix + "."))
                .map(meaning -> meaning.substring(prefix.length() + 1))
                .toList();
    }

    /** Whether the whole of a folded text is one of the meaning's phrases. */
    public boolean is(String meaning, String folded) {
        return pattern(meaning).matcher(folded).matches();
    }

    /** What follows the prefix and its dot, in the first such meaning that the whole of a folded text is. */
    public Optional<String> whichUnder(String prefix, String folded) {
        return under(prefix).stream()
                .filter(each -> is(prefix + "." + each, folded))
                .findFirst();
    }

    /** Whether a folded text holds one of the meaning's phrases. */
    public boolean isIn(String meaning, String folded) {
        return pattern(meaning).matcher(folded).find();
    }

    /** A meaning's phrases as they are written. */
    public List<String> phrases(String meaning) {
        return List.of(
                Objects.requireNonNull(lines.getProperty(meaning), meaning).split(";", -1));
    }

    private static String regexOfPhrase(String phrase) {
        StringBuilder regex = new StringBuilder();
        for (char each : phrase.toLowerCase(Locale.ROOT).toCharArray()) {
            String plain = fold(String.valueOf(each));
            regex.append(
                    switch (each) {
                        case ' ' -> "[ -]?";
                        case '*' -> "\\p{L}{0,20}";
                        case 'ä', 'ö', 'ü' -> plain + "e?";
                        default -> Character.isLetterOrDigit(each) ? plain : Pattern.quote(plain);
                    });
        }
        return regex.toString();
    }
}
