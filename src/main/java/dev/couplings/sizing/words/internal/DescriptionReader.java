package dev.couplings.sizing.words.internal;

import dev.couplings.catalog.Snapshot;
import dev.couplings.sizing.Comparison;
import dev.couplings.sizing.Fields;
import dev.couplings.sizing.Machines;
import dev.couplings.sizing.input.Answers;
import dev.couplings.sizing.input.Field;
import dev.couplings.sizing.input.Refused;
import dev.couplings.text.Text;
import dev.couplings.text.Unit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a drive out of plain words or a pasted rating plate. Each step strikes out what it understood, so the notations
 * that could pass for something else come first. Every pattern looks at a bounded stretch, so the time is linear.
 */
public final class DescriptionReader {
    /** The most characters that a description may have. */
    public static final int LONGEST = 2000;

    private static final Vocabulary WORDS = Vocabulary.DRIVE;

    private static final Pattern STARTS = Pattern.compile(
            UnreadText.FIGURE_START + "(\\d{1,5}) ?(?:" + WORDS.regex("starts")
                    + "|c(?=/)|x|times|mal|krat) ?(?:/|per|pro|za|an?|je) ?(?:h|hr|hour|stunde|std|hod|hodinu|(min|minute|minutu))(?!\\p{L})");
    private static final Pattern GAS_GROUP = Pattern.compile(
            "(?<![\\p{L}\\d])(?:ii ?(b ?\\+ ?h2|[abc])|(iii ?[abc]|(?:zone|zona) ?2[012]|ii ?[123] ?d|class ii(?!,? ?(?:a|b))))(?:t[1-6])?(?![\\p{L}\\d])");
    private static final Pattern HAZARD = Pattern.compile(
            WORDS.regex("hazard")
                    + "|(?<!\\p{L})(?:(?:zone|zona) ?[012](?!\\d)|e?ex ?(?:d|e|n|db|eb|ec|de|na|ii)(?!\\p{L})|e?ex ?(?:de|db|d|e)?(?=ii[abc])|(?:ii ?[123] ?(?:gd|g|d)|c1d[12])(?![\\p{L}\\d]))");
    private static final Pattern OTHER_ZONE = Pattern.compile(WORDS.regex("other-zone") + "[ -](zon[ae] ?\\d{1,2})");
    private static final Pattern NOT_NEEDED = Pattern.compile("[ :]{1,2}" + WORDS.regex("not-needed"));
    private static final Pattern FLYWHEEL =
            Pattern.compile("sae[ -]?(6[.,]5|7[.,]5|8|10|11[.,]5|14|16|18)(?![\\d.,/]\\d|\\d| ?t(?!\\p{L}))\"?");
    private static final Pattern HOUSING =
            Pattern.compile("sae[ -]?(?:no\\.? ?|#)?([1-6])(?![\\d.,/]\\d|\\d)(?: housing)?");
    private static final Pattern PUMP_MOUNT = Pattern.compile("sae[ -]?([a-d])(?!\\p{L})");
    private static final Pattern US_UNITS = Pattern.compile("\\d ?(?:hp|\")|(?<!\\p{L})(?:hp|inch|nema)(?!\\p{L})");

    private static final Pattern FACTOR = Pattern.compile("(?:(" + WORDS.regex("label.factor") + ")|"
            + WORDS.regex("label.service-factor") + ")(?: " + WORDS.regex("at-least")
            + "\\.?){0,2}[ :=≥>]{1,3}([1-9](?:[.,]\\d{1,2})?)(?!\\d)|"
            + UnreadText.FIGURE_START + "([1-9][.,]\\d{1,2}) " + WORDS.regex("label.service-factor")
            + "(?![ :=]{1,3}[1-9](?:[.,]\\d)?(?![\\d.,]| ?\\p{L}))");

    /** The motor's greatest torque as a multiple of the rated one. */
    private static final Pattern BREAKDOWN_RATIO = Pattern.compile(WORDS.regex("label.breakdown")
            + "(?: is| of)?[ :=]{1,3}([1-9](?:[.,]\\d{1,2})?)[ -]?(?:fach|x|times|nasob\\p{L}{0,3})(?!\\p{L})");

    /** No motor's own service factor is higher (NEMA MG 1), so a higher one may be meant for the coupling. */
    private static final double MOST_MOTOR_FACTOR = 1.4;

    private final UnreadText text;
    private final DescriptionDraft draft;
    private final Snapshot catalog;
    private final ChoiceReader choices;

    private DescriptionReader(String typed, Answers settled, Snapshot catalog) {
        this.text = new UnreadText(typed);
        this.draft = new DescriptionDraft(settled);
        this.catalog = catalog;
        this.choices = new ChoiceReader(text, draft, catalog);
    }

    /**
     * Reads a description.
     *
     * @param settled the replies to the questions of an earlier reading
     * @param usUnits whether its author has chosen US units
     */
    public static Description read(String typed, Answers settled, boolean usUnits, Snapshot catalog) throws Refused {
        if (typed.length() > LONGEST) {
            throw new Refused(Text.of("error.too-long", Unit.NONE.of(LONGEST)));
        }
        return new DescriptionReader(typed, settled, catalog).read(usUnits);
    }

    private Description read(boolean usChosen) {
        boolean usUnits = usChosen || US_UNITS.matcher(text.folded()).find();
        ShaftReader shafts = new ShaftReader(text, draft, catalog);
        shafts.readSplines();
        GearboxReader gearbox = new GearboxReader(text, draft, catalog);
        new MotorReader(text, draft, catalog).read();
        readConditions();
        readFlywheel();
        readFactor();
        new TemperatureReader(text, draft, usUnits).read();
        new LengthReader(text, draft, usUnits).read();
        FigureReader figures = new FigureReader(text, draft, catalog);
        gearbox.settle(figures.read());
        figures.applyConverterRange(usUnits);
        noteShocks();
        String family = readFamily();
        text.passOver(WORDS.pattern("no-machine"));
        MachineMatch machine = MachineIndex.of(catalog).find(text.restAsTyped());
        shafts.readDiameters(machine.words());
        shafts.assign(gearbox.geared(), usUnits);
        String search = readMachine(
                machine,
                shafts.hasSpline()
                        || "flywheel".equals(draft.get(Fields.ARRANGEMENT))
                        || ("engine".equals(draft.get(Fields.DRIVER)) && WORDS.isIn("hydraulic", text.folded())));
        return draft.finish(text.leftWords(), search, family);
    }

    private void readConditions() {
        for (Field.Choice field : List.of(Fields.REVERSING, Comparison.BACKLASH_FREE)) {
            choices.set(field, choices.named(field.name(), List.of()));
        }
        draft.setOneOfNumbers(
                Fields.STARTS,
                text.take(STARTS).stream()
                        .map(starts -> Double.parseDouble(starts.group(1)) * (starts.group(2) == null ? 1 : 60))
                        .toList());
        draft.setOneOfNumbers(
                Fields.MOTOR_PEAK_RATIO,
                text.take(BREAKDOWN_RATIO).stream()
                        .map(ratio -> Double.valueOf(ratio.group(1).replace(',', '.')))
                        .toList());
        text.find(OTHER_ZONE).forEach(zone -> text.passOver(new TextSpan(zone.start(1), zone.end(1))));
        // "Ex-Zone 21" needs its "Zone", and "ExdIIB" is only found once its "Exd" is read.
        List<MatchResult> markings = new ArrayList<>(text.take(GAS_GROUP));
        boolean hazard = text.take(HAZARD).stream()
                .anyMatch(word -> !choices.isDenied(word) && text.after(word.end(), NOT_NEEDED) == null);
        markings.addAll(text.take(GAS_GROUP));
        List<String> groups = markings.stream()
                .map(group -> group.group(2) != null ? "dust" : group.group(1).matches("[ab]") ? "IIB" : "IIC")
                .toList();
        choices.set(
                Fields.ATEX,
                groups.isEmpty() && hazard
                        ? catalog.get(Fields.ATEX.options()).stream()
                                .map(Field.Option::value)
                                .toList()
                        : groups);
    }

    /** Shocks in words give no figure to check, so the result says what covers them. */
    private void noteShocks() {
        if (!draft.has(Fields.PEAK_TORQUE)
                && text.find(WORDS.pattern("shocks")).stream().anyMatch(word -> !choices.isDenied(word))) {
            draft.assume(Fields.PEAK_TORQUE, Text.of("find.assumed.shocks"));
        }
    }

    /** A "service factor" may be the motor's or the gearbox's own, which says nothing about the coupling. */
    private void readFactor() {
        List<Double> factors = new ArrayList<>();
        for (MatchResult found : text.find(FACTOR)) {
            double factor = Double.parseDouble(
                    Objects.requireNonNullElse(found.group(2), found.group(3)).replace(',', '.'));
            boolean ours = found.group(1) != null
                    || (factor > MOST_MOTOR_FACTOR
                            && "coupling"
                                    .equals(draft.choose(
                                            "factorOf",
                                            Text.of("find.ask.factor", Unit.NONE.of(factor)),
                                            Stream.of("coupling", "drive")
                                                    .map(whose -> new Field.Option(
                                                            whose, Text.of("find.ask.factor." + whose)))
                                                    .toList())));
            if (ours) {
                factors.add(factor);
                text.read(TextSpan.of(found));
            } else {
                text.passOver(TextSpan.of(found));
            }
        }
        draft.setOneOfNumbers(Fields.APPLICATION_FACTOR, factors);
    }

    /** The flywheel families' fields are set by name; their own forms check the values. */
    private void readFlywheel() {
        List<String> arrangements = new ArrayList<>(choices.named("arrangement", List.of()));
        if (arrangements.contains("flywheel") || "engine".equals(draft.get(Fields.DRIVER))) {
            List<MatchResult> flywheels = text.take(FLYWHEEL);
            List<MatchResult> housings = text.take(HOUSING);
            if (flywheels.size() == 1) {
                draft.set("flywheel", "SAE" + flywheels.get(0).group(1).replace(',', '.'));
            }
            if (housings.size() == 1) {
                draft.set("housing", "SAE" + housings.get(0).group(1));
            }
            if (!flywheels.isEmpty() || !housings.isEmpty()) {
                arrangements.add("flywheel");
            }
        }
        if (arrangements.contains("flywheel")) {
            text.take(PUMP_MOUNT)
                    .forEach(mount -> draft.set("pumpMount", mount.group(1).toUpperCase(Locale.ROOT)));
        }
        choices.set(Fields.ARRANGEMENT, arrangements.contains("distant") ? List.of("distant") : arrangements);
    }

    /** The family with the longest name in the text: "SPIDEX NBL" is not SPIDEX. */
    private @Nullable String readFamily() {
        String family = null;
        int longest = 0;
        List<MatchResult> names = new ArrayList<>();
        for (String id : WORDS.under("family")) {
            for (MatchResult name : text.find(WORDS.pattern("family." + id))) {
                names.add(name);
                if (name.group().length() > longest) {
                    longest = name.group().length();
                    family = id;
                }
            }
        }
        names.forEach(name -> text.read(TextSpan.of(name)));
        return family;
    }

    /** Sets the machine, and returns the words to search for where none is taken. On a spline or a flywheel, "pump" is a hydraulic one. */
    private String readMachine(MachineMatch match, boolean hydraulic) {
        String words = match.words().stream()
                .sorted(Comparator.comparingInt(TextSpan::start))
                .map(text::typed)
                .distinct()
                .limit(6)
                .collect(Collectors.joining(" "));
        match.words().forEach(text::read);
        Machines.Machine taken = match.machine();
        if (hydraulic
                && taken != null
                && match.certainty() == MachineMatch.Certainty.ASSUMED
                && taken.machine().equals("centrifugal-pump")) {
            taken = Objects.requireNonNullElse(catalog.find(Machines.TABLE, "hydraulic-pump"), taken);
        }
        List<Machines.Machine> possible = taken == null ? match.machines() : List.of(taken);
        draft.setOneOf(
                Fields.APPLICATION,
                possible.stream()
                        .map(machine -> new Field.Option(machine.machine(), machine.name()))
                        .toList());
        if (taken != null && match.certainty() == MachineMatch.Certainty.ASSUMED) {
            draft.assume(Fields.APPLICATION, Text.of("find.assumed.machine", Text.quoted(words), taken.name()));
        }
        return possible.isEmpty() ? words : "";
    }
}
