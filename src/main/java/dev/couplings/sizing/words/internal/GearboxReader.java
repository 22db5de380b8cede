package dev.couplings.sizing.words.internal;

import dev.couplings.catalog.Snapshot;
import dev.couplings.sizing.Fields;
import dev.couplings.sizing.Load;
import dev.couplings.sizing.input.Field;
import dev.couplings.sizing.input.NumberReader;
import dev.couplings.sizing.internal.RulingTables;
import dev.couplings.text.Rounding;
import dev.couplings.text.Text;
import dev.couplings.text.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a gearbox's ratio, and works out which speed is the motor's and on which side of the gearbox the coupling sits. */
final class GearboxReader {
    private static final Vocabulary WORDS = Vocabulary.DRIVE;
    private static final String NUMBER = "\\d{1,4}(?:[.,]\\d{1,2}|(?<=\\d\\d)[.,]\\d{3})?(?!\\d)";
    private static final String NAMED = "(?:" + WORDS.regex("ratio") + "(?: of)?(?: i)? ?[:=]? ?|(?<!\\p{L})i ?= ?)";
    private static final Pattern RATIO = Pattern.compile(
            "(?:" + NAMED + ")?(?<![\\d.,:])(?:(" + NUMBER + ") ?(?::| to ) ?1(?![\\d]|[.,]\\d)|1 ?: ?(" + NUMBER
                    + "))(?: " + WORDS.regex("ratio") + ")?|" + NAMED + "(" + NUMBER + ")(?![\\d]| ?a(?!\\p{L}))");
    /** A ratio with no equals sign, as in "i30". It counts only where a gearbox is named or hinted at. */
    private static final Pattern BARE_RATIO =
            Pattern.compile("(?<![\\p{L}\\d])i ?(" + NUMBER + ")(?![\\d]|[.,]\\d| ?(?:a|kw|hp|mm)(?!\\p{L}))");

    /** The range of speeds that a converter may run a motor at, which is written like a ratio: "CT 1000:1". */
    private static final Pattern SPEED_RANGE = Pattern.compile(WORDS.regex("speed-range")
            + "[ :=]{1,3}\\d{1,4}:1|(?<!\\d)\\d{1,4}:1 ?" + WORDS.regex("speed-range") + "(?![ :=]{1,3}\\d{1,4}:1)");

    /** SEW's type designation: the gear unit and the motor's series, as in "R77 DRN100L4". */
    private static final Pattern GEARMOTOR_TYPE =
            Pattern.compile("(?<![\\p{L}\\d])[rfksw][afhvxz]{0,2}\\d{1,2}[079](?=[ /]?(?:dr|dt|dv)\\p{L}?\\d)");

    /** Says that the coupling sits at the output, which "between gearbox and motor" does not. */
    private static final Pattern BEHIND =
            Pattern.compile(WORDS.regex("behind-gearbox") + "(?! (?:the |dem )?(?:elektro|electric )?motor)");

    /** No motor gives this many times its rated torque, so a greater torque is the output's. */
    private static final double MOST_TIMES_RATED = 5;

    private static final String POSITION = "couplingAt";
    private static final String INPUT = "input";
    private static final String OUTPUT = "output";

    private final UnreadText text;
    private final DescriptionDraft draft;
    private final Snapshot catalog;
    private final boolean gearmotor;
    private final List<Double> ratios;
    private boolean geared;

    /** Reads the words of the gearbox out of the text. */
    GearboxReader(UnreadText text, DescriptionDraft draft, Snapshot catalog) {
        this.text = text;
        this.draft = draft;
        this.catalog = catalog;
        gearmotor = text.take(WORDS.pattern("gearmotor")).size()
                        + text.take(GEARMOTOR_TYPE).size()
                        + text.take(BEHIND).size()
                > 0;
        text.passOver(SPEED_RANGE);
        List<MatchResult> found = new ArrayList<>(text.take(RATIO));
        if (gearmotor || WORDS.isIn("gearbox", text.folded()) || WORDS.isIn("gearbox-hint", text.folded())) {
            found.addAll(text.take(BARE_RATIO));
        }
        ratios = found.stream()
                .flatMap(ratio -> IntStream.rangeClosed(1, ratio.groupCount()).mapToObj(ratio::group))
                .filter(Objects::nonNull)
                .map(number -> Double.valueOf(number.replace(',', '.')))
                .filter(ratio -> ratio > 1)
                .distinct()
                .toList();
    }

    /** Whether the coupling sits behind the gearbox; known once the speeds are settled. */
    boolean geared() {
        return geared;
    }

    /** Sets the speed and the ratio. */
    void settle(List<Double> speedsRpm) {
        boolean gearbox = gearmotor || !ratios.isEmpty() || WORDS.isIn("gearbox", text.folded());
        double slowestDirectRpm =
                RulingTables.reading(catalog).slowestDirectRpm().value();
        List<Double> slow = speedsRpm.stream()
                .filter(rpm -> (gearbox || WORDS.isIn("output-speed", text.folded())) && rpm < slowestDirectRpm)
                .toList();
        List<Double> fast =
                speedsRpm.stream().filter(rpm -> !slow.contains(rpm)).toList();
        boolean onlyOutput = !slow.isEmpty() && fast.isEmpty();
        List<Double> known = !ratios.isEmpty() || slow.size() != 1 || fast.size() != 1
                ? ratios
                : List.of(Rounding.toDecimals(fast.get(0) / slow.get(0), 2).doubleValue());
        geared = gearmotor || onlyOutput || (!known.isEmpty() && OUTPUT.equals(askPosition()));
        draft.setOneOfNumbers(Fields.SPEED, onlyOutput ? slow : fast);
        if (onlyOutput) {
            draft.assume(Fields.SPEED, Text.of("find.assumed.output-speed"));
            draft.set(Fields.MOTOR_FRAME.name(), null);
        } else if (geared && known.isEmpty() && (!fast.isEmpty() || draft.has(Fields.POLES))) {
            draft.ask(Fields.GEAR_RATIO, Text.of("find.ask.ratio"));
        } else if (geared) {
            draft.setOneOfNumbers(Fields.GEAR_RATIO, known);
        } else if (gearbox && known.isEmpty() && !fast.isEmpty()) {
            draft.assume(Fields.SPEED, Text.of("find.assumed.before-gearbox"));
        }
        if (geared && draft.has(Fields.GEAR_RATIO) && draft.get(Fields.TORQUE) != null) {
            askWhoseTorque();
        }
    }

    private @Nullable String askPosition() {
        return WORDS.isIn("before-gearbox", text.folded())
                ? INPUT
                : draft.choose(
                        POSITION,
                        Text.of("find.ask.position"),
                        List.of(
                                new Field.Option(INPUT, Text.of("find.ask.position.input")),
                                new Field.Option(OUTPUT, Text.of("find.ask.position.output"))));
    }

    /** With a ratio, the torque field is the motor's. A gearmotor's plate gives that of the output. */
    private void askWhoseTorque() {
        String ratio = ratios.size() == 1 ? NumberReader.canonical(ratios.get(0)) : draft.get(Fields.GEAR_RATIO);
        double torqueNm = Double.parseDouble(Objects.requireNonNull(draft.get(Fields.TORQUE)));
        if (ratio != null && ratio.matches("[1-9]\\d*(\\.\\d+)?")) {
            String atMotor = DescriptionDraft.spelt(torqueNm / Double.parseDouble(ratio));
            Double powerKw = draft.number(Fields.POWER);
            Double speedRpm = draft.number(Fields.SPEED);
            boolean beyondMotor = powerKw != null
                    && speedRpm != null
                    && torqueNm > MOST_TIMES_RATED * Load.NM_RPM_PER_KW * powerKw / speedRpm;
            draft.set(
                    Fields.TORQUE.name(),
                    beyondMotor
                            ? atMotor
                            : draft.choose(
                                    Fields.TORQUE.name(),
                                    Text.of("find.ask.torque", Unit.NM.of(torqueNm)),
                                    List.of(
                                            new Field.Option(atMotor, Text.of("find.ask.torque.output")),
                                            new Field.Option(
                                                    NumberReader.canonical(torqueNm),
                                                    Text.of("find.ask.torque.motor")))));
        }
    }
}
