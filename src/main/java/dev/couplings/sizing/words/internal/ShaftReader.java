package dev.couplings.sizing.words.internal;

import dev.couplings.catalog.Snapshot;
import dev.couplings.sizing.Fields;
import dev.couplings.sizing.input.Field;
import dev.couplings.sizing.input.NumberReader;
import dev.couplings.sizing.input.internal.TypedFractions;
import dev.couplings.text.Text;
import dev.couplings.text.Unit;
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
    /** An inch fraction is in its lowest terms, and less than one: "28/32" and "19/16" are two metric shafts. */
    private static final String FRACTION =
            "(?:\\d[ -])?(?:1/2|[13]/4|[1357]/8|(?:[13579]|1[135])/16|(?:[12]?[13579]|31)/32|(?:[1-5]?[13579]|6[13])/64)(?!\\d| ?mm)";

    private static final String INCH = "(?:\"|''|[ -]?(?:inch(?:es)?|in\\.?|zoll|pal(?:ec|ce|cu))(?!\\p{L}))";
    private static final String LETTER = "sae[ -]?\"?[a-f](?:-?[a-f])?(?![\\p{L}\\d])\"?";
    private static final Pattern SPLINE = Pattern.compile(
            "(?<![\\p{L}\\d/])(?:(?:" + LETTER + "[ ,]{0,2}|sae )?(?:" + TEETH + "[ ,-]{0,3}" + PITCH + "|" + PITCH
                    + "[ ,x-]{0,3}" + TEETH + ")(?: ?x ?30 ?pa?)?|" + FRACTION + INCH + "?[ ,x-]{1,3}" + TEETH + "|"
                    + TEETH + "[ ,x-]{1,3}" + FRACTION + INCH + "?|" + LETTER
                    + "(?!.{0,9}(?:mount|flan[gs]|pad|bolt|prirub))|[nw] ?\\d\\d ?x ?[\\d.,]{1,4} ?x ?(?:30 ?x ?)?\\d\\d(?: ?x ?\\d\\p{L})?)(?: ?splined?)?");
    private static final Pattern SIZE = Pattern.compile(
            "(?:(?<![\\p{L}\\d])|(?<=[\\dm\"]x))(?<!\\d[.,])(?<sign>(?:ø|(?<!cos )φ|d[12]? ?=|pr\\.) ?)?(?<number>"
                    + FRACTION
                    + "|\\d{1,3}(?:[.,]\\d{1,4})?|\\.\\d{1,4})(?![\\d]|[.,]\\d)(?<unit> ?mm|" + INCH
                    + ")?(?<fit> ?(?:js|[ghjkmn])[5-9](?![\\d\\p{L}]))?(?:er(?= welle| bohrung))?(?=x ?[\\dø.]|[^\\p{L}]|$)");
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
    private static final Pattern KEY = Pattern.compile(
            "[ ,]{0,2}(?:(?:with|and|w/) )?(?:an? )?(" + FRACTION + ")" + INCH + "? ?key(?:way)?(?!\\p{L})");

    private static final String KEY_SIZE = "(?:" + FRACTION + "|\\d{1,2}(?![\\d.,/]?\\d))(?:" + INCH + "| ?mm)?";

    /** A keyway's size. One that stands alone before the word is {@link #KEY}'s. */
    private static final Pattern KEYWAY = Pattern.compile(
            WORDS.regex("shaft.key") + "[ :=]{1,3}(" + KEY_SIZE + ")(?: ?x ?" + KEY_SIZE + ")?|(?<![\\d/-])(" + KEY_SIZE
                    + ") ?x ?" + KEY_SIZE + " " + WORDS.regex("shaft.key") + "(?![ :=]{1,3}\\d)");

    private static final Pattern CYLINDER_BORE = Pattern.compile(
            "(?:bore|bohrung|vrtani)(?:[ :=]{1,3}[\\d.,]{1,6}(?: ?mm| ?in|\")?[ ,x/]{1,3}(?:stroke|zdvih|hub(?=[ :=]{1,3}\\d))| ?(?:[x/&]|and) ?(?:stroke|zdvih|hub)[ :=]{1,3}[\\d.,]{1,6}(?: ?mm| ?in)? ?[x/] ?[\\d.,]{1,6})");
    private static final Pattern STEPPER_BODY = Pattern.compile("(?<![\\d.,])(42|57|86) ?x ?\\1(?!\\d)");
    private static final Pattern END_OF_CLAUSE = Pattern.compile(" ?(?:[,;.\\n]|$)");
    private static final Pattern KEY_AFTER = Pattern.compile(" " + WORDS.regex("shaft.key"));
    private static final Pattern BOTH_AFTER =
            Pattern.compile("[ ,(]{1,2}(?:on |at )?" + WORDS.regex("shaft.both-ends"));
    private static final String OWNER = "(?:(" + WORDS.regex("side.drive") + ")|" + WORDS.regex("side.driven") + ")";
    private static final Pattern NAMED_OWNER_AFTER = Pattern.compile(" " + OWNER);
    private static final Pattern NAMED_OWNER_BEFORE = Pattern.compile(OWNER + "(?: side| end| is| has)?[ :=]{1,3}$");
    private static final Pattern TO_KEYWAY = Pattern.compile("[ ,(]{0,3}(?:(?:with|and|w/) )?(?:an? )?");
    private static final Pattern LENGTH_AFTER =
            Pattern.compile(" " + WORDS.regex("length.lengthMm") + "(?![ :=]{1,3}\\d)");

    private static final Pattern OTHER_PART_BEFORE = Pattern.compile(
            WORDS.regex("shaft.other-part") + "(?:[ .-]{1,2}(?:diameter|dia|durchmesser|prumer))?[ .:=-]{0,3}$");
    private static final Pattern NEXT_SIZE =
            Pattern.compile("[ :=ø]{1,3}\\d[\\d.,/x-]{0,9}+(?: \\d/\\d++)?+(?: ?mm|" + INCH + ")?+");

    /** How far after a shaft the name of its owner may end. */
    private static final int NEAR_OWNER = 16;

    /** What may stand between two shafts that each have a label: "32 (pump) and 42 (motor)". */
    private static final Pattern BETWEEN_LABELLED = Pattern.compile("[\\p{L} .,;:=/()]{1,40}");

    /** No shaft that a coupling of ours takes is this many inches: "42 in a pump" is 42 mm. */
    private static final double MOST_INCHES = 13;

    private record TypedSize(String number, String unit, boolean marked, TextSpan span) {
        double value() {
            return number.contains("/") ? TypedFractions.value(number) : Double.parseDouble(number);
        }

        boolean inches() {
            return unit.equals("in") || number.contains("/");
        }
    }

    private final UnreadText text;
    private final DescriptionDraft draft;
    private final Snapshot catalog;
    private final List<FoundShaft> shafts = new ArrayList<>();
    private List<TextSpan> machineWords = List.of();
    private List<MatchResult> keyways = List.of();

    ShaftReader(UnreadText text, DescriptionDraft draft, Snapshot catalog) {
        this.text = text;
        this.draft = draft;
        this.catalog = catalog;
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
            text.find(STEPPER_BODY).forEach(body -> text.passOver(TextSpan.of(body)));
        }
        Stream.of(WORDS.pattern("shaft.no-diameter"), CYLINDER_BORE)
                .forEach(pattern -> text.find(pattern).forEach(words -> text.passOver(TextSpan.of(words))));
        keyways = text.find(KEYWAY).stream()
                .filter(keyway -> keyway.group(2) != null || text.after(keyway.end(), SHAFT_AFTER) == null)
                .toList();
        keyways.forEach(keyway -> text.passOver(TextSpan.of(keyway)));
        List<List<TypedSize>> runs = runs();
        for (int at = 0; at < runs.size(); at++) {
            if (at + 1 < runs.size() && readLabelledPair(runs.get(at), runs.get(at + 1))) {
                at++;
            } else {
                readRun(runs.get(at));
            }
        }
        if (shafts.isEmpty() && (draft.has(Fields.POWER) || draft.has(Fields.TORQUE))) {
            runs.stream().filter(this::isBarePair).limit(1).forEach(this::askAboutBarePair);
        }
    }

    /** Whether a run may be the shafts of a phone note, "45 kW, 1480 rpm, 60/55", and is not the two mains frequencies. */
    private boolean isBarePair(List<TypedSize> run) {
        TextSpan span = new TextSpan(
                run.get(0).span().start(), run.get(run.size() - 1).span().end());
        return text.typed(span).matches("(?!50/60|60/50)1?\\d\\d/1?\\d\\d")
                && alike(run.get(0), run.get(run.size() - 1))
                && text.wordsBefore(span.start()).isBlank()
                && text.after(span.end(), END_OF_CLAUSE) != null;
    }

    private void askAboutBarePair(List<TypedSize> pair) {
        TextSpan span = new TextSpan(
                pair.get(0).span().start(), pair.get(pair.size() - 1).span().end());
        String reply = draft.isSettledAs(Fields.DRIVE_SHAFT, pair.get(0).number())
                ? "shafts"
                : draft.choose(
                        "pair",
                        Text.of("find.ask.pair", Text.quoted(text.typed(span))),
                        Stream.of("shafts", "other")
                                .map(what -> new Field.Option(what, Text.of("find.ask.pair." + what)))
                                .toList());
        if ("shafts".equals(reply)) {
            text.read(span);
            pair.forEach(size -> shafts.add(new FoundShaft(size.number(), null, span, false, true)));
        }
    }

    /** The sizes, with those together that only a sign or an "and" parts. A length, a key's width and another part's diameter are left out. */
    private List<List<TypedSize>> runs() {
        List<List<TypedSize>> runs = new ArrayList<>();
        TypedSize last = null;
        for (Matcher size = SIZE.matcher(text.rest()); size.find(); ) {
            TypedSize next = size(size);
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
                || !alike(first, second)) {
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
        shafts.add(new FoundShaft(answer(first, second), null, withWords(first.span(), before, null), false, inOrder));
        shafts.add(new FoundShaft(
                answer(second, first),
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
                answer(first, second),
                null,
                withWords(first.span(), labelFirst ? owners.get(0) : null, labelFirst ? null : owners.get(0)),
                false,
                false));
        shafts.add(new FoundShaft(
                answer(second, first),
                null,
                withWords(second.span(), labelFirst ? owners.get(1) : null, labelFirst ? null : owners.get(1)),
                false,
                false));
        return true;
    }

    /** Whether two sizes are near enough to be the two shafts of one coupling. */
    private static boolean alike(TypedSize first, TypedSize second) {
        return Math.max(first.value(), second.value()) <= 2 * Math.min(first.value(), second.value()) + 2;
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

    /** The length after a diameter's "x"; null if it is too short to be one. */
    private static @Nullable String lengthMm(TypedSize diameter, TypedSize length) {
        return length.value() > diameter.value()
                ? NumberReader.canonical(
                        length.value() * (diameter.inches() || length.inches() ? Unit.Definitions.MM_PER_INCH : 1))
                : null;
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
                            answer(run.get(at), run.get(at + 1)),
                            lengthMm(run.get(at), run.get(at + 1)),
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
        boolean pair = run.size() == 2 && measured && !joint.equals("-") && alike(first, last);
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
        String answer = answer(first, last);
        if (run.size() == 1) {
            readOne(first, span, several);
        } else if (joint.equals("x") && !several && first.inches() && last.value() < first.value() / 2) {
            shafts.add(new FoundShaft(answer + " x " + last.number(), null, span, false, false));
        } else if (joint.equals("x") && !several && named && !pairOfBores(before, after)) {
            shafts.add(new FoundShaft(answer, lengthMm(first, last), span, false, false));
        } else {
            shafts.add(new FoundShaft(answer, null, span, false, true));
            shafts.add(new FoundShaft(answer(last, first), null, span, false, true));
        }
    }

    private void readOne(TypedSize size, TextSpan span, boolean several) {
        String answer = answer(size, size) + (size.inches() ? readKeyWidth(span.end()) : "");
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

    /** Reads the keyway right after an inch shaft, and returns it as the field takes it: " x 1/4". Empty if there is none. */
    private String readKeyWidth(int position) {
        MatchResult key = keyways.stream()
                .filter(keyway -> keyway.start() >= position
                        && TO_KEYWAY
                                .matcher(text.folded().substring(position, keyway.start()))
                                .matches())
                .findFirst()
                .orElse(text.after(position, KEY));
        String width = key == null
                ? ""
                : Objects.requireNonNullElseGet(key.group(1), () -> key.group(2))
                        .replaceFirst("[^\\d/]+$", "");
        if (key == null || !width.contains("/")) {
            return "";
        }
        text.read(TextSpan.of(key));
        return " x " + width;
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

    /** A size as a shaft field takes it. With no unit of its own it has its partner's. */
    private static String answer(TypedSize size, TypedSize partner) {
        String unit = size.inches()
                ? "in"
                : size.unit().isEmpty() && !partner.number().contains("/") ? partner.unit() : size.unit();
        return size.number() + (unit.isEmpty() ? "" : " " + unit);
    }

    private static TypedSize size(Matcher size) {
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

    private String between(TypedSize first, TypedSize second) {
        return text.folded().substring(first.span().end(), second.span().start());
    }
}
