package dev.couplings.sales.quotes.internal;

import dev.couplings.catalog.Snapshot;
import dev.couplings.releases.Releases;
import dev.couplings.sales.quotes.NewLines;
import dev.couplings.sales.quotes.content.Content;
import dev.couplings.sales.quotes.content.NewLine;
import dev.couplings.sales.quotes.content.Sizing;
import dev.couplings.sales.quotes.content.internal.PositionEdits;
import dev.couplings.sales.quotes.content.internal.QuotePosition;
import dev.couplings.sizing.Candidate;
import dev.couplings.sizing.Check;
import dev.couplings.sizing.DutyReader;
import dev.couplings.sizing.Families;
import dev.couplings.sizing.Family;
import dev.couplings.sizing.Fields;
import dev.couplings.sizing.OrderLine;
import dev.couplings.sizing.Selection;
import dev.couplings.sizing.input.Answers;
import dev.couplings.sizing.input.Field;
import dev.couplings.sizing.input.FieldError;
import dev.couplings.sizing.input.Refused;
import dev.couplings.sizing.input.Syntax;
import dev.couplings.text.Text;
import dev.couplings.text.Words;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Sizes a position again on the live release, with some of its answers changed. */
@Singleton
public class PositionResizer {
    private final Families families;
    private final Releases releases;
    private final NewLines newLines;
    private final PositionAdder adder;

    PositionResizer(Families families, Releases releases, NewLines newLines, PositionAdder adder) {
        this.families = families;
        this.releases = releases;
        this.newLines = newLines;
        this.adder = adder;
    }

    /** The position's family, if it stands for a whole coupling or a duty, and so can be sized again. */
    public Optional<Family> familyOf(QuotePosition position) {
        Sizing sizing = position.sizing();
        return sizing == null
                        || sizing.query().isEmpty()
                        || !(position.coupling()
                                || position.name().isEmpty()
                                || position.name().equals(sizing.name()))
                ? Optional.empty()
                : families.find(sizing.family())
                        .filter(family -> releases.live().has(family.tables()));
    }

    /** The content with the position sized and priced again. The changes are canonical answers by field name; an empty one is removed. */
    public Content resized(
            Content content, QuotePosition position, Map<String, String> changes, NewLines.Setting setting)
            throws Refused {
        Family family = familyOf(position).orElseThrow(() -> new Refused(Text.of("quote.error.not-sizable")));
        Selection selection = firstThatHolds(family, Objects.requireNonNull(position.sizing()), changes);
        List<NewLine> lines = position.coupling() || selection.duty().sized()
                ? newLines.ofSelection(selection, position.quantity(), setting)
                : List.of(newLines.ofWholeCoupling(selection, position.quantity(), setting));
        BigDecimal discount = position.first().pricing().discountPercent();
        Content longer = adder.added(
                content,
                lines.stream()
                        .map(line -> line.asAlternative(position.alternative())
                                .withDiscount(discount)
                                .withRemark(position.first().remark()))
                        .toList());
        return withStaleSparesMarked(PositionEdits.lastInPlaceOf(longer, position), position, setting.staff());
    }

    /** Marks the spare elements of the old coupling that fit no coupling of the quote any more. */
    private Content withStaleSparesMarked(Content content, QuotePosition old, Words words) {
        Set<String> stale =
                adder.spares(old).stream().map(OrderLine::code).collect(Collectors.toCollection(HashSet::new));
        List<QuotePosition> positions = QuotePosition.of(content);
        positions.stream()
                .filter(QuotePosition::coupling)
                .flatMap(each -> each.lines().stream())
                .forEach(line -> stale.remove(line.code()));
        Content marked = content;
        for (QuotePosition spare : positions) {
            if (stale.contains(spare.name())) {
                marked = PositionEdits.changed(
                        marked,
                        spare,
                        member -> member.read(words.say("quote.spare.stale", Text.plain(old.name())), List.of()));
            }
        }
        return marked;
    }

    /**
     * Keeps as much of the product as still holds: first all of it, then all but its size, then only what was just chosen.
     * A changed duty may need less, so it frees the size at once. A coupling with no duty keeps its size.
     */
    private Selection firstThatHolds(Family family, Sizing old, Map<String, String> changes) throws Refused {
        Set<String> options = family.options().stream().map(Field::name).collect(Collectors.toSet());
        Answers whole = Answers.parse(old.query()).withAll(changes);
        Answers anySize = changes.containsKey(Fields.SIZE) ? whole : whole.with(Fields.SIZE, null);
        Answers chosenOnly = whole.only(name -> !options.contains(name) || changes.containsKey(name));
        boolean sameDuty = changes.keySet().stream()
                .allMatch(name -> options.contains(name)
                        || name.equals(Fields.DRIVE_SHAFT.name())
                        || name.equals(Fields.DRIVEN_SHAFT.name()));
        List<Selection> tried = new ArrayList<>();

        boolean sized = DutyReader.read(family, whole, releases.live(), Syntax.POINT)
                .duty()
                .sized();
        List<Answers> variants = !sized
                ? List.of(whole, chosenOnly.with(Fields.SIZE, whole.get(Fields.SIZE)))
                : sameDuty ? List.of(whole, anySize, chosenOnly) : List.of(anySize, chosenOnly);
        for (Answers answers : variants) {
            tried.add(selection(family, answers, releases.live()));
        }
        boolean pastedCode = !old.datasheet();
        Selection best = tried.stream()
                .min(Comparator.comparing(each ->
                        Sizing.of(each, each.best(), pastedCode, Words.ENGLISH).verdict()))
                .orElseThrow();
        if (!best.best().usable()) {
            throw unsuitable(tried.get(0).best());
        }
        return best;
    }

    static Selection selection(Family family, Answers answers, Snapshot catalog) throws Refused {
        DutyReader.Reading reading = DutyReader.read(family, answers, catalog, Syntax.POINT);
        if (!reading.valid()) {
            throw new Refused(Text.sentences(reading.errors().stream()
                    .map(FieldError::message)
                    .distinct()
                    .toArray(Text[]::new)));
        }
        return Selection.of(family, reading.duty(), catalog);
    }

    static Refused unsuitable(Candidate nearest) {
        return new Refused(Text.of(
                "quote.error.nothing-fits",
                Text.plain(nearest.name()),
                Text.sentences(nearest.reasons().stream().map(Check::message).toArray(Text[]::new))));
    }
}
