package dev.couplings.sales.quotes.internal;

import dev.couplings.catalog.Snapshot;
import dev.couplings.configurator.internal.find.Interpretation;
import dev.couplings.configurator.internal.replace.OtherMakerDesignation;
import dev.couplings.sales.quotes.NewLines;
import dev.couplings.sales.quotes.content.NewLine;
import dev.couplings.sales.quotes.content.QuoteInput;
import dev.couplings.sizing.CodeLookup;
import dev.couplings.sizing.Families;
import dev.couplings.sizing.Family;
import dev.couplings.sizing.Fields;
import dev.couplings.sizing.Selection;
import dev.couplings.sizing.input.Answers;
import dev.couplings.sizing.input.Field;
import dev.couplings.sizing.input.Refused;
import dev.couplings.sizing.input.Syntax;
import dev.couplings.sizing.internal.AdvisedSelection;
import dev.couplings.sizing.words.internal.Description;
import dev.couplings.sizing.words.internal.DescriptionReader;
import dev.couplings.sizing.words.internal.Vocabulary;
import dev.couplings.text.Text;
import dev.couplings.text.Unit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out what one line of a customer's mail asks for. What can be read two ways is left unclear. */
final class PastedLineReading {
    private static final int MOST_WORDS_BEFORE_CODE = 12;
    private static final Pattern LEADING_NUMBER = Pattern.compile("(\\d{1,6}) (\\p{L}.*)");
    private static final Pattern RESULT_LINK = Pattern.compile("\\S*/select/\\S+");

    /** What no greeting says, and what would change a coupling. */
    private static final Set<String> DECIDING_FIELDS = Stream.of(
                    Fields.DRIVE_SHAFT,
                    Fields.DRIVEN_SHAFT,
                    Fields.ATEX,
                    Fields.AMBIENT,
                    Fields.MIN_AMBIENT,
                    Fields.TORQUE,
                    Fields.PEAK_TORQUE,
                    Fields.SHAFT_GAP)
            .map(Field::name)
            .collect(Collectors.toUnmodifiableSet());

    private final String typed;
    private final NewLines newLines;
    private final Families families;
    private final Snapshot catalog;
    private final NewLines.Setting setting;
    private final List<Text> notes = new ArrayList<>();
    private int quantity = 1;
    private String tag = "";

    PastedLineReading(String typed, NewLines newLines, Families families, Snapshot catalog, NewLines.Setting setting) {
        this.typed = typed;
        this.newLines = newLines;
        this.families = families;
        this.catalog = catalog;
        this.setting = setting;
    }

    /** Reads the line. One that stands {@code alone} was typed on purpose, and is never passed over. */
    PastedLine read(int usualQuantity, boolean alone, Syntax syntax) throws Refused {
        Matcher link = RESULT_LINK.matcher(typed);
        boolean linked = typed.contains("/select/") && link.find();
        String words = linked ? typed.replace(link.group(), " ").strip() : typed;
        if (words.length() > DescriptionReader.LONGEST) {
            throw new Refused(Text.of("error.too-long", Unit.NONE.of(DescriptionReader.LONGEST)));
        }
        PastedLineParts parts = PastedLineParts.of(words);
        tag = parts.tag();
        take(Objects.requireNonNullElse(parts.quantity(), usualQuantity));
        if (linked || (alone && NewLines.isLink(typed))) {
            List<NewLine> lines = newLines.ofLink(linked ? link.group() : typed, quantity, syntax, setting);
            return found(Objects.requireNonNull(lines.get(0).sizing()).name(), lines);
        }
        PastedLine exact = exactCode(parts);
        if (exact != null) {
            return exact;
        }
        boolean usUnits = setting.staff().usUnits();
        if (Interpretation.of(parts.drive(), Answers.NONE, usUnits, families, catalog)
                        instanceof Interpretation.OfDuty duty
                && duty.description().describesDrive()) {
            return drive(duty);
        }
        String named = parts.product();
        if (!hasDigit(named) && hasDigit(parts.whole())) {
            Interpretation withTag = Interpretation.of(parts.whole(), Answers.NONE, usUnits, families, catalog);
            if (withTag instanceof Interpretation.OfCode
                    || (withTag instanceof Interpretation.OfOtherCoupling && !namesSeriesForMachine(parts))) {
                named = parts.whole();
                tag = "";
            }
        }
        Interpretation meant = Interpretation.of(named, Answers.NONE, usUnits, families, catalog);
        if (meant instanceof Interpretation.OfOtherCoupling && hasDigit(named)) {
            return otherMakers(named);
        }
        if (meant instanceof Interpretation.OfCode code && code.choices().size() > 1) {
            return unclear(
                    Text.of("quote.paste.which"),
                    code.choices().stream().map(CodeLookup.Found::code).toList());
        }
        if (meant instanceof Interpretation.OfCode code && code.choices().size() == 1) {
            notes.add(Text.of("quote.paste.completed"));
            return product(code.choices().get(0));
        }
        boolean namesProduct =
                PastedLineParts.WORDS.isIn("product", Vocabulary.fold(typed)) && hasDigit(parts.product());
        if (alone || parts.quantity() != null || namesProduct || meant instanceof Interpretation.OfCode) {
            // A design that is made on request is found here, and anything else refused with its reason.
            NewLine line = newLines.ofCode(parts.product(), quantity, setting);
            return found(line.code(), List.of(line));
        }
        if (meant instanceof Interpretation.OfDuty duty
                && !Collections.disjoint(DriveLineJoiner.fields(duty.description()), DECIDING_FIELDS)) {
            return unclear(Text.of("quote.paste.part-of-duty"), List.of());
        }
        return PastedLine.ofNothing(typed);
    }

    PastedLine unclear(Text reason, List<String> choices) {
        return new PastedLine(
                typed.substring(
                        0,
                        typed.offsetByCodePoints(
                                0, Math.min(typed.codePointCount(0, typed.length()), DescriptionReader.LONGEST))),
                quantity,
                tag,
                "",
                List.of(),
                List.of(reason),
                choices);
    }

    private void take(int count) throws Refused {
        if (count < 1 || count > QuoteInput.MOST_PIECES) {
            throw new Refused(Text.of(
                    "quote.error.quantity", Text.quoted(String.valueOf(count)), Unit.NONE.of(QuoteInput.MOST_PIECES)));
        }
        quantity = count;
    }

    /** The line as one of our codes, after a bare number or words such as "please quote"; null if it is none. */
    private @Nullable PastedLine exactCode(PastedLineParts parts) throws Refused {
        String rest = parts.product();
        Matcher numbered = LEADING_NUMBER.matcher(rest);
        if (numbered.matches()
                && CodeLookup.read(numbered.group(2), families, catalog) instanceof CodeLookup.Found found) {
            if (parts.quantity() == null) {
                take(Integer.parseInt(numbered.group(1)));
                notes.add(Text.of("quote.paste.bare-number", Text.plain(numbered.group(1))));
            }
            return product(found);
        }
        for (int skipped = 0; skipped <= MOST_WORDS_BEFORE_CODE; skipped++) {
            if (CodeLookup.read(rest, families, catalog) instanceof CodeLookup.Found found) {
                if (skipped > 0) {
                    notes.add(unread(List.of(parts.product()
                            .substring(0, parts.product().length() - rest.length())
                            .strip())));
                }
                return product(found);
            }
            String[] split = rest.split(" ", 2);
            if (split.length < 2 || split[0].chars().anyMatch(Character::isDigit)) {
                break;
            }
            rest = split[1];
        }
        return null;
    }

    private PastedLine product(CodeLookup.Found found) throws Refused {
        return found(
                found.code(),
                List.of(
                        found.line() == null
                                ? newLines.ofWholeCoupling(
                                        pinned(found.selection().family(), found.answers()), quantity, setting)
                                : newLines.ofCode(found.code(), quantity, setting)));
    }

    private PastedLine drive(Interpretation.OfDuty duty) throws Refused {
        Description description = duty.description();
        if (!description.questions().isEmpty()) {
            throw new Refused(description.questions().get(0).text());
        }
        Selection selection = duty.family() == null
                ? AdvisedSelection.of(description.answers(), families, catalog)
                : PositionResizer.selection(duty.family(), description.answers(), catalog);
        if (!selection.best().usable()) {
            throw PositionResizer.unsuitable(selection.best());
        }
        notes.addAll(description.assumed().values());
        if (!description.unread().isEmpty()) {
            notes.add(unread(description.unread()));
        }
        return found(selection.best().name(), newLines.ofSelection(selection, quantity, setting));
    }

    /** In "ROTEX for pump 38" and "ROTEX, P-38" the number is not the size, but in "BoWex M-32" it is. */
    private boolean namesSeriesForMachine(PastedLineParts parts) {
        return OtherMakerDesignation.isAnotherMakers(parts.product(), catalog)
                && !parts.whole().equals(parts.product() + " " + parts.tag());
    }

    private static boolean hasDigit(String text) {
        return text.chars().anyMatch(Character::isDigit);
    }

    private PastedLine otherMakers(String text) throws Refused {
        PastedReplacement replacement = PastedReplacement.of(text, families, catalog);
        if (!replacement.partChoices().isEmpty()) {
            return unclear(Text.sentences(replacement.notes().toArray(Text[]::new)), replacement.partChoices());
        }
        notes.addAll(replacement.notes());
        return found(
                replacement.selection().best().name(),
                List.of(newLines.ofWholeCoupling(replacement.selection(), quantity, setting)));
    }

    private Selection pinned(Family family, Answers answers) throws Refused {
        return PositionResizer.selection(family, answers, catalog);
    }

    private static Text unread(List<String> words) {
        return Text.of("quote.paste.unread", Text.plainList(words));
    }

    private PastedLine found(String name, List<NewLine> lines) {
        return new PastedLine(typed, quantity, tag, name, lines, List.copyOf(notes), List.of());
    }
}
