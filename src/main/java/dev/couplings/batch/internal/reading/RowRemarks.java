package dev.couplings.batch.internal.reading;

import dev.couplings.catalog.Snapshot;
import dev.couplings.sizing.Fields;
import dev.couplings.sizing.input.Answers;
import dev.couplings.sizing.input.Field;
import dev.couplings.sizing.input.Refused;
import dev.couplings.sizing.internal.RulingTables;
import dev.couplings.sizing.words.internal.Description;
import dev.couplings.sizing.words.internal.DescriptionReader;
import dev.couplings.sizing.words.internal.Vocabulary;
import dev.couplings.spreadsheet.Limits;
import dev.couplings.spreadsheet.internal.cells.RawCell;
import dev.couplings.text.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the parts of a duty that a row gives only in words: in its description, in a column that is not used, or in the heading
 * above it. A column of its own always comes first, and whatever is taken is noted on the row. For one thread.
 */
final class RowRemarks {
    private static final Vocabulary WORDS = Vocabulary.DRIVE;
    private static final int LONGEST = 300;

    /** Two figures that differ by less are one, as a rated and a synchronous speed are. */
    private static final double SAME_FIGURE = 1.1;

    /** What a text must hold to be worth reading in full. */
    private static final Pattern TELLING = Pattern.compile(
            Stream.of(
                            "hazard",
                            "engine-named",
                            "gearmotor",
                            "gearbox",
                            "label.surroundings",
                            "label.peak",
                            "shocks",
                            "starts",
                            "reversing.yes",
                            "shaft.one",
                            "shaft.several")
                    .map(WORDS::regex)
                    .collect(
                            Collectors.joining(
                                    "|",
                                    "",
                                    "|(?<!\\p{L})(?:zon[ae] ?[012]|e?ex ?(?:[den]|ii)|ii ?[123]|i ?=|c1d)|\\d ?(?:hz|kw|hp|rpm|°|kg.?m[2²]|(?:1|u|ot)/min|: ?\\d)")));

    private static final Pattern INERTIA = Pattern.compile("\\d ?kg.?m[2²]");

    /** As with a column of ratios, the coupling is taken to sit behind the gearbox. */
    private static final Answers BEHIND_GEARBOX = Answers.parse("couplingAt=output");

    /** The fields that are taken as they stand. */
    private static final List<Field> PLAIN_FIELDS =
            List.of(Fields.STARTS, Fields.REVERSING, Fields.PEAK_TORQUE, Fields.PEAK_SIDE);

    private final Snapshot catalog;
    private final Map<String, Optional<Description>> read = new HashMap<>();

    RowRemarks(Snapshot catalog) {
        this.catalog = catalog;
    }

    void addTo(RowAnswers answers, ListRow row) {
        Stream<String> cells = row.block().remarkColumns().stream()
                .map(column -> row.raw().at(column.index()))
                .filter(RawCell::isWritten)
                .map(RawCell::text);
        Stream.concat(cells, Stream.of(row.heading()))
                .filter(text -> text.length() <= LONGEST && text.length() > 3)
                .forEach(text -> describe(text).ifPresent(description -> add(text, description, row, answers)));
    }

    private Optional<Description> describe(String text) {
        if (read.size() > Limits.BATCH_ROWS) {
            read.clear();
        }
        return read.computeIfAbsent(text, unused -> {
            try {
                return TELLING.matcher(Vocabulary.fold(text)).find()
                        ? Optional.of(DescriptionReader.read(text, BEHIND_GEARBOX, false, catalog))
                        : Optional.empty();
            } catch (Refused tooLong) {
                return Optional.empty();
            }
        });
    }

    private void add(String text, Description description, ListRow row, RowAnswers answers) {
        String folded = Vocabulary.fold(text);
        Text quoted = Text.quoted(text.replaceFirst("[. ]+$", ""));
        String group = description.answers().get(Fields.ATEX.name());
        if (!row.block().fields().contains(Fields.ATEX.name()) && !answers.has(Fields.ATEX)) {
            if (group != null) {
                take(Fields.ATEX, group, quoted, answers);
            } else if (description.questions().stream()
                    .anyMatch(question -> question.name().equals(Fields.ATEX.name()))) {
                answers.put(Fields.ATEX.name(), "IIC");
                answers.assume(Fields.ATEX.name(), Text.of("batch.assumed.atex", quoted));
            }
        }
        if (WORDS.isIn("engine-named", folded) && !answers.has(Fields.DRIVER)) {
            take(Fields.DRIVER, "engine", quoted, answers);
        }
        if (WORDS.isIn("label.surroundings", folded)) {
            Stream.of(Fields.AMBIENT, Fields.MIN_AMBIENT)
                    .filter(field ->
                            !answers.has(field) && description.answers().has(field))
                    .forEach(field -> take(
                            field, Objects.requireNonNull(description.answers().get(field.name())), quoted, answers));
        } else if (namesOpenTemperature(description, answers)
                || INERTIA.matcher(folded).find()) {
            answers.assume(Fields.AMBIENT.name(), Text.of("batch.assumed.words-unused", quoted));
        }
        Text shocks = description.assumed().get(Fields.PEAK_TORQUE.name());
        if (shocks != null && !answers.has(Fields.PEAK_TORQUE)) {
            answers.assume(Fields.PEAK_TORQUE.name(), shocks);
        }
        boolean hasFrame = Stream.of(Fields.MOTOR_FRAME, Fields.IEC_MOTOR, Fields.NEMA_FRAME)
                .anyMatch(answers::has);
        // "Shaft 2" is a place in a mine, or the second of two.
        Stream<Field> shafts = Stream.<Field>of(Fields.DRIVE_SHAFT, Fields.DRIVEN_SHAFT)
                .filter(shaft -> !(hasFrame && shaft.equals(Fields.DRIVE_SHAFT)))
                .filter(shaft -> folded.contains("ø")
                        || Objects.toString(description.answers().get(shaft.name()), "")
                                .contains(" "));
        Stream.concat(PLAIN_FIELDS.stream(), shafts)
                .filter(field -> !answers.has(field) && description.answers().has(field))
                .forEach(field ->
                        take(field, Objects.requireNonNull(description.answers().get(field.name())), quoted, answers));
        if (description.assumed().containsKey(Fields.DRIVER.name())) {
            answers.assume(
                    Fields.SPEED.name(),
                    Objects.requireNonNull(description.assumed().get(Fields.DRIVER.name())));
        }
        boolean geared = WORDS.isIn("gearmotor", folded)
                || WORDS.isIn("gearbox", folded)
                || description.answers().has(Fields.GEAR_RATIO)
                || (WORDS.isIn("output", folded) && description.answers().has(Fields.SPEED));
        if (geared
                && !answers.has(Fields.GEAR_RATIO)
                && row.text(ColumnMeaning.OUTPUT_SPEED).isEmpty()) {
            addGearbox(
                    description,
                    WORDS.isIn("gearmotor", folded) || WORDS.isIn("behind-gearbox", folded),
                    quoted,
                    answers);
        } else if (!geared) {
            noteOtherFigures(description, quoted, answers);
        }
        if (!answers.has(Fields.ATEX) && group != null) {
            answers.assume(Fields.ATEX.name(), Text.of("batch.assumed.words-differ", Fields.ATEX.label(), quoted));
        }
    }

    /** Whether the words name a temperature that may be the room's or the fluid's, where no column gives the ambient. */
    private static boolean namesOpenTemperature(Description description, RowAnswers answers) {
        return description.answers().has(Fields.AMBIENT) && !answers.has(Fields.AMBIENT);
    }

    /** Notes a higher power or a lower speed in the words than in the columns, since either would need a larger coupling. */
    private static void noteOtherFigures(Description description, Text quoted, RowAnswers answers) {
        for (Field.Numeric field : List.of(Fields.POWER, Fields.SPEED)) {
            Double listed = answers.number(field);
            String named = description.answers().get(field.name());
            double ratio = listed == null || named == null ? 1 : Double.parseDouble(named) / listed;
            if ((field.equals(Fields.POWER) ? ratio : 1 / ratio) > SAME_FIGURE) {
                answers.assume(field.name(), Text.of("batch.assumed.words-differ", field.label(), quoted));
            }
        }
    }

    /** Takes a gearbox's ratio or output speed. With neither, a coupling {@code behind} it cannot be sized, and any other is at the motor's speed. */
    private void addGearbox(Description description, boolean behind, Text quoted, RowAnswers answers) {
        double slowestDirectRpm =
                RulingTables.reading(catalog).slowestDirectRpm().value();
        Double listedRpm = answers.number(Fields.SPEED);
        String namedRpm = description.answers().get(Fields.SPEED.name());
        String ratio = description.answers().get(Fields.GEAR_RATIO.name());
        if (listedRpm != null && listedRpm < slowestDirectRpm) {
            return;
        }
        if (ratio != null) {
            take(Fields.GEAR_RATIO, ratio, quoted, answers);
        } else if (namedRpm != null && Double.parseDouble(namedRpm) < slowestDirectRpm) {
            take(Fields.SPEED, namedRpm, quoted, answers);
            answers.remove(Fields.MOTOR_FRAME);
            answers.remove(Fields.POLES);
        } else if (behind) {
            answers.refuse(Fields.GEAR_RATIO.name(), Text.of("text.pair", quoted, Text.of("find.ask.ratio")));
        } else if (namedRpm == null) {
            answers.assume(Fields.SPEED.name(), Text.of("find.assumed.before-gearbox"));
        }
    }

    private static void take(Field field, String answer, Text quoted, RowAnswers answers) {
        answers.put(field.name(), answer);
        answers.assume(field.name(), Text.of("batch.assumed.from-words", field.label(), quoted));
    }
}
