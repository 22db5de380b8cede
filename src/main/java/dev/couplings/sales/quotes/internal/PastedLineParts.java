package dev.couplings.sales.quotes.internal;

import dev.couplings.sizing.words.internal.Vocabulary;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A line of a customer's mail, taken apart: how many, of what, and for which machine.
 *
 * @param quantity null if it names none; a number that may be one is still in the text
 * @param tag the customer's name for the place, such as "mixer M-101"
 * @param product the text without the quantity and the tag
 * @param drive the text without the quantity and the plant's number, since the tag may name the driven machine
 * @param whole the text without the quantity, since what looks like a tag may name the product: "for ROTEX 38", "BoWex M-32"
 */
record PastedLineParts(@Nullable Integer quantity, String tag, String product, String drive, String whole) {
    static final Vocabulary WORDS = new Vocabulary("mail");

    private static final String COUNT = "(\\d{1,3}(?:[., ]\\d{3})+|\\d{1,7})(?:[.,]00?(?!\\d))?";
    private static final String ALONE = "(?<![^\\s(,;:])";
    private static final String PIECES = "(?:" + WORDS.regex("pieces") + "|st(?=\\.))\\.?";
    private static final Pattern MARK = Pattern.compile(
            "^(?:[>*•·–\\s-]++|\\d{1,3}[.)]\\s|" + WORDS.regex("position") + "\\.? ?\\d{1,4}[.:)]?\\s)++");

    /** The ways to write a quantity, the surest first. A thousands space counts only at the start, where no size can precede it. */
    private static final List<Pattern> QUANTITIES = Stream.of(
                    "^" + COUNT + " ?(?:" + PIECES + "|[x×](?![\\p{L}\\d]))",
                    "^(\\d{1,6})[x×](?=\\p{L})",
                    WORDS.regex("quantity") + "[.:= ]{0,3}" + COUNT + "(?: ?" + PIECES + ")?",
                    ALONE + COUNT.replace(" ", "") + "[ \\t;|]?" + PIECES,
                    ALONE + "(\\d{1,6}) " + WORDS.regex("required"),
                    ALONE + "(\\d{1,6}) ?[x×](?= \\p{L}| ?$)",
                    "\\s[x×] ?(\\d{1,6})$",
                    "^\\d{1,3}\\t" + COUNT + "\\t(?=\\p{L})",
                    "(?:^\\d{1,3}[\\t;|])?(?<=^|[\\t;|]) *(\\d{1,6}) *$")
            .map(Pattern::compile)
            .toList();

    /** A count in words. It counts only before what is counted, since a "two stage pump" is one. */
    private static final Pattern SPELT_COUNT = Pattern.compile(WORDS.under("count").stream()
                    .map(count -> WORDS.regex("count." + count))
                    .collect(Collectors.joining("|", "(", ")"))
            + " (?:" + PIECES + "|(?=" + WORDS.regex("product") + "))");

    /** A bare number before a plural. It counts only where a request begins, since "ROTEX 38 couplings" names a size. */
    private static final Pattern COUNT_OF_PLURAL = Pattern.compile("(?:^|" + WORDS.regex("request")
            + ":? )(\\d{1,4}) (?=(?:" + WORDS.regex("spare") + " )?" + WORDS.regex("counted") + ")");

    private static final Pattern PLANT_NUMBER = Pattern.compile(
            "(?<![\\p{L}\\d/.-])(?!(?:SAE|IEC|LF|LK|RA|DIN|ISO|HRC|NEMA|FX|GS)-)(?:\\d{1,3}-)?\\p{Lu}{1,3}-\\d{2,5}\\p{Lu}?(?:/\\p{Lu})?(?![\\p{L}\\d])");
    private static final Pattern PURPOSE = Pattern.compile(
            "\\(?" + WORDS.regex("purpose") + "[.:]? (?![^,;]*\\d(?:,\\d+)? ?(?:kw|hp|nm|mm|rpm))([^,;()]{2,80})\\)?");

    static PastedLineParts of(String line) {
        String text = line.substring(MARK.matcher(Vocabulary.fold(line))
                .results()
                .findFirst()
                .map(MatchResult::end)
                .orElse(0));
        Integer quantity = null;
        for (Pattern pattern : QUANTITIES) {
            Matcher found = pattern.matcher(Vocabulary.fold(text));
            if (found.find()) {
                String digits = found.group(1).replaceAll("\\D", "");
                quantity = digits.length() > 7 ? Integer.MAX_VALUE : Integer.parseInt(digits);
                text = without(text, found);
                break;
            }
        }
        Matcher spelt = SPELT_COUNT.matcher(Vocabulary.fold(text));
        if (quantity == null && spelt.find()) {
            quantity = WORDS.whichUnder("count", spelt.group(1))
                    .map(Integer::valueOf)
                    .orElse(null);
            text = text.substring(0, spelt.start()) + text.substring(spelt.end());
        }
        Matcher plural = COUNT_OF_PLURAL.matcher(Vocabulary.fold(text));
        if (quantity == null && plural.find()) {
            quantity = Integer.valueOf(plural.group(1));
            text = text.substring(0, plural.start(1)) + text.substring(plural.end());
        }
        Matcher number = PLANT_NUMBER.matcher(text);
        Matcher purpose = PURPOSE.matcher(Vocabulary.fold(text));
        boolean numbered = number.find();
        String drive = numbered ? without(text, number) : text;
        if (purpose.find()) {
            return new PastedLineParts(
                    quantity,
                    trimmed(text.substring(purpose.start(1), purpose.end(1))),
                    trimmed(without(text, purpose)),
                    trimmed(drive),
                    trimmed(text));
        }
        return new PastedLineParts(
                quantity, numbered ? number.group() : "", trimmed(drive), trimmed(drive), trimmed(text));
    }

    private static String without(String text, MatchResult part) {
        return text.substring(0, part.start()) + " " + text.substring(part.end());
    }

    private static String trimmed(String text) {
        return text.replaceAll("\\(\\s*\\)|[\\s|]+", " ").replaceAll("^[\\s,;:–-]+|[\\s,;:.?!–-]+$", "");
    }
}
