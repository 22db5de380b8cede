package dev.couplings.sizing.internal;

import dev.couplings.sizing.Candidate;
import dev.couplings.sizing.Check;
import dev.couplings.sizing.Fields;
import dev.couplings.sizing.Selection;
import dev.couplings.sizing.Status;
import dev.couplings.sizing.input.Answers;
import dev.couplings.sizing.input.Field;
import dev.couplings.text.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The smallest size that fails nothing, where an open point made us recommend a larger one, and what would make it do.
 *
 * @param answers those with which it is recommended; or else the duty as it is, narrowed to this size
 */
public record SmallerSize(Candidate candidate, Text message, Answers answers) {
    private record GentlerStart(Field field, String value, String messageKey) {}

    private static final List<GentlerStart> GENTLER_STARTS = List.of(
            new GentlerStart(Fields.STARTING, "soft", "ruling.smaller.soft"),
            new GentlerStart(Fields.DRIVER, "variable-speed", "ruling.smaller.converter"));

    public static @Nullable SmallerSize of(Selection selection) {
        Candidate smaller = selection.passedOver();
        if (smaller == null) {
            return null;
        }
        Text name = Text.plain(smaller.name());
        List<Check> open = smaller.reasons().stream()
                .filter(check -> !isOpen(selection.best().check(check.id())))
                .toList();
        if (open.stream().anyMatch(check -> check.id().equals(MotorStart.CHECK))) {
            for (GentlerStart change : GENTLER_STARTS) {
                Answers changed = selection.duty().answers().with(change.field, change.value);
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

    private static boolean isOpen(@Nullable Check check) {
        return check != null && check.status() == Status.CONFIRM;
    }
}
