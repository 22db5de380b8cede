package dev.couplings.sizing.words.internal;

import dev.couplings.catalog.Snapshot;
import dev.couplings.sizing.Fields;
import dev.couplings.sizing.input.Field;
import dev.couplings.sizing.input.NumberReader;
import dev.couplings.sizing.input.Refused;
import dev.couplings.sizing.input.Syntax;
import dev.couplings.sizing.input.internal.TypedUnits;
import dev.couplings.sizing.internal.StandardMotors;
import dev.couplings.text.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the figures of a description with their units, whether it says "20 hp" or, like a rating plate, "HP 20". */
final class FigureScanner {
    private static final Vocabulary WORDS = Vocabulary.DRIVE;
    private static final String NUMBER = "(?:\\d{1,9}(?:[.,]\\d{1,7}){0,2}|\\.\\d{1,6})";
    private static final String OR = " ?[/-] ?| (?:or|to|bis|oder|az|nebo) ";
    private static final Pattern FIGURES = Pattern.compile("(?<![\\d]|\\d[.,])(?:(?<![^ (:=])-)?" + NUMBER + "(?:(?:"
            + OR + "|(?<=(?<![\\d\\p{L}])\\d{1,2}) (?=\\d{1,2}/\\d)|(?<=(?<![\\p{L}\\d.,/-])\\d) (?=\\d{3}(?![\\d.,])))"
            + NUMBER + "){0,3}");
    private static final Pattern ALTERNATIVES = Pattern.compile(" \\p{L}+ ");
    private static final Pattern SEVERAL = Pattern.compile("(?<=\\d)(?:" + OR + ")");
    private static final String UNIT_PIECE =
            "(?:1/min|[\\p{L}°º%/](?:[\\p{L}°²³¹⁻·⋅*^/]|[.-](?=[\\p{L}/])|-?[123](?![\\d.,]?\\d)){0,14})";
    private static final List<Pattern> UNIT_AFTER = Stream.of(
                    UNIT_PIECE + " " + UNIT_PIECE, UNIT_PIECE, "[\\p{L}°%]{1,12}")
            .map(unit -> Pattern.compile("[ -]?(" + unit + ")"))
            .toList();
    private static final String LABEL = "(?:" + WORDS.regex("plate.label") + "|1/min|min-1)";
    private static final Pattern LABEL_BEFORE = Pattern.compile("(" + LABEL + ")\\.?[)\\]]?( ?[:=])? ?$");
    /** A number that is joined to a word is part of a name, unless the word is the sign of "2x22kW". */
    private static final Pattern END_OF_WORD = Pattern.compile("\\p{L}(?<!(?<![\\p{L}\\d])\\dx)$");

    private static final Pattern COLON = Pattern.compile("[)\\]]? ?[:=]");
    private static final Pattern HEADING = Pattern.compile(LABEL + "|(?<!\\p{L})a(?!\\p{L})");
    private static final Pattern TABLE =
            Pattern.compile("((?:(?:" + HEADING + ")[ .|\\n]{1,4}){3,10})(?:duty[ |\\n]{1,4})?((?:(?:[ydδ]{1,2} ?)?"
                    + NUMBER + "(?: ?[ydδ](?!\\p{L})| s\\d)?(?:[ |\\n]{1,4}|$)){3,40})");

    private static final String POWER_UNITS =
            "(?<![\\p{L}])(?<unit>kw|hp|ps) ?[(/] ?(?<otherUnit>kw|hp|ps|cv)(?:-cv)?(?!\\p{L})\\)?";
    private static final String TWO_NUMBERS =
            "(?<number>" + NUMBER + ")(?: ?[(/] ?(?<otherNumber>" + NUMBER + ")\\)?)?";
    private static final List<Pattern> TWO_UNITS = List.of(
            Pattern.compile(UnreadText.FIGURE_START + TWO_NUMBERS + " ?" + POWER_UNITS + "(?![ .:=]{0,3}" + NUMBER
                    + " ?[(/] ?\\d)"),
            Pattern.compile(POWER_UNITS + "[ .:=]{0,3}" + TWO_NUMBERS));

    /** Units that are also ordinary words or initials. */
    private static final Set<String> TOO_SHORT = Set.of("k", "n", "m", "h", "c", "f", "in");

    /**
     * One or more numbers with their unit, such as "11 kW" or "1450/1750 rpm".
     *
     * @param measures null for a unit that we have no field for, and where the unit is empty
     */
    record TypedFigure(
            String numbers, String unit, @Nullable Unit measures, TextSpan span) {
        /** Each value that it may mean, in the field's unit. */
        List<Double> values(Field.Numeric field) {
            return ALTERNATIVES
                    .splitAsStream(numbers)
                    .flatMap(alternative -> {
                        List<Double> whole = read(alternative, field);
                        return whole.isEmpty()
                                ? SEVERAL.splitAsStream(alternative).flatMap(each -> read(each, field).stream())
                                : whole.stream();
                    })
                    .toList();
        }

        private List<Double> read(String number, Field.Numeric field) {
            List<Double> values = new ArrayList<>();
            for (Syntax syntax : List.of(Syntax.POINT, Syntax.COMMA)) {
                try {
                    values.add(NumberReader.read(field, (number + " " + unit).strip(), syntax)
                            .value());
                } catch (Refused noValueOfThisField) {
                    // The other syntax may still give one.
                }
            }
            return values.stream().distinct().toList();
        }
    }

    /** A number with the label before it and the unit after it, one of which is its own. */
    private record NumberInText(
            TextSpan span,
            @Nullable MatchResult label,
            @Nullable MatchResult unit) {}

    private final UnreadText text;
    private final Snapshot catalog;

    FigureScanner(UnreadText text, Snapshot catalog) {
        this.text = text;
        this.catalog = catalog;
    }

    /** Every figure of the text, in its order. */
    List<TypedFigure> scan() {
        List<TypedFigure> figures = new ArrayList<>(ofTwoUnits());
        figures.addAll(ofPlateTables());
        List<List<NumberInText>> runs = runs();
        boolean plate = runs.stream().anyMatch(run -> beginsWithLabel(run) && !endsInUnit(run));
        for (List<NumberInText> run : runs) {
            List<TypedFigure> labelled = run.stream()
                    .map(number -> figure(number.span(), number.label()))
                    .toList();
            List<TypedFigure> suffixed = run.stream()
                    .map(number -> figure(number.span(), number.unit()))
                    .toList();
            boolean labelsFirst = beginsWithLabel(run) != endsInUnit(run)
                    ? beginsWithLabel(run)
                    : hasMotorSpeed(labelled) != hasMotorSpeed(suffixed)
                            ? hasMotorSpeed(labelled)
                            : plate && run.size() > 1;
            figures.addAll(labelsFirst ? labelled : suffixed);
        }
        return figures;
    }

    /** A power under two units, as in "kW(HP) 11(15)". A lone number may be in either. */
    private List<TypedFigure> ofTwoUnits() {
        List<TypedFigure> figures = new ArrayList<>();
        for (Pattern pattern : TWO_UNITS) {
            for (Matcher found = pattern.matcher(text.rest()); found.find(); ) {
                String other = found.group("otherNumber");
                if (other != null || pattern.equals(TWO_UNITS.get(1))) {
                    figures.add(
                            new TypedFigure(found.group("number"), found.group("unit"), Unit.KW, TextSpan.of(found)));
                    figures.add(new TypedFigure(
                            other == null ? found.group("number") : other,
                            found.group("otherUnit"),
                            Unit.KW,
                            TextSpan.of(found)));
                    text.passOver(TextSpan.of(found));
                }
            }
        }
        return figures;
    }

    /** A plate's table: a row of units, and rows of as many numbers. */
    private List<TypedFigure> ofPlateTables() {
        List<TypedFigure> figures = new ArrayList<>();
        for (MatchResult table : text.find(TABLE)) {
            List<String> units = HEADING.matcher(table.group(1))
                    .results()
                    .map(MatchResult::group)
                    .toList();
            List<String> numbers = Pattern.compile("(?<!s)" + NUMBER)
                    .matcher(table.group(2))
                    .results()
                    .map(MatchResult::group)
                    .toList();
            for (int i = 0; numbers.size() % units.size() == 0 && i < numbers.size(); i++) {
                String unit = units.get(i % units.size());
                figures.add(new TypedFigure(numbers.get(i), unit, TypedUnits.measured(unit), TextSpan.of(table)));
            }
            text.passOver(TextSpan.of(table));
        }
        return figures;
    }

    /** The numbers in runs: in "HP 20 RPM 1760", the unit after one number is the label before the next. */
    private List<List<NumberInText>> runs() {
        List<List<NumberInText>> runs = new ArrayList<>();
        String rest = text.rest();
        MatchResult lastUnit = null;
        boolean lastGlued = false;
        for (MatchResult number : text.find(FIGURES)) {
            TextSpan span = TextSpan.of(number);
            MatchResult label = text.before(span.start(), LABEL_BEFORE);
            boolean inUnit =
                    (lastUnit != null && span.start() < lastUnit.end()) || rest.startsWith("1/min", span.start());
            if (inUnit || (label == null && text.before(span.start(), END_OF_WORD) != null)) {
                continue;
            }
            boolean shared = label != null && lastUnit != null && label.start() < lastUnit.end();
            MatchResult unit = unitAfter(span.end());
            if (!shared || lastGlued) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(new NumberInText(span, shared && lastGlued ? null : label, unit));
            lastUnit = unit;
            lastGlued = unit != null && unit.start(1) == span.end();
        }
        return runs;
    }

    private @Nullable MatchResult unitAfter(int position) {
        for (Pattern pattern : UNIT_AFTER) {
            MatchResult unit = text.after(position, pattern);
            if (unit != null
                    && text.after(unit.end(), COLON) == null
                    && !TOO_SHORT.contains(unit.group(1))
                    && !text.folded().startsWith("w/", unit.start(1))
                    && (TypedUnits.measured(unit.group(1)) != null
                            || WORDS.is("unit.other", unit.group(1))
                            || WORDS.is("plate.label", unit.group(1)))) {
                return unit;
            }
        }
        return null;
    }

    private TypedFigure figure(TextSpan number, @Nullable MatchResult unit) {
        String numbers = text.folded().substring(number.start(), number.end());
        if (unit == null) {
            return new TypedFigure(numbers, "", null, number);
        }
        String typedUnit = text.typed(new TextSpan(unit.start(1), unit.end(1)));
        return new TypedFigure(
                numbers,
                typedUnit,
                TypedUnits.measured(typedUnit),
                new TextSpan(Math.min(number.start(), unit.start()), Math.max(number.end(), unit.end())));
    }

    private boolean hasMotorSpeed(List<TypedFigure> figures) {
        return figures.stream()
                .filter(figure -> figure.measures() == Unit.RPM)
                .flatMap(figure -> figure.values(Fields.SPEED).stream())
                .anyMatch(rpm -> StandardMotors.isMotorSpeed(rpm, catalog));
    }

    private static boolean beginsWithLabel(List<NumberInText> run) {
        return run.get(0).label() != null;
    }

    private static boolean endsInUnit(List<NumberInText> run) {
        return run.get(run.size() - 1).unit() != null;
    }
}
