package dev.couplings.sales.quotes.internal;

import dev.couplings.catalog.Snapshot;
import dev.couplings.configurator.internal.replace.OldCoupling;
import dev.couplings.configurator.internal.replace.OtherMakerDesignation;
import dev.couplings.configurator.internal.replace.OwnCoupling;
import dev.couplings.sizing.Families;
import dev.couplings.sizing.Fields;
import dev.couplings.sizing.OrderLine;
import dev.couplings.sizing.Selection;
import dev.couplings.sizing.input.Answers;
import dev.couplings.sizing.input.Refused;
import dev.couplings.sizing.words.internal.Vocabulary;
import dev.couplings.text.Text;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Our coupling for a line of a mail that names another maker's.
 *
 * @param partChoices if the line may ask for one part only: the codes of our coupling's parts, and its name; else empty
 */
record PastedReplacement(Selection selection, List<Text> notes, List<String> partChoices) {
    private static final Pattern BETWEEN_ITEMS = Pattern.compile("(?i)[,;+]| (?:and|und|a|sowie) ");
    private static final Pattern MARKED_BORE = Pattern.compile(
            "(?iu)(?:[ø⌀]|(?<!\\p{L})d[12] ?=) ?(\\d{1,3}(?:[.,]\\d{1,2})?)(?![\\d\"]|/(?:2|4|8|16)(?!\\d))(?! ?(?:x ?\\d|in))");

    static PastedReplacement of(String text, Families families, Snapshot catalog) throws Refused {
        if (BETWEEN_ITEMS
                        .splitAsStream(text)
                        .filter(item -> item.matches(".*\\p{L}{3}.*\\d.*")
                                && OtherMakerDesignation.isAnotherMakers(item, catalog))
                        .count()
                > 1) {
            throw new Refused(Text.of("quote.paste.several"));
        }
        OtherMakerDesignation designation = OtherMakerDesignation.read(text, catalog);
        OwnCoupling nearest =
                OldCoupling.of(designation).nearest(catalog.get(new OwnCoupling.AllCouplings(families))).stream()
                        .findFirst()
                        .orElseThrow(() -> new Refused(Text.of("quote.paste.none-near", designation.name())));
        OwnCoupling.CouplingDesign design = designation.hardness() == null
                ? nearest.usual()
                : nearest.spiders().getOrDefault(designation.hardness(), nearest.usual());
        List<String> bores = MARKED_BORE
                .matcher(text)
                .results()
                .map(bore -> bore.group(1).replace(',', '.'))
                .toList();
        Answers answers = bores.size() == 2
                ? design.answers().with(Fields.DRIVE_SHAFT, bores.get(0)).with(Fields.DRIVEN_SHAFT, bores.get(1))
                : design.answers();
        Selection selection = PositionResizer.selection(nearest.family(), answers, catalog);
        if (!selection.best().usable()) {
            throw PositionResizer.unsuitable(selection.best());
        }
        String folded = Vocabulary.fold(text);
        if (PastedLineParts.WORDS.isIn("part", folded) && !PastedLineParts.WORDS.isIn("whole", folded)) {
            return new PastedReplacement(
                    selection,
                    List.of(Text.of("quote.paste.part-of-other", designation.name())),
                    Stream.concat(
                                    selection.best().details().orderLines().stream()
                                            .map(OrderLine::code),
                                    Stream.of(design.name()))
                            .distinct()
                            .toList());
        }
        return new PastedReplacement(
                selection,
                Stream.concat(
                                Stream.of(Text.of(
                                        bores.size() == 2 ? "quote.paste.replaces.bored" : "quote.paste.replaces",
                                        designation.name())),
                                designation.notes().stream())
                        .toList(),
                List.of());
    }
}
