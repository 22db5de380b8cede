package dev.couplings.sizing.words.internal;

import dev.couplings.sizing.Side;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells whose shaft a place in a description is about, from the motor or machine that is named beside it.
 *
 * @param geared whether the coupling sits behind the gearbox, which then drives it
 */
record ShaftSides(String folded, boolean geared, List<TextSpan> machineWords) {
    private static final Vocabulary WORDS = Vocabulary.DRIVE;
    private static final int NEAR = 70;

    /** What may stand between a shaft and its owner after it: "3/4 shaft on the pump", "7/8 shaft motor". */
    private static final Pattern TO_OWNER =
            Pattern.compile(" ?\\(?(?:(?:on|of|at|am|an|der|des|na|u) (?:the |my |der |dem )?(?:\\p{L}+ )?)?");

    /** What ends the clause that an owner before it stands in. */
    private static final Pattern CLAUSE_END = Pattern.compile("[,;\\n]|\\.(?!\\d)| (?:and|und|to) ");

    private record ShaftOwner(Side side, TextSpan span) {}

    /** Null if the text does not say. */
    @Nullable
    Side of(TextSpan shaft) {
        List<ShaftOwner> owners =
                owners(Math.max(0, shaft.start() - NEAR), Math.min(folded.length(), shaft.end() + NEAR));
        Side before = null;
        Side after = null;
        boolean touchesBefore = false;
        for (ShaftOwner owner : owners) {
            if (owner.span().end() > shaft.start() && owner.span().start() < shaft.end()) {
                return owner.side();
            }
            if (owner.span().end() <= shaft.start()) {
                String between = folded.substring(owner.span().end(), shaft.start());
                before = CLAUSE_END.matcher(between.replaceAll("\\d,\\d", "")).find() ? null : owner.side();
                touchesBefore = before != null
                        && between.matches("(?:'s| side| is| has| with| mit| s)?(?: an?| einer?)?[ :=(]{0,3}");
            } else if (after == null
                    && TO_OWNER.matcher(
                                    folded.substring(shaft.end(), owner.span().start()))
                            .matches()) {
                after = owner.side();
            }
        }
        return touchesBefore || after == null ? before : after;
    }

    private List<ShaftOwner> owners(int from, int to) {
        Map<String, Side> sides = Map.of(
                "side.drive",
                Side.DRIVE,
                "side.driven",
                Side.DRIVEN,
                "gearmotor",
                Side.DRIVE,
                "gearbox",
                geared ? Side.DRIVE : Side.DRIVEN);
        // A gearbox's output shaft drives a coupling that sits behind it.
        Stream<ShaftOwner> named = Stream.concat(
                        sides.entrySet().stream(), geared ? Stream.of(Map.entry("output", Side.DRIVE)) : Stream.empty())
                .flatMap(meaning -> WORDS.pattern(meaning.getKey())
                        .matcher(folded)
                        .region(from, to)
                        .useTransparentBounds(true)
                        .results()
                        .map(word -> new ShaftOwner(meaning.getValue(), TextSpan.of(word))));
        Stream<ShaftOwner> machine = machineWords.stream()
                .filter(word -> word.start() >= from && word.end() <= to)
                .map(word -> new ShaftOwner(Side.DRIVEN, word));
        // Where two begin at one place, the side's own word counts, and the drive before the machine.
        Map<Integer, ShaftOwner> byPlace = new TreeMap<>();
        Stream.concat(named.sorted(Comparator.comparing(ShaftOwner::side)), machine)
                .forEach(owner -> byPlace.putIfAbsent(owner.span().start(), owner));
        return List.copyOf(byPlace.values());
    }
}
