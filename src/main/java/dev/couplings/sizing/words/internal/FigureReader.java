package dev.couplings.sizing.words.internal;

import dev.couplings.catalog.Snapshot;
import dev.couplings.sizing.Fields;
import dev.couplings.sizing.input.Field;
import dev.couplings.sizing.internal.StandardMotors;
import dev.couplings.text.Text;
import dev.couplings.text.Unit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives the figures of a description to their fields: power, speed, frequency, torque, inertia and angle. */
final class FigureReader {
    private static final Vocabulary WORDS = Vocabulary.DRIVE;

    /** "11 kW (15 hp)" is one power, since a standard motor's two ratings differ by a few per cent. */
    private static final double SAME_RATING = 0.07;

    private static final Pattern SPEED_LABEL =
            Pattern.compile(WORDS.regex("label.speed") + "(?: motoru| des motors)?(?: of| is)? ?[:=]? ?$");
    private static final Pattern BEFORE_LOOSE_COMMA = Pattern.compile("(?<![^ ])(\\d{1,2}), $");
    private static final Pattern AFTER_A_FIGURE = Pattern.compile("\\x00(?:[ ,/@]{1,3}| (?:at|bei|pri) )$");
    private static final Pattern IDLE_AFTER =
            Pattern.compile(" ?\\(?" + WORDS.regex("label.idle") + "(?![ :=]{1,3}\\d)");
    /** A label after a torque, unless it introduces the next one. In "20 Nm peak 3000 rpm" no torque follows. */
    private static final Pattern PEAK_AFTER = Pattern.compile(" ?\\(?(?:" + WORDS.regex("label.peak")
            + "(?![ :=.]{1,3}(?:(?:torque|moment|drehmoment)[ :=]{1,3})?\\d)(?![ .]{1,2}(?:\\p{L}{1,12} )?(?:rpm|"
            + WORDS.regex("label.speed") + "|" + WORDS.regex("label.temperature") + "))|"
            + WORDS.regex("label.peak-only") + "(?= \\d{2,5} ?(?:rpm|[1ur]/min|ot|min)))");

    private static final Pattern ROW_BEFORE = Pattern.compile("(?<![^ \\n])(?:\\d{3,4} ){1,3}$(?=\\d)");
    private static final Pattern ROW_AFTER = Pattern.compile("(?<=\\d)(?: \\d{3,4}){1,3}(?![^ \\n])");
    private static final Pattern TIMES_BEFORE = Pattern.compile("(?<![\\p{L}\\d.,])([2-4]) ?x ?$");

    private final UnreadText text;
    private final DescriptionDraft draft;
    private final Snapshot catalog;
    private final Map<Field.Numeric, List<Double>> values = new LinkedHashMap<>();
    private final List<Double> absorbedKw = new ArrayList<>();
    private List<Double> frequenciesHz = List.of();

    FigureReader(UnreadText text, DescriptionDraft draft, Snapshot catalog) {
        this.text = text;
        this.draft = draft;
        this.catalog = catalog;
    }

    /** Reads every figure but the speeds, which it returns: a gearbox decides what they mean. */
    List<Double> read() {
        List<FigureScanner.TypedFigure> figures = new FigureScanner(text, catalog).scan();
        figures.forEach(this::read);
        if (!values.containsKey(Fields.SPEED) && values.containsKey(Fields.POWER)) {
            figures.forEach(this::readBareSpeed);
        }
        List<Double> speeds = Objects.requireNonNullElse(values.remove(Fields.SPEED), List.of());
        frequenciesHz = List.copyOf(values.getOrDefault(Fields.FREQUENCY, List.of()));
        if (onConverter()) {
            // The others are the ends of the converter's range.
            values.computeIfPresent(
                    Fields.FREQUENCY,
                    (unused, all) -> all.stream()
                            .filter(ConverterRange.MAINS_HZ::contains)
                            .toList());
        }
        if (!draft.has(Fields.POLES) || !speeds.isEmpty()) {
            values.remove(Fields.FREQUENCY);
        }
        // The motor's rating is the greater, and outranks what the machine absorbs.
        values.computeIfPresent(
                Fields.POWER,
                (unused, all) -> all.stream()
                        .filter(kw -> !absorbedKw.contains(kw) || kw >= Collections.max(all))
                        .toList());
        Stream.of(Fields.POWER, Fields.TORQUE)
                .forEach(field -> values.computeIfPresent(field, (unused, all) -> withoutRestated(all)));
        values.forEach(draft::setOneOfNumbers);
        return speeds.stream().distinct().toList();
    }

    /** Adjusts the settled speed and torque to the frequencies over which a converter runs the motor. */
    void applyConverterRange(boolean usUnits) {
        if (onConverter()) {
            ConverterRange.of(
                            frequenciesHz,
                            !text.take(WORDS.pattern("constant-power")).isEmpty(),
                            usUnits,
                            draft,
                            catalog)
                    .applyTo(draft);
        }
    }

    /** Whether a converter is named, or a frequency that no mains has beside the poles. */
    private boolean onConverter() {
        return "variable-speed".equals(draft.get(Fields.DRIVER))
                || (draft.has(Fields.POLES)
                        && frequenciesHz.stream().anyMatch(hz -> hz > Collections.max(ConverterRange.MAINS_HZ)));
    }

    private void read(FigureScanner.TypedFigure figure) {
        String before = text.wordsBefore(figure.span().start());
        Field.Numeric field = fieldOf(figure, before);
        List<Double> read = field == null ? List.of() : figure.values(field);
        if (field != null && !read.isEmpty()) {
            values.computeIfAbsent(field, unused -> new ArrayList<>()).addAll(withUngrouped(figure, field, read));
            if (field.equals(Fields.PEAK_TORQUE) && WORDS.isIn("label.jam", before)) {
                draft.set(Fields.PEAK_SIDE.name(), "driven");
            }
            if (field.equals(Fields.POWER) && WORDS.isIn("label.absorbed", before)) {
                absorbedKw.addAll(read);
            }
            if (field.equals(Fields.POWER)) {
                readSeveralMotors(figure, read.get(0));
            }
            if (field.equals(Fields.SPEED)) {
                readRowOfSpeeds(figure);
            }
            readLabel(figure);
            text.read(figure.span());
        } else if (!figure.unit().isEmpty()
                && figure.measures() != Unit.MM
                && !figure.unit().equals("a")) {
            text.passOver(figure.span());
        }
    }

    private Field.@Nullable Numeric fieldOf(FigureScanner.TypedFigure figure, String before) {
        Unit measures = figure.measures();
        int end = figure.span().end();
        if (measures == null) {
            return figure.unit().isEmpty() && text.before(figure.span().start(), SPEED_LABEL) != null
                    ? Fields.SPEED
                    : null;
        }
        // A brake's torque is left too: as the peak it would replace the check of the start, which mostly asks for
        // more.
        if (measures == Unit.NM && WORDS.isIn("label.other-torque", before)) {
            return null;
        }
        return switch (measures) {
            case KW -> Fields.POWER;
            case HZ -> Fields.FREQUENCY;
            case KN -> Fields.THRUST;
            case RPM ->
                WORDS.isIn("label.idle", before) || text.after(end, IDLE_AFTER) != null
                        ? Fields.IDLE_SPEED
                        : Fields.SPEED;
            case NM ->
                !WORDS.isIn("label.peak", before) && text.after(end, PEAK_AFTER) == null
                        ? Fields.TORQUE
                        : "engine".equals(draft.get(Fields.DRIVER)) ? Fields.ENGINE_MAX_TORQUE : Fields.PEAK_TORQUE;

            case DEGREE -> WORDS.isIn("angle", before) ? Fields.ANGULAR : null;
            case KGM2 ->
                WORDS.isIn("label.load", before) || WORDS.isIn("side.driven", before)
                        ? Fields.LOAD_INERTIA
                        : WORDS.isIn("side.drive", before) ? Fields.DRIVE_INERTIA : null;

            default -> null;
        };
    }

    /** A plate gives a speed for each frequency, with one unit for the row: "1410 1690 min-1", "RPM 1690 1410". */
    private void readRowOfSpeeds(FigureScanner.TypedFigure figure) {
        Stream.of(
                        text.before(figure.span().start(), ROW_BEFORE),
                        text.after(figure.span().end(), ROW_AFTER))
                .filter(Objects::nonNull)
                .forEach(row -> {
                    List<Double> speeds = Stream.of(row.group().strip().split(" ", -1))
                            .map(Double::valueOf)
                            .toList();
                    if (speeds.stream().allMatch(rpm -> StandardMotors.isMotorSpeed(rpm, catalog))) {
                        Objects.requireNonNull(values.get(Fields.SPEED)).addAll(speeds);
                        text.read(TextSpan.of(row));
                    }
                });
    }

    /** "2 x 22 kW" may be two drives with a coupling each, or two motors whose power goes through one. */
    private void readSeveralMotors(FigureScanner.TypedFigure figure, double eachKw) {
        MatchResult times = text.before(figure.span().start(), TIMES_BEFORE);
        if (times != null) {
            int motors = Integer.parseInt(times.group(1));
            text.read(TextSpan.of(times));
            String through = draft.choose(
                    "motors",
                    Text.of("find.ask.motors", Unit.NONE.of(motors)),
                    List.of(
                            new Field.Option("each", Text.of("find.ask.motors.each", Unit.KW.of(eachKw))),
                            new Field.Option(
                                    "together", Text.of("find.ask.motors.together", Unit.KW.of(motors * eachKw)))));
            if (!"each".equals(through)) {
                Objects.requireNonNull(values.get(Fields.POWER)).replaceAll(kw -> kw == eachKw ? motors * kw : kw);
            }
        }
    }

    /** Strikes out the words that told which field a figure is for. */
    private void readLabel(FigureScanner.TypedFigure figure) {
        text.readWordsBefore(figure.span().start(), "label.speed", "label.idle", "label.peak", "label.named", "angle");
        Stream.of(IDLE_AFTER, PEAK_AFTER)
                .flatMap(label -> Stream.ofNullable(text.after(figure.span().end(), label)))
                .forEach(label -> text.read(TextSpan.of(label)));
    }

    /** "Pump 2 980 rpm" may be 2980 rpm or the second pump's 980, and so with "Pump 2 110 kW". "1 450 rpm" can only be one thing. */
    private List<Double> withUngrouped(FigureScanner.TypedFigure figure, Field.Numeric field, List<Double> read) {
        MatchResult whole = field.equals(Fields.POWER) && figure.numbers().matches("\\d")
                ? text.before(figure.span().start(), BEFORE_LOOSE_COMMA)
                : null;
        if (whole != null) {
            // "Pump 18, 5 kW" may be 18.5 kW.

            return List.of(
                    Double.parseDouble(whole.group(1) + "." + figure.numbers())
                            * read.get(0)
                            / Double.parseDouble(figure.numbers()),
                    read.get(0));
        }
        if (!figure.numbers().matches("\\d [1-9]\\d\\d")) {
            return read;
        }
        double lastGroup = new FigureScanner.TypedFigure(
                        figure.numbers().substring(2), figure.unit(), figure.measures(), figure.span())
                .values(field)
                .get(0);
        boolean twoWays = field.equals(Fields.SPEED)
                ? StandardMotors.isMotorSpeed(lastGroup, catalog)
                        && text.before(figure.span().start(), SPEED_LABEL) == null
                : field.equals(Fields.POWER) && figure.span().start() > 0;
        return twoWays ? List.of(read.get(0), lastGroup) : read;
    }

    /** The 1470 of "11 kW 1470 pump". */
    private void readBareSpeed(FigureScanner.TypedFigure figure) {
        if (figure.unit().isEmpty()
                && figure.numbers().matches("\\d{3,4}")
                && !text.isRead(figure.span().start())
                && text.before(figure.span().start(), AFTER_A_FIGURE) != null
                && StandardMotors.isMotorSpeed(Integer.parseInt(figure.numbers()), catalog)) {
            values.computeIfAbsent(Fields.SPEED, unused -> new ArrayList<>()).add(Double.valueOf(figure.numbers()));
            draft.assume(Fields.SPEED, Text.of("find.assumed.speed", Text.quoted(figure.numbers())));
            text.read(figure.span());
        }
    }

    /** Keeps the first of the values that are the same one in two units. */
    private static List<Double> withoutRestated(List<Double> values) {
        List<Double> distinct = new ArrayList<>();
        for (double value : values) {
            if (distinct.stream().noneMatch(other -> Math.abs(other / value - 1) <= SAME_RATING)) {
                distinct.add(value);
            }
        }
        return distinct;
    }
}
