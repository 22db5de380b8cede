package dev.couplings.configurator.internal.replace;

import dev.couplings.catalog.Snapshot;
import dev.couplings.sizing.Codes;
import dev.couplings.sizing.OtherCouplings;
import dev.couplings.sizing.OtherCouplings.Other;
import dev.couplings.sizing.input.Refused;
import dev.couplings.sizing.internal.RulingTables;
import dev.couplings.sizing.internal.UnknownSize;
import dev.couplings.sizing.words.internal.Vocabulary;
import dev.couplings.text.Doubt;
import dev.couplings.text.Text;
import dev.couplings.text.Unit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Another maker's coupling, read from what someone typed. A word that may mean another design with other dimensions is
 * refused, and one that changes nothing is passed over.
 *
 * @param hardness the spider that was named, if the table rates it
 * @param notes what was assumed, and what was passed over
 */
public record OtherMakerDesignation(Other other, @Nullable SpiderHardness hardness, List<Text> notes) {
    /** The most characters that a designation may have. */
    public static final int LONGEST = 200;

    private static final Vocabulary WORDS = new Vocabulary("designation");
    private static final Pattern SHORE = Pattern.compile(
            "(?<![\\d.])(\\d\\d) ?°? ?(?:SH(?:ORE)?[ .-]*([AD])?(?:-?H)?|([AD])(?!(?<= [AD]) \\d))(?![\\p{L}\\d])");
    private static final Pattern BORE = Pattern.compile(
            "(?:Ø|(?<!\\p{L})D[12] ?=) ?[\\d.]+(?: ?H ?7)?|(?<!\\p{L})H ?7(?!\\d)|(?<![\\d/])(?:\\d[ -])?\\d{1,2}/(?:2|4|8|16)(?!\\d)|[\\d.]+ ?(?:MM|NM|\")");

    /** A design's letters, such as the "DKM" or "FLE" beside a size, are no more than these. */
    private static final int MOST_DESIGN_LETTERS = 4;

    /** Whether it names a maker or a series that we know, even if we have no figures for it. */
    public static boolean isAnotherMakers(String typed, Snapshot catalog) {
        List<String> words = OtherSeries.tokens(typed);
        return OtherSeries.all(catalog).stream()
                        .anyMatch(series -> words.contains(series.maker()) || series.around(words) != null)
                || knownByName(typed, catalog) != null
                || OldCoupling.ofOuterSizes(typed) != null;
    }

    public static OtherMakerDesignation read(String typed, Snapshot catalog) throws Refused {
        if (typed.length() > LONGEST) {
            throw new Refused(Text.of("error.too-long", Unit.NONE.of(LONGEST)));
        }
        Matcher shore = SHORE.matcher(BORE.matcher(Codes.tidy(typed)).replaceAll(" "));
        List<String> words = OtherSeries.tokens(shore.replaceFirst(" "));
        MatchResult spider = shore.reset().find() ? shore.toMatchResult() : null;
        RulingTables.OtherSeriesFamily named = knownByName(typed, catalog);
        Text reason = Text.of("replace.unknown", Text.quoted(typed), seriesNames(catalog));
        for (OtherSeries series : OtherSeries.all(catalog)) {
            List<String> rest = series.around(words);
            // Only the steel design may go unsaid.
            if (rest == null || (series.design().contains("GS") && !rest.contains("GS"))) {
                continue;
            }
            List<String> foreign = otherDesign(series, rest, typed);
            if (foreign.isEmpty() && (named == null || named.series().equals(series.name()))) {
                return of(series, rest, spider, typed, catalog);
            }
            reason = Text.of(
                    "replace.other-series",
                    Text.quoted((series.tradeName() + " " + String.join(" ", foreign)).strip()),
                    seriesNames(catalog));
        }
        throw new Refused(reason);
    }

    /** The series that the text names, whether or not we have its figures; of several, the one with the most words. */
    public static RulingTables.@Nullable OtherSeriesFamily knownByName(String typed, Snapshot catalog) {
        List<String> words = OtherSeries.tokens(typed);
        RulingTables.OtherSeriesFamily named = null;
        int most = 0;
        for (RulingTables.OtherSeriesFamily row : catalog.rows(RulingTables.OTHER_SERIES)) {
            for (String spelling : row.spellings().split(";", -1)) {
                List<String> needed = OtherSeries.tokens(spelling);
                if (needed.size() > most && words.containsAll(needed)) {
                    most = needed.size();
                    named = row;
                }
            }
        }
        return named;
    }

    public static Text seriesNames(Snapshot catalog) {
        return Text.plainList(
                OtherSeries.all(catalog).stream().map(OtherSeries::name).toList());
    }

    public Text name() {
        return Text.plain(other.series() + " " + other.size());
    }

    /** The words that may name another design: those that always do, and short ones up to two words after the size. */
    private static List<String> otherDesign(OtherSeries series, List<String> rest, String typed) {
        int size = IntStream.range(0, rest.size())
                .filter(at -> isNumber(rest.get(at)))
                .findFirst()
                .orElse(0);
        boolean sizeFollows = size <= 3;
        Stream<String> letters = rest.stream()
                .limit(sizeFollows ? size + 3L : 0)
                .filter(word -> !isNumber(word)
                        && word.length() <= MOST_DESIGN_LETTERS
                        && !series.design().contains(word))
                .filter(word ->
                        !isHarmless(Vocabulary.fold(word)) && !(series.design().isEmpty() && word.equals("B")));
        return Stream.concat(
                        letters,
                        WORDS.pattern("design")
                                .matcher(Vocabulary.fold(typed))
                                .results()
                                .map(MatchResult::group))
                .toList();
    }

    private static boolean isHarmless(String folded) {
        return WORDS.is("harmless", folded)
                || WORDS.whichUnder("colour", folded).isPresent()
                || Stream.of("filler", "preposition", "connector", "shaft.one", "shaft.several")
                        .anyMatch(meaning -> Vocabulary.DRIVE.is(meaning, folded));
    }

    private static OtherMakerDesignation of(
            OtherSeries series, List<String> rest, @Nullable MatchResult spider, String typed, Snapshot catalog)
            throws Refused {
        List<String> numbers =
                rest.stream().filter(OtherMakerDesignation::isNumber).toList();
        List<Other> sizes = catalog.where(OtherCouplings.TABLE, series.name());
        Text name = Text.plain(series.name());
        if (numbers.isEmpty()) {
            throw new Refused(Text.of(
                    "replace.no-size",
                    name,
                    Text.plainList(sizes.stream().map(Other::size).toList())));
        }
        Other other = sizes.stream()
                .filter(row ->
                        row.size().replaceFirst("^0+", "").equals(numbers.get(0).replaceFirst("^0+", "")))
                .findFirst()
                .orElseThrow(() ->
                        UnknownSize.refusal(numbers.get(0), name, sizes.stream().map(Other::size)));
        List<Text> notes = new ArrayList<>();
        if (!series.design().isEmpty() && Collections.disjoint(rest, series.design())) {
            notes.add(Text.of("replace.assumed", name));
        }
        // "28/38" names the size and its largest bore.
        List<String> unused = numbers.stream()
                .skip(1)
                .filter(number ->
                        Double.parseDouble(number) != other.maxBoreMm().value())
                .toList();
        if (!unused.isEmpty()) {
            notes.add(Text.of("replace.unused", Text.plain(other.size()), Text.plainList(unused)));
        }
        Doubt doubt = other.diameterMm().doubt();
        if (doubt != null) {
            notes.add(doubt.explanation());
        }
        SpiderHardness hardness = spider == null ? null : rated(spider, other);
        if (spider != null && hardness == null) {
            notes.add(Text.of("replace.unrated", Text.quoted(spider.group().strip())));
        }
        if (spider == null && series.maker().equals("KTR")) {
            hardness = byColour(typed, other);
            if (hardness != null) {
                notes.add(Text.of("replace.colour", hardness.label()));
            }
        }
        return new OtherMakerDesignation(other, hardness, notes);
    }

    /** The hardest spider whose colour the text names, of those that are rated. */
    private static @Nullable SpiderHardness byColour(String typed, Other other) {
        return Stream.of(SpiderHardness.values())
                .filter(hardness -> WORDS.isIn("colour." + hardness.id(), Vocabulary.fold(typed))
                        && hardness.ratingNm(other) != null)
                .max(Comparator.naturalOrder())
                .orElse(null);
    }

    private static @Nullable SpiderHardness rated(MatchResult spider, Other other) {
        String named = spider.group(1) + Objects.toString(spider.group(2), Objects.toString(spider.group(3), ""));
        return Stream.of(SpiderHardness.values())
                .filter(hardness -> hardness.id().startsWith(named) && hardness.ratingNm(other) != null)
                .findFirst()
                .orElse(null);
    }

    private static boolean isNumber(String token) {
        return Character.isDigit(token.charAt(0));
    }
}
