package dev.couplings.sales.quotes.internal;

import dev.couplings.catalog.Snapshot;
import dev.couplings.configurator.internal.find.Interpretation;
import dev.couplings.sizing.Families;
import dev.couplings.sizing.Fields;
import dev.couplings.sizing.input.Answers;
import dev.couplings.sizing.input.Refused;
import dev.couplings.sizing.words.internal.Description;
import dev.couplings.sizing.words.internal.DescriptionReader;
import dev.couplings.sizing.words.internal.Vocabulary;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Joins the lines of a mail that describe one drive, such as its power on one line and its shafts on the next. */
final class DriveLineJoiner {
    private final Families families;
    private final Snapshot catalog;
    private final boolean usUnits;

    DriveLineJoiner(Families families, Snapshot catalog, boolean usUnits) {
        this.families = families;
        this.catalog = catalog;
        this.usUnits = usUnits;
    }

    /** The lines that are not blank. One goes on with the drive right above it if it has no quantity, and says only what that has not. A quantity alone belongs to the item right above it, unless the mail puts its quantities first. */
    List<String> joined(List<String> lines) {
        List<String> joined = new ArrayList<>();
        Set<String> said = new HashSet<>();
        boolean open = false;
        boolean awaitsQuantity = false;
        boolean quantitiesFirst = false;
        for (String line : lines) {
            PastedLineParts parts = line.length() > DescriptionReader.LONGEST ? null : PastedLineParts.of(line);
            Description description = parts == null ? null : description(parts);
            Set<String> fields = description == null ? Set.of() : fields(description);
            boolean quantityAlone =
                    parts != null && parts.quantity() != null && parts.whole().isEmpty();
            quantitiesFirst |= quantityAlone && !awaitsQuantity;
            if (quantityAlone && !quantitiesFirst) {
                joined.set(joined.size() - 1, joined.get(joined.size() - 1) + ", " + line);
                awaitsQuantity = false;
            } else if (open
                    && parts != null
                    && description != null
                    && parts.quantity() == null
                    && parts.tag().isEmpty()
                    && !fields.isEmpty()
                    && Collections.disjoint(said, fields)
                    && description.unread().stream().noneMatch(word -> word.matches("\\p{L}+\\d.*"))) {
                joined.set(joined.size() - 1, joined.get(joined.size() - 1) + ", " + line);
            } else {
                said.clear();
                // "Coupling for the mixer" may have its figures below it.
                open = description != null
                        && (description.describesDrive()
                                || (fields.contains(Fields.APPLICATION.name())
                                        && PastedLineParts.WORDS.isIn("product", Vocabulary.fold(line))));
                awaitsQuantity = parts != null
                        && parts.quantity() == null
                        && (open || line.chars().anyMatch(Character::isDigit));
                if (!line.isEmpty()) {
                    joined.add(line);
                }
            }
            said.addAll(fields);
        }
        return joined;
    }

    /** The fields that a description answers or asks about. */
    static Set<String> fields(Description description) {
        return Stream.concat(
                        description.answers().typed().keySet().stream(),
                        description.questions().stream().map(Description.DescriptionQuestion::name))
                .collect(Collectors.toSet());
    }

    private @Nullable Description description(PastedLineParts parts) {
        try {
            return !parts.drive().contains("/select/")
                            && Interpretation.of(parts.drive(), Answers.NONE, usUnits, families, catalog)
                                    instanceof Interpretation.OfDuty duty
                    ? duty.description()
                    : null;
        } catch (Refused tooLong) {
            return null;
        }
    }
}
