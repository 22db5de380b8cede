package dev.couplings.sizing.words.internal;

import dev.couplings.catalog.Snapshot;
import dev.couplings.sizing.Fields;
import dev.couplings.sizing.input.Field;
import dev.couplings.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the shafts in a description. {@link ShaftAssigner} gives them to their sides. */
final class ShaftReader {
    private static final Vocabulary WORDS = Vocabulary.DRIVE;
    private static final String PITCH = "(?:8/16|10/20|12/24|16/32|20/40|24/48)(?: ?dp)?";
    private static final String TEETH =
            "(?:\\d{1,2}[ -]?(?:t|tooth|teeth|z|zahne|zubu|splines?)(?!\\p{L})|z ?=? ?\\d{1,2})";

    private static final String LETTER = "sae[ -]?\"?[a-f](?:-?[a-f])?(?![\\p{L}\\d])\"?";
    private static final Pattern SPLINE = Pattern.compile(
            "(?<![\\p{L}\\d/])(?:(?:" + LETTER + "[ ,]{0,2}|sae )?(?:" + TEETH + "[ ,-]{0,3}" + PITCH + "|" + PITCH
                    + "[ ,x-]{0,3}" + TEETH + ")(?: ?x ?30 ?pa?)?|" + TypedSize.FRACTION + TypedSize.INCH
                    + "?[ ,x-]{1,3}" + TEETH + "|"
                    + TEETH + "[ ,x-]{1,3}" + TypedSize.FRACTION + TypedSize.INCH + "?|" + LETTER
                    + "(?!.{0,9}(?:mount|flan[gs]|pad|bolt|prirub))|[nw] ?\\d\\d ?x ?[\\d.,]{1,4} ?x ?(?:30 ?x ?)?\\d\\d(?: ?x ?\\d\\p{L})?)(?: ?splined?)?");

    private static final Pattern JOINT =
            Pattern.compile(" ?(?:[/x&+,-]|,? ?" + WORDS.regex("connector") + "(?: an?)?) ?");
    private static final String SHAFT = "(?:(" + WORDS.regex("shaft.several") + ")|" + WORDS.regex("shaft.one") + ")";
    private static final String ASIDE =
            "(?:" + WORDS.regex("shaft.filler") + "|" + WORDS.regex("side.drive") + "|" + WORDS.regex("side.driven")
                    + "|" + WORDS.regex("gearbox") + "|" + WORDS.regex("shaft.both-ends") + "|output)";
    private static final Pattern SHAFT_BEFORE =
            Pattern.compile(SHAFT + "(?:[ .:=-]{1,3}" + ASIDE + "){0,3}[ .:=(-]{0,3}$");
    private static final Pattern SHAFT_AFTER = Pattern.compile("(?:[ .-]{1,2}" + ASIDE + "){0,3}[ .-]{0,2}" + SHAFT);
    private static final Pattern OWNER_BEFORE = Pattern.compile(
            "(?:" + WORDS.regex("side.drive") + "|" + WORDS.regex("side.driven") + ")(?: side| is| has)?[ :=]{1,3}$");
    private static final Pattern OWNER_AFTER = Pattern.compile(" ?(?:\\(|(?:on|at|am|an|na|u) (?:the |der |dem )?)(?:"
            + WORDS.regex("side.drive") + "|" + WORDS.regex("side.driven") + ")(?![ :=]{1,3}[\\dø])");
    private static final Pattern FORMER = Pattern.compile(WORDS.regex("former") + " (?:the )?$");

    private static final Pattern CYLINDER_BORE = Pattern.compile(
            "(?:bore|bohrung|vrtani)(?:[ :=]{1,3}[\\d.,]{1,6}(?: ?mm| ?in|\")?[ ,x/]{1,3}(?:stroke|zdvih|hub(?=[ :=]{1,3}\\d))| ?(?:[x/&]|and) ?(?:stroke|zdvih|hub)[ :=]{1,3}[\\d.,]{1,6}(?: ?mm| ?in)? ?[x/] ?[\\d.,]{1,6})");
    private static final Pattern STEPPER_BODY = Pattern.compile("(?<![\\d.,])(42|57|86) ?x ?\\1(?!\\d)");

    private static final Pattern KEY_AFTER = Pattern.compile(" " + WORDS.regex("shaft.key"));
    private static final Pattern BOTH_AFTER =
            Pattern.compile("[ ,(]{1,2}(?:on |at )?" + WORDS.regex("shaft.both-ends"));
    private static final String OWNER = "(?:(" + WORDS.regex("side.drive") + ")|" + WORDS.regex("side.driven") + ")";
    private static final Pattern NAMED_OWNER_AFTER = Pattern.compile(" " + OWNER);
    private static final Pattern NAMED_OWNER_BEFORE = Pattern.compile(OWNER + "(?: side| end| is| has)?[ :=]{1,3}$");

    private static final Pattern LENGTH_AFTER =
            Pattern.compile(" " + WORDS.regex("length.lengthMm") + "(?![ :=]{1,3}\\d)");

    private static final Pattern OTHER_PART_BEFORE = Pattern.compile(
            WORDS.regex("shaft.other-part") + "(?:[ .-]{1,2}(?:diameter|dia|durchmesser|prumer))?[ .:=-]{0,3}$");
    private static final Pattern NEXT_SIZE =
            Pattern.compile("[ :=ø]{1,3}\\d[\\d.,/x-]{0,9}+(?: \\d/\\d++)?+(?: ?mm|" + TypedSize.INCH + ")?+");

    /** How far after a shaft the name of its owner may end. */
    private static final int NEAR_OWNER = 16;

    /** What may stand between two shafts that each have a label: "32 (pump) and 42 (motor)". */
    private static final Pattern BETWEEN_LABELLED = Pattern.compile("[\\p{L} .,;:=/()]{1,40}");

    private final UnreadText text;
    private final DescriptionDraft draft;
    private final Snapshot catalog;
    private final List<FoundShaft> shafts = new ArrayList<>();
    private List<TextSpan> machineWords = List.of();
    private final KeywayReader keyways;

    ShaftReader(UnreadText text, DescriptionDraft draft, Snapshot catalog) {
        this.text = text;
        this.draft = draft;
        this.catalog = catalog;
        this.keyways = new KeywayReader(text);
    }

    /** Reads the splines. This comes first, since their numbers would pass for other figures. */
    void readSplines() {
        for (MatchResult spline : text.take(SPLINE)) {
            MatchResult before = text.before(spline.start(), SHAFT_BEFORE);
            MatchResult after = text.after(spline.end(), SHAFT_AFTER);
            shafts.add(new FoundShaft(
                    text.typed(TextSpan.of(spline)), null, withWords(TextSpan.of(spline), before, after), true, false));
        }
    }

    /** Reads the diameters. A number is one only where a word, a sign or a second diameter says so: "2 inch pump" is none. */
    void readDiameters(List<TextSpan> machine) {
        machineWords = machine;
        if ("servo".equals(draft.get(Fields.DRIVER))) {
            text.passOver(STEPPER_BODY);
        }
        text.passOver(WORDS.pattern("shaft.no-diameter"));
        text.passOver(CYLINDER_BORE);
        keyways.find(SHAFT_AFTER);
        List<List<TypedSize>> runs = runs();
        for (int at = 0; at < runs.size(); at++) {
            if (at + 1 < runs.size() && readLabelledPair(runs.get(at), runs.get(at + 1))) {
                at++;
            } else {
                readRun(runs.get(at));
            }
        }
        if (shafts.isEmpty() && (draft.has(Fields.POWER) || draft.has(Fields.TORQUE))) {
            runs.stream()
                    .map(BareShaftPair::of)
                    .filter(pair -> pair.mayBeShafts(text))
                    .findFirst()
                    .ifPresent(pair -> shafts.addAll(pair.ask(text, draft)));
        }
    }

    /** The sizes, with those together that only a sign or an "and" parts. A length, a key's width and another part's diameter are left out. */
    private List<List<TypedSize>> runs() {
        List<List<TypedSize>> runs = new ArrayList<>();
        TypedSize last = null;
        for (Matcher size = TypedSize.PATTERN.matcher(text.rest()); size.find(); ) {
            TypedSize next = TypedSize.of(size);
            String joint = last == null ? "" : between(last, next);
            if ((text.after(next.span().end(), LENGTH_AFTER) != null
                            && !joint.strip().equals("x"))
                    || isOfOtherPart(next)
                    || (last != null
                            && next.value() < last.value() / 2
                            && text.after(next.span().end(), KEY_AFTER) != null)) {
                continue;
            }
            if (last == null || !JOINT.matcher(joint).matches()) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(next);
            last = next;
        }
        return runs;
    }

    /** Whether a size is an impeller's, a flange's or the like. In "flange 19 mm shaft" it is the shaft's. */
    private boolean isOfOtherPart(TypedSize size) {
        return text.before(size.span().start(), OTHER_PART_BEFORE) != null && shaftWordAfter(size) == null;
    }

    /** The word for a shaft before a size. Czech puts the machine between them: "hřídel míchadla 60". */
    private @Nullable MatchResult shaftWordBefore(TypedSize size) {
        int start = size.span().start();
        MatchResult word = text.before(start, SHAFT_BEFORE);
        return word != null
                ? word
                : machineWords.stream()
                        .filter(machine -> machine.end() == start - 1)
                        .flatMap(machine -> Stream.ofNullable(text.before(machine.start(), SHAFT_BEFORE)))
                        .filter(shaft -> shaft.group().startsWith("hridel"))
                        .findFirst()
                        .orElse(null);
    }

    /** The word for a shaft after a size, unless it introduces the next size, as in "95 mm bores 42/38". */
    private @Nullable MatchResult shaftWordAfter(TypedSize size) {
        MatchResult word = text.after(size.span().end(), SHAFT_AFTER);
        MatchResult next = word == null ? null : text.after(word.end(), NEXT_SIZE);
        return next != null
                        && text.after(next.end(), SHAFT_AFTER) == null
                        && text.after(next.end(), LENGTH_AFTER) == null
                        && text.after(next.end(), KEY_AFTER) == null
                ? null
                : word;
    }

    /** Reads two shafts with words between them: "shafts 32 (pump) and 42 (motor)", "38 mm motor side, 22 mm pump side". False if they are none. */
    private boolean readLabelledPair(List<TypedSize> one, List<TypedSize> other) {
        TypedSize first = one.get(0);
        TypedSize second = other.get(0);
        if (one.size() > 1
                || other.size() > 1
                || !BETWEEN_LABELLED
                        .matcher(text.rest()
                                .substring(first.span().end(), second.span().start()))
                        .matches()
                || !TypedSize.alike(first, second)) {
            return false;
        }
        MatchResult before = text.before(first.span().start(), SHAFT_BEFORE);
        boolean announced = before != null
                && (before.group(1) != null
                        || WORDS.is("shaft.one-or-several", before.group().split("[ .:=(-]", 2)[0]))
                && !WORDS.isIn("shaft.both", text.wordsBefore(first.span().start()));
        if (!announced) {
            return readOwnedPair(first, second);
        }
        TextSpan around = new TextSpan(
                Objects.requireNonNull(before).start(),
                Math.min(text.folded().length(), second.span().end() + NEAR_OWNER));
        String words = text.folded().substring(around.start(), around.end());
        boolean inOrder = !WORDS.isIn("side.drive", words)
                && !WORDS.isIn("side.driven", words)
                && machineWords.stream()
                        .noneMatch(word -> word.start() >= around.start()
                                && word.start() < second.span().start());
        shafts.add(new FoundShaft(
                TypedSize.answer(first, second), null, withWords(first.span(), before, null), false, inOrder));
        shafts.add(new FoundShaft(
                TypedSize.answer(second, first),
                null,
                withWords(second.span(), text.before(second.span().start(), SHAFT_BEFORE), null),
                false,
                inOrder));
        return true;
    }

    /** Reads two sizes of which one is plainly the motor's and one the machine's, though no word calls them shafts. */
    private boolean readOwnedPair(TypedSize first, TypedSize second) {
        boolean measured =
                Stream.of(first, second).allMatch(size -> !size.unit().isEmpty())
                        || WORDS.isIn("shaft.side", between(first, second));
        boolean labelFirst = text.after(second.span().end(), NAMED_OWNER_AFTER) == null;
        List<MatchResult> owners = Stream.of(first, second)
                .flatMap(size -> Stream.ofNullable(
                        labelFirst
                                ? text.before(size.span().start(), NAMED_OWNER_BEFORE)
                                : text.after(size.span().end(), NAMED_OWNER_AFTER)))
                .toList();
        if (!measured
                || owners.size() < 2
                || (owners.get(0).group(1) == null) == (owners.get(1).group(1) == null)) {
            return false;
        }
        // Each span takes in its owner, which so decides its side.
        shafts.add(new FoundShaft(
                TypedSize.answer(first, second),
                null,
                withWords(first.span(), labelFirst ? owners.get(0) : null, labelFirst ? null : owners.get(0)),
                false,
                false));
        shafts.add(new FoundShaft(
                TypedSize.answer(second, first),
                null,
                withWords(second.span(), labelFirst ? owners.get(1) : null, labelFirst ? null : owners.get(1)),
                false,
                false));
        return true;
    }

    /** Whether a run is two shafts with their lengths: "42x110 and 32x80". */
    private boolean isPairWithLengths(List<TypedSize> run) {
        return run.size() == 4
                && IntStream.range(0, 3)
                        .allMatch(at ->
                                between(run.get(at), run.get(at + 1)).strip().equals("x") == (at != 1))
                && run.get(1).value() > run.get(0).value()
                && run.get(3).value() > run.get(2).value();
    }

    /** Gives each shaft to its side. {@code geared} is whether the coupling sits behind a gearbox. */
    void assign(boolean geared, boolean usUnits) {
        new ShaftAssigner(text, draft, catalog, shafts, machineWords).assign(geared, usUnits);
    }

    boolean hasSpline() {
        return shafts.stream().anyMatch(FoundShaft::spline);
    }

    private void readRun(List<TypedSize> run) {
        TypedSize first = run.get(0);
        MatchResult before = shaftWordBefore(first);
        MatchResult after = shaftWordAfter(run.get(run.size() - 1));
        MatchResult both = run.size() == 1
                ? text.after(after != null ? after.end() : first.span().end(), BOTH_AFTER)
                : null;
        boolean several = (before != null
                        && (before.group(1) != null
                                || WORDS.isIn("shaft.both-ends", before.group())
                                || WORDS.is(
                                        "shaft.both",
                                        text.wordsBefore(before.start()).replaceFirst("^.*?(\\S*) $", "$1"))))
                || (after != null && after.group(1) != null)
                || both != null;
        String joint = run.size() == 1 ? "" : between(first, run.get(1)).strip();
        if (isPairWithLengths(run) && (before != null || after != null || first.marked())) {
            TextSpan span = withWords(
                    new TextSpan(first.span().start(), run.get(3).span().end()), before, after);
            IntStream.of(0, 2)
                    .forEach(at -> shafts.add(new FoundShaft(
                            TypedSize.answer(run.get(at), run.get(at + 1)),
                            TypedSize.lengthMm(run.get(at), run.get(at + 1)),
                            span,
                            false,
                            true)));
            return;
        }
        if (run.size() > 2 || (joint.equals(",") && !several)) {
            run.forEach(size -> readRun(List.of(size)));
            return;
        }
        TypedSize last = run.get(run.size() - 1);
        boolean measured = !last.unit().isEmpty() || last.inches();
        boolean owned = measured && hasOwner(first, last);
        boolean named = before != null || after != null || first.marked() || last.marked() || both != null;
        boolean pair = run.size() == 2 && measured && !joint.equals("-") && TypedSize.alike(first, last);
        if ((!named && !pair && !owned)
                || text.before(before == null ? first.span().start() : before.start(), FORMER) != null) {
            return;
        }
        TextSpan span = withWords(
                new TextSpan(first.span().start(), last.span().end()),
                before,
                before != null && after != null && !several ? null : after);
        if (both != null) {
            text.read(TextSpan.of(both));
        }
        String answer = TypedSize.answer(first, last);
        if (run.size() == 1) {
            readOne(first, span, several);
        } else if (joint.equals("x") && !several && first.inches() && last.value() < first.value() / 2) {
            shafts.add(new FoundShaft(answer + " x " + last.number(), null, span, false, false));
        } else if (joint.equals("x") && !several && named && !pairOfBores(before, after)) {
            shafts.add(new FoundShaft(answer, TypedSize.lengthMm(first, last), span, false, false));
        } else {
            shafts.add(new FoundShaft(answer, null, span, false, true));
            shafts.add(new FoundShaft(TypedSize.answer(last, first), null, span, false, true));
        }
    }

    private void readOne(TypedSize size, TextSpan span, boolean several) {
        String answer = TypedSize.answer(size, size) + (size.inches() ? keyways.readWidth(span.end()) : "");
        String written =
                text.folded().substring(size.span().start(), size.span().end());
        if (several && written.matches("(?:[5-9]|\\d\\d)/\\d+") && !"in".equals(askFractionOrPair(written))) {
            Stream.of(written.split("/", -1))
                    .forEach(each -> shafts.add(new FoundShaft(each + " mm", null, span, false, true)));
            return;
        }
        // "Shafts 42,38" are two, and "both shafts 25 mm" are two of a size.
        List<String> answers = several && written.matches("\\d\\d,\\d\\d(?: ?mm)?")
                ? List.of(written.substring(0, 2), written.substring(3, 5))
                : several ? List.of(answer, answer) : List.of(answer);
        answers.forEach(each -> shafts.add(new FoundShaft(each, null, span, false, answers.size() > 1)));
    }

    /** "Shafts 19/32" may be two of one inch size, or a metric pair. */
    private @Nullable String askFractionOrPair(String written) {
        return draft.choose(
                "shaftUnit",
                Text.of("find.ask.fraction", Text.quoted(written)),
                List.of(
                        new Field.Option("mm", Text.plain(written.replace("/", " mm + ") + " mm")),
                        new Field.Option("in", Text.plain("2 × " + written + " in"))));
    }

    /** Whether a motor or a machine stands right beside the size, as in "motor 42 mm". An inch size beside a pump is its port. */
    private boolean hasOwner(TypedSize first, TypedSize last) {
        if (last.inches() && !last.number().matches(".*/(?:8|16)")) {
            return false;
        }
        int start = first.span().start();
        return text.before(start, OWNER_BEFORE) != null
                || text.after(last.span().end(), OWNER_AFTER) != null
                || (!shafts.isEmpty() && machineWords.stream().anyMatch(word -> word.end() == start - 1));
    }

    private static boolean pairOfBores(@Nullable MatchResult before, @Nullable MatchResult after) {
        return Stream.of(before, after)
                .anyMatch(words -> words != null && words.group().matches(".*(?:bore|bohrung|vrtani).*"));
    }

    private TextSpan withWords(TextSpan size, @Nullable MatchResult before, @Nullable MatchResult after) {
        TextSpan span =
                new TextSpan(before == null ? size.start() : before.start(), after == null ? size.end() : after.end());
        text.read(size);
        // The machine's name may stand among these words, and is still to be read.
        for (String meaning : List.of("shaft.one", "shaft.several", "shaft.filler")) {
            WORDS.pattern(meaning)
                    .matcher(text.folded())
                    .region(span.start(), span.end())
                    .results()
                    .forEach(word -> text.read(TextSpan.of(word)));
        }
        return span;
    }

    private String between(TypedSize first, TypedSize second) {
        return text.folded().substring(first.span().end(), second.span().start());
    }
}
