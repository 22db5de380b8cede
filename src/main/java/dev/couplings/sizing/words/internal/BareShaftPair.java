package dev.couplings.sizing.words.internal;

import dev.couplings.sizing.Fields;
import dev.couplings.sizing.input.Field;
import dev.couplings.text.Text;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Two sizes that no word calls shafts, as in the phone note "45 kW, 1480 rpm, 60/55". */
record BareShaftPair(TypedSize first, TypedSize last) {
    private static final Pattern END_OF_CLAUSE = Pattern.compile(" ?(?:[,;.\\n]|$)");

    static BareShaftPair of(List<TypedSize> run) {
        return new BareShaftPair(run.get(0), run.get(run.size() - 1));
    }

    /** Whether the two stand as a clause of their own, and are not the two mains frequencies. */
    boolean mayBeShafts(UnreadText text) {
        return text.typed(span()).matches("(?!50/60|60/50)1?\\d\\d/1?\\d\\d")
                && TypedSize.alike(first, last)
                && text.wordsBefore(span().start()).isBlank()
                && text.after(span().end(), END_OF_CLAUSE) != null;
    }

    /** The two shafts, once the user has said that they are. Until then none, and the question is noted. */
    List<FoundShaft> ask(UnreadText text, DescriptionDraft draft) {
        boolean confirmed = draft.isSettledAs(Fields.DRIVE_SHAFT, first.number())
                || "shafts"
                        .equals(draft.choose(
                                "pair",
                                Text.of("find.ask.pair", Text.quoted(text.typed(span()))),
                                Stream.of("shafts", "other")
                                        .map(what -> new Field.Option(what, Text.of("find.ask.pair." + what)))
                                        .toList()));
        if (!confirmed) {
            return List.of();
        }
        text.read(span());
        return Stream.of(first, last)
                .map(size -> new FoundShaft(size.number(), null, span(), false, true))
                .toList();
    }

    private TextSpan span() {
        return new TextSpan(first.span().start(), last.span().end());
    }
}
