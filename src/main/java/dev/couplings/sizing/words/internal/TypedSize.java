package dev.couplings.sizing.words.internal;

import dev.couplings.sizing.input.NumberReader;
import dev.couplings.sizing.input.internal.TypedFractions;
import dev.couplings.text.Unit;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number in a description that may be a shaft's diameter or length.
 *
 * @param unit "mm", "in" or empty
 * @param marked whether a diameter's sign or a fit stands with it
 */
record TypedSize(String number, String unit, boolean marked, TextSpan span) {
    /** An inch fraction is in its lowest terms, and less than one: "28/32" and "19/16" are two metric shafts. */
    static final String FRACTION =
            "(?:\\d[ -])?(?:1/2|[13]/4|[1357]/8|(?:[13579]|1[135])/16|(?:[12]?[13579]|31)/32|(?:[1-5]?[13579]|6[13])/64)(?!\\d| ?mm)";

    static final String INCH = "(?:\"|''|[ -]?(?:inch(?:es)?|in\\.?|zoll|pal(?:ec|ce|cu))(?!\\p{L}))";

    static final Pattern PATTERN = Pattern.compile(
            "(?:(?<![\\p{L}\\d])|(?<=[\\dm\"]x))(?<!\\d[.,])(?<sign>(?:ø|(?<!cos )φ|d[12]? ?=|pr\\.) ?)?(?<number>"
                    + FRACTION
                    + "|\\d{1,3}(?:[.,]\\d{1,4})?|\\.\\d{1,4})(?![\\d]|[.,]\\d)(?<unit> ?mm|" + INCH
                    + ")?(?<fit> ?(?:js|[ghjkmn])[5-9](?![\\d\\p{L}]))?(?:er(?= welle| bohrung))?(?=x ?[\\dø.]|[^\\p{L}]|$)");

    /** No shaft that a coupling of ours takes is this many inches: "42 in a pump" is 42 mm. */
    private static final double MOST_INCHES = 13;

    /** Reads a match of {@link #PATTERN}. */
    static TypedSize of(Matcher size) {
        String number = size.group("number").replace(',', '.');
        String typedUnit = Objects.toString(size.group("unit"), "").strip();
        TypedSize read = new TypedSize(
                number,
                typedUnit.isEmpty() || typedUnit.equals("mm") ? typedUnit : "in",
                size.group("sign") != null || size.group("fit") != null,
                TextSpan.of(size));
        if (typedUnit.equals("in") && read.value() >= MOST_INCHES) {
            return new TypedSize(number, "", read.marked(), new TextSpan(size.start(), size.end("number")));
        }
        return size.group("fit") != null && typedUnit.isEmpty() ? new TypedSize(number, "mm", true, read.span()) : read;
    }

    double value() {
        return number.contains("/") ? TypedFractions.value(number) : Double.parseDouble(number);
    }

    boolean inches() {
        return unit.equals("in") || number.contains("/");
    }

    /** A size as a shaft field takes it. With no unit of its own it has its partner's. */
    static String answer(TypedSize size, TypedSize partner) {
        String unit = size.inches()
                ? "in"
                : size.unit().isEmpty() && !partner.number().contains("/") ? partner.unit() : size.unit();
        return size.number() + (unit.isEmpty() ? "" : " " + unit);
    }

    /** Whether two sizes are near enough to be the two shafts of one coupling. */
    static boolean alike(TypedSize first, TypedSize second) {
        return Math.max(first.value(), second.value()) <= 2 * Math.min(first.value(), second.value()) + 2;
    }

    /** The length after a diameter's "x"; null if it is too short to be one. */
    static @Nullable String lengthMm(TypedSize diameter, TypedSize length) {
        return length.value() > diameter.value()
                ? NumberReader.canonical(
                        length.value() * (diameter.inches() || length.inches() ? Unit.Definitions.MM_PER_INCH : 1))
                : null;
    }
}
