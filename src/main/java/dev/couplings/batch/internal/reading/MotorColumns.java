package dev.couplings.batch.internal.reading;

import dev.couplings.catalog.Snapshot;
import dev.couplings.sizing.Fields;
import dev.couplings.sizing.input.Field;
import dev.couplings.sizing.input.NumberReader;
import dev.couplings.sizing.input.Refused;
import dev.couplings.sizing.input.Syntax;
import dev.couplings.sizing.internal.RulingTables;
import dev.couplings.text.Text;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;

/** Reconciles what a motor list says twice, so that a column beside the duty can neither change it nor stop the row. */
final class MotorColumns {
    private static final Pattern EVEN_POLES = Pattern.compile("\\d?[2468]|[1-4]0");
    private static final Pattern TWIN_TAG = Pattern.compile("\\d[ -]?A ?/ ?B");
    private static final Pattern NEMA_FRAME = Pattern.compile("(?i)\\d{3} ?T.*|56 ?[CH].*");

    /** A smaller step between two speeds is a motor's slip, and no gearbox. */
    private static final double LEAST_RATIO = 1.1;

    private MotorColumns() {}

    static void reconcile(ListRow row, RowAnswers answers, Snapshot catalog) {
        if (answers.has(Fields.SPEED) || !answers.has(Fields.POLES)) {
            answers.remove(Fields.FREQUENCY);
        }
        if (answers.has(Fields.SPEED)
                && !EVEN_POLES
                        .matcher(Objects.toString(answers.get(Fields.POLES.name()), ""))
                        .matches()) {
            answers.remove(Fields.POLES);
        }
        askForUnitOfPower(row, answers);
        noteTwinTag(row, answers);
        takeOutputSpeed(row, answers);
        if (answers.has(Fields.IEC_MOTOR) || answers.has(Fields.NEMA_FRAME) || answers.has(Fields.DRIVE_SHAFT)) {
            answers.remove(Fields.MOTOR_FRAME);
        }
        if (answers.has(Fields.GEAR_RATIO) && !isExact(row, Fields.GEAR_RATIO)) {
            placeGearbox(row, answers, catalog);
        }
    }

    /** A bare power is in kW, but beside a NEMA frame it may well be in hp. */
    private static void askForUnitOfPower(ListRow row, RowAnswers answers) {
        String power = answers.get(Fields.POWER.name());
        String frame = answers.get(Fields.MOTOR_FRAME.name());
        if (power != null
                && frame != null
                && power.matches("[\\d.]+")
                && NEMA_FRAME.matcher(frame).matches()
                && row.block().columnsOf(Fields.POWER.name()).stream()
                        .noneMatch(column ->
                                column.header().toLowerCase(Locale.ROOT).contains("kw"))) {
            answers.refuse(Fields.POWER.name(), Text.of("batch.error.kw-or-hp", Text.plain(power), Text.plain(frame)));
        }
    }

    /** A tag such as "P-101A/B" names two machines, which the row may or may not mean. */
    private static void noteTwinTag(ListRow row, RowAnswers answers) {
        String tag = row.text(ColumnMeaning.TAG);
        if (TWIN_TAG.matcher(tag).find() && !answers.has(DriveRowReader.QUANTITY)) {
            answers.assume(ColumnMeaning.QUANTITY, Text.of("batch.assumed.twin-tag", Text.quoted(tag)));
        }
    }

    /** An output speed below the motor's gives the ratio, unless the row has one. */
    private static void takeOutputSpeed(ListRow row, RowAnswers answers) {
        String typed = row.text(ColumnMeaning.OUTPUT_SPEED);
        Double motorRpm = answers.number(Fields.SPEED);
        if (motorRpm == null || answers.has(Fields.GEAR_RATIO) || typed.chars().noneMatch(Character::isDigit)) {
            return;
        }
        try {
            double ratio = motorRpm
                    / NumberReader.read(
                                    Fields.SPEED, typed, typed.matches("\\d\\.\\d{3}") ? Syntax.COMMA : Syntax.POINT)
                            .value();
            if (ratio >= LEAST_RATIO) {
                answers.put(Fields.GEAR_RATIO.name(), NumberReader.canonical(Math.ceil(100 * ratio) / 100));
            }
        } catch (Refused refused) {
            answers.refuse(
                    Fields.GEAR_RATIO.name(),
                    Text.of("text.pair", Text.of("batch.column.outputSpeed"), refused.reason()));
        }
    }

    /** The coupling is taken to sit behind the gearbox. A slow speed is the output's already, and so is a listed torque. */
    private static void placeGearbox(ListRow row, RowAnswers answers, Snapshot catalog) {
        Double speedRpm = answers.number(Fields.SPEED);
        if (speedRpm != null
                && speedRpm < RulingTables.reading(catalog).slowestDirectRpm().value()) {
            answers.assume(Fields.SPEED.name(), Text.of("find.assumed.output-speed"));
            answers.remove(Fields.GEAR_RATIO);
            answers.remove(Fields.MOTOR_FRAME);
        } else {
            answers.assume(Fields.GEAR_RATIO.name(), Text.of("batch.assumed.behind-gearbox"));
            if (answers.has(Fields.DRIVE_SHAFT)
                    && row.block().columnsOf(Fields.DRIVE_SHAFT.name()).stream()
                            .anyMatch(column ->
                                    HeaderReader.words(column.header()).contains("motor"))) {
                answers.remove(Fields.DRIVE_SHAFT);
                answers.assume(Fields.DRIVE_SHAFT.name(), Text.of("batch.assumed.motor-shaft"));
            }
            if (answers.has(Fields.POWER) && !isExact(row, Fields.TORQUE)) {
                answers.remove(Fields.TORQUE);
            }
        }
    }

    private static boolean isExact(ListRow row, Field field) {
        return row.block().columnsOf(field.name()).stream()
                .anyMatch(column -> column.meaning().kind() == ColumnMeaning.HeaderKind.EXACT);
    }
}
