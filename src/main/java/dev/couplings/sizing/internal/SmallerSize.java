package dev.couplings.sizing.internal;

import dev.couplings.sizing.Arrangement;
import dev.couplings.sizing.Candidate;
import dev.couplings.sizing.Check;
import dev.couplings.sizing.Fields;
import dev.couplings.sizing.Selection;
import dev.couplings.sizing.Status;
import dev.couplings.sizing.input.Answers;
import dev.couplings.sizing.input.Field;
import dev.couplings.text.Text;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A smaller size than the one recommended, and what would make it do: one that was passed over for an open point, or one
 * that only the misalignment or the gap rules out.
 *
 * @param answers those with which it is recommended; or else the duty as it is, narrowed to this size
 */
public record SmallerSize(Candidate candidate, Text message, Answers answers) {
    private record GentlerStart(Field field, String value, String messageKey) {}

    private static final List<GentlerStart> GENTLER_STARTS = List.of(
            new GentlerStart(Fields.STARTING, "soft", "ruling.smaller.soft"),
            new GentlerStart(Fields.DRIVER, "variable-speed", "ruling.smaller.converter"));

    private record BetterSetUp(Set<String> checkIds, List<Field> cleared, String messageKey) {}

    private static final List<BetterSetUp> BETTER_SET_UPS = List.of(
            new BetterSetUp(
                    Set.of(CheckIds.RADIAL, CheckIds.ANGULAR, CheckIds.MISALIGNMENT),
                    List.of(Fields.RADIAL, Fields.ANGULAR),
                    "ruling.smaller.aligned"),
            new BetterSetUp(Set.of(CheckIds.SHAFT_GAP), List.of(Fields.SHAFT_GAP), "ruling.smaller.gap"));

    public static @Nullable SmallerSize of(Selection selection) {
        Candidate smaller = selection.passedOver();
        if (smaller == null) {
            return ifSetUpBetter(selection);
        }
        Text name = Text.plain(smaller.name());
        List<Check> open = smaller.reasons().stream()
                .filter(check -> !isOpen(selection.best().check(check.id())))
                .toList();
        if (open.stream().anyMatch(check -> check.id().equals(MotorStart.CHECK))) {
            for (GentlerStart change : GENTLER_STARTS) {
                Answers changed =
                        selection.duty().answers().with(Fields.STARTING, null).with(change.field, change.value);
                if (Selection.of(selection.family(), changed, selection.catalog())
                        .map(Selection::recommended)
                        .filter(then -> then.name().equals(smaller.name()))
                        .isPresent()) {
                    return new SmallerSize(smaller, Text.of(change.messageKey, name), changed);
                }
            }
        }
        List<Text> points = (open.isEmpty() ? smaller.reasons() : open)
                .stream().map(Check::explanation).toList();
        return new SmallerSize(
                smaller,
                Text.of("ruling.smaller.open", name, new Text.Listing(points, " ")),
                smaller.pinned(selection.duty().answers()));
    }

    private static @Nullable SmallerSize ifSetUpBetter(Selection selection) {
        Candidate next = selection.recommended() == null ? null : selection.nextSmaller();
        if (next == null || next.usable() || selection.duty().arrangement().orElse(null) == Arrangement.DISTANT) {
            return null;
        }
        for (BetterSetUp change : BETTER_SET_UPS) {
            if (next.reasons().stream().allMatch(check -> change.checkIds.contains(check.id()))) {
                Answers changed = selection.duty().answers();
                for (Field field : change.cleared) {
                    changed = changed.with(field, null);
                }
                Candidate then = Selection.of(selection.family(), changed, selection.catalog())
                        .map(Selection::recommended)
                        .orElse(null);
                if (then != null
                        && then.rank().diameterMm() < selection.best().rank().diameterMm()
                        && then.identity().series().equals(next.identity().series())) {
                    return new SmallerSize(then, Text.of(change.messageKey, Text.plain(then.name())), changed);
                }
            }
        }
        return null;
    }

    private static boolean isOpen(@Nullable Check check) {
        return check != null && check.status() == Status.CONFIRM;
    }
}
