package dev.couplings.sales.quotes.internal;

import dev.couplings.releases.Releases;
import dev.couplings.sales.quotes.NewLines;
import dev.couplings.sizing.Families;
import dev.couplings.sizing.input.Refused;
import dev.couplings.sizing.input.Syntax;
import dev.couplings.sizing.words.internal.Vocabulary;
import dev.couplings.text.Text;
import dev.couplings.text.Unit;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a block from a customer's mail, a line at a time: links, order codes, drives in plain words, other makers' names. */
@Singleton
public class PastedTextReader {
    public static final int LONGEST = 20_000;

    private static final int MOST_LINES = 200;

    /** Parts a sentence before each further quantity: "2x A, 3x B and 1x C". */
    private static final Pattern NEXT_ITEM = Pattern.compile("(?i)(?:[,;]| and| und| a| sowie) (?=\\d{1,6} ?(?:[x×]|"
            + PastedLineParts.WORDS.regex("pieces") + "\\.?) \\p{L})");

    private static final Pattern SUBJECT = Pattern.compile(PastedLineParts.WORDS.regex("subject") + ":");

    private final Families families;
    private final Releases releases;
    private final NewLines newLines;

    PastedTextReader(Families families, Releases releases, NewLines newLines) {
        this.families = families;
        this.releases = releases;
        this.newLines = newLines;
    }

    /** Reads every line that is not blank. {@code usualQuantity} is for those that name none. */
    public List<PastedLine> read(String block, int usualQuantity, Syntax syntax, NewLines.Setting setting)
            throws Refused {
        if (block.length() > LONGEST) {
            throw new Refused(Text.of("error.too-long", Unit.NONE.of(LONGEST)));
        }
        List<String> printable = block.replaceAll("[\\p{Cc}\\p{Cs}\\p{Cf}&&[^\\t\\n]]", "")
                .replaceAll("\\p{Z}", " ")
                .lines()
                .toList();
        List<String> typed = PastedTable.rowsAsLines(printable).stream()
                .flatMap(line -> Stream.of(NEXT_ITEM.split(line, -1)))
                .map(String::strip)
                .toList();
        if (typed.stream().filter(line -> !line.isEmpty()).count() > MOST_LINES) {
            throw new Refused(Text.of("quote.paste.too-many", Unit.NONE.of(MOST_LINES)));
        }
        List<String> lines =
                new DriveLineJoiner(families, releases.live(), setting.staff().usUnits()).joined(typed);
        return withoutSubject(lines.stream()
                .map(line -> read(line, usualQuantity, lines.size() == 1, syntax, setting))
                .toList());
    }

    /** A mail's subject repeats what its text asks for, so it counts only if the text asks for nothing. */
    private static List<PastedLine> withoutSubject(List<PastedLine> read) {
        Predicate<PastedLine> subject =
                line -> SUBJECT.matcher(Vocabulary.fold(line.typed())).lookingAt();
        return read.stream().allMatch(subject.or(PastedLine::passedOver))
                ? read
                : read.stream()
                        .map(line -> subject.test(line) ? PastedLine.ofNothing(line.typed()) : line)
                        .toList();
    }

    private PastedLine read(String typed, int usualQuantity, boolean alone, Syntax syntax, NewLines.Setting setting) {
        PastedLineReading reading = new PastedLineReading(typed, newLines, families, releases.live(), setting);
        try {
            return reading.read(usualQuantity, alone, syntax);
        } catch (Refused refused) {
            return reading.unclear(refused.reason(), List.of());
        }
    }
}
