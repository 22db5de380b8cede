package dev.couplings.sizing.words.internal;

import dev.couplings.catalog.Snapshot;
import dev.couplings.sizing.Codes;
import dev.couplings.sizing.Fields;
import dev.couplings.sizing.input.Field;
import dev.couplings.sizing.internal.MotorFrame;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads what a description says about the motor or engine: its kind, its start, its cylinders, its frame and its poles. */
final class MotorReader {
    private static final Vocabulary WORDS = Vocabulary.DRIVE;
    private static final Pattern STEPPER_FRAME = Pattern.compile("nema[ -]?(?:8|11|14|17|23|24|34|42)(?!\\d)");

    private static final Pattern NAMED_FRAME = Pattern.compile(WORDS.regex("frame")
            + "[ .:=#]{0,3}((?:iec |nema )?\\p{L}?\\d{2,3}(?: (?=[sml](?!\\p{L})|ts?c?(?!\\p{L})))?\\p{L}{0,3})(?![\\p{L}\\d])|"
            + UnreadText.FIGURE_START + "(\\d{2,3}\\p{L}{0,3})[ -]" + WORDS.regex("frame"));

    private static final Pattern FRAME =
            Pattern.compile("(?<![\\p{L}\\d]|\\d[.,])" + MotorFrame.PATTERN + "(?![\\p{L}\\d/³])");

    private static final Pattern SHAFT_BEFORE =
            Pattern.compile("(?:ø|" + WORDS.regex("shaft.one") + "|" + WORDS.regex("shaft.several") + ")[ :=]{0,3}$");
    private static final Pattern MOTOR_BEFORE = Pattern.compile("(?:motor|iec) $");
    private static final Pattern POLES_OF_FRAME = Pattern.compile("(.*\\p{L})[ -]?([2468])");

    private static final String COUNT_WORDS = WORDS.under("count").stream()
            .flatMap(count -> WORDS.phrases("count." + count).stream())
            .map(Vocabulary::fold)
            .collect(Collectors.joining("|"));

    /** A count in digits or as a word, which German and Czech join to its noun: "4-pole", "vierpolig". */
    private static final String COUNT =
            "(" + UnreadText.FIGURE_START + "\\d{1,2}|(?<!\\p{L})(?:" + COUNT_WORDS + "))[ -]?";

    /** In "kW 55 POLE 2" the count follows its label, and 55 is none. */
    private static final String NOT_POWER_BEFORE_LABEL =
            "(?!(?:\\d?[13579]|[2-9]\\d) " + WORDS.regex("poles") + "[ :=]{1,3}[2468](?![\\d.,]))";

    private static final Pattern POLES =
            Pattern.compile("(?<![\\p{L}\\d])2p ?= ?(\\d{1,2})(?!\\d)|" + NOT_POWER_BEFORE_LABEL + COUNT + "(?:"
                    + WORDS.ending("poles") + "|(?<=[02468]|[02468][ -])p(?![\\p{L}\\d=/]))|" + WORDS.regex("poles")
                    + " ?[:=]? ?(\\d{1,2})(?![\\d.,]\\d|\\d)");

    private static final Pattern POLE_PAIRS = Pattern.compile(WORDS.regex("pole-pairs")
            + " ?[:=]? ?([1-6])(?![\\d.,]?\\d)|" + UnreadText.FIGURE_START + "([1-6]) " + WORDS.regex("pole-pairs"));

    private static final Pattern OF_MACHINE = Pattern.compile(" " + WORDS.regex("piston-machine"));

    private static final Pattern CYLINDERS = Pattern.compile(COUNT + WORDS.ending("cylinders"));

    private final UnreadText text;
    private final DescriptionDraft draft;
    private final Snapshot catalog;
    private final ChoiceReader choices;

    MotorReader(UnreadText text, DescriptionDraft draft, Snapshot catalog) {
        this.text = text;
        this.draft = draft;
        this.catalog = catalog;
        this.choices = new ChoiceReader(text, draft, catalog);
    }

    void read() {
        readDriver();
        readFrameAndPoles();
    }

    private void readDriver() {
        List<MatchResult> passedOver = text.find(WORDS.pattern("passed-over"));
        List<String> drivers = new ArrayList<>(choices.named("driver", passedOver));
        if (!text.take(STEPPER_FRAME).isEmpty() && !drivers.contains("servo")) {
            drivers.add("servo");
        }
        // A servo has its own converter, and a motor on a converter is electric too.
        if (drivers.contains("servo")) {
            drivers.remove("variable-speed");
        }
        if (drivers.contains("servo") || drivers.contains("variable-speed")) {
            drivers.remove("electric");
        }
        // Cylinders that no pump or compressor accounts for may be those of an engine whose name we do not know.
        if (drivers.isEmpty() && !text.find(CYLINDERS).isEmpty() && !WORDS.isIn("piston-machine", text.folded())) {
            drivers.addAll(List.of("engine", "electric"));
        }
        choices.set(Fields.DRIVER, drivers);
        choices.set(Fields.STARTING, choices.named("starting", passedOver));
        List<MatchResult> cylinders = text.find(CYLINDERS).stream()
                .filter(count -> drivers.contains("engine") && text.after(count.end(), OF_MACHINE) == null)
                .toList();
        cylinders.forEach(count -> text.read(TextSpan.of(count)));
        draft.setOneOfNumbers(
                Fields.CYLINDERS, cylinders.stream().map(MotorReader::count).toList());
    }

    private void readFrameAndPoles() {
        List<String> frames = new ArrayList<>();
        List<Double> poles = new ArrayList<>();
        text.take(POLE_PAIRS).forEach(pairs -> poles.add(2 * count(pairs)));
        text.take(POLES).forEach(found -> poles.add(count(found)));
        for (Pattern pattern : List.of(NAMED_FRAME, FRAME)) {
            for (MatchResult found : text.find(pattern)) {
                String typed = pattern.equals(FRAME)
                        ? found.group()
                        : Objects.requireNonNullElse(found.group(1), found.group(2))
                                .replaceFirst("^\\p{L}(?=\\d)", "");
                Matcher withPoles = POLES_OF_FRAME.matcher(typed);
                String frame = Codes.tidy(withPoles.matches() ? withPoles.group(1) : typed);
                // A length of "100 m" or a tank of "200 l" is no frame.
                boolean otherUnit =
                        pattern.equals(FRAME) && text.typed(TextSpan.of(found)).matches("\\d+ ?(?:m?[ls]| m)|\\d+ t");
                if (!otherUnit
                        && !(pattern.equals(FRAME) && isShaftWithFit(found))
                        && MotorFrame.isFrame(frame, catalog)) {
                    text.read(TextSpan.of(found));
                    frames.add(frame);
                    if (withPoles.matches()) {
                        poles.add(Double.valueOf(withPoles.group(2)));
                    }
                }
            }
        }
        draft.setOneOf(
                Fields.MOTOR_FRAME, frames.stream().map(Field.Option::plain).toList());
        draft.setOneOfNumbers(Fields.POLES, poles);
    }

    /** "80m6" is a shaft with its fit, and "80M6" a frame with six poles, unless the word before it says otherwise. */
    private boolean isShaftWithFit(MatchResult found) {
        String typed = text.typed(TextSpan.of(found));
        return typed.matches("(?i)\\d+ ?m ?6")
                && (text.before(found.start(), SHAFT_BEFORE) != null
                        || (typed.contains("m") && text.before(found.start(), MOTOR_BEFORE) == null));
    }

    /** The number in whichever group of the match has one. */
    private static double count(MatchResult found) {
        String typed = IntStream.rangeClosed(1, found.groupCount())
                .mapToObj(found::group)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
        return Double.parseDouble(WORDS.whichUnder("count", typed).orElse(typed));
    }
}
