package dev.couplings.sizing.words.internal;

import dev.couplings.sizing.Fields;
import dev.couplings.sizing.input.Field;
import dev.couplings.text.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the lengths that a word names, before or after them: "gap 250 mm", "5 inch DBSE", "1,5 m lang". */
final class LengthReader {
    private static final Vocabulary WORDS = Vocabulary.DRIVE;
    private static final String NUMBER = UnreadText.FIGURE_START
            + "((?:\\d{1,2}[ -])?\\d{1,2}/\\d{1,2}|\\d{1,5}(?:[.,]\\d{1,4})?|\\.\\d{1,4})(?!\\d|[.,/]\\d)";
    private static final String UNIT = " ?(\"|''|(?:mm|cm|m|inch|inches|in|zoll|ft|mils?|thou)(?![\\p{L}\\d/]))";

    /** What shows that a number with no unit is something else's. */
    private static final Pattern OTHER_UNIT = Pattern.compile(" ?[\\p{L}°%]");

    private static final Pattern SHAFT_AFTER = Pattern.compile(" ?" + WORDS.regex("shaft.one") + "(?! ?[:=]? ?[\\dø])");

    /** A drive shaft's length. Its field belongs to that family, whose own form checks the value. */
    private static final Field.Numeric MOUNTING_LENGTH =
            new Field.Numeric("cv.field.lengthMm", Unit.MM, 0, Fields.SHAFT_GAP.max());

    private record NamedLength(Field.Numeric field, Pattern labelFirst, Pattern labelLast) {
        static NamedLength of(Field.Numeric field) {
            String label = WORDS.regex("length." + field.name());
            return new NamedLength(
                    field,
                    Pattern.compile(label + "(?: (?:of|is|von|ist|je|about|approx|ca)\\.?){0,2}[ .:=(]{0,3}" + NUMBER
                            + "(?:" + UNIT + ")?"),
                    Pattern.compile(NUMBER + UNIT + "[ -]" + label));
        }
    }

    private static final List<NamedLength> LENGTHS = Stream.of(
                    Fields.SHAFT_GAP, Fields.RADIAL, Fields.AXIAL, Fields.MAX_DIAMETER, MOUNTING_LENGTH)
            .map(NamedLength::of)
            .toList();

    private final UnreadText text;
    private final DescriptionDraft draft;
    private final boolean usUnits;

    LengthReader(UnreadText text, DescriptionDraft draft, boolean usUnits) {
        this.text = text;
        this.draft = draft;
        this.usUnits = usUnits;
    }

    void read() {
        boolean driveShaft = "distant".equals(draft.get(Fields.ARRANGEMENT));
        for (NamedLength length : LENGTHS) {
            if (driveShaft || !length.field().equals(MOUNTING_LENGTH)) {
                List<Double> values = new ArrayList<>();
                for (Pattern pattern : List.of(length.labelFirst(), length.labelLast())) {
                    text.find(pattern).forEach(found -> values.addAll(take(found, length.field())));
                }
                draft.setOneOfNumbers(length.field(), values);
            }
        }
    }

    /** Each value that a match may mean. With no unit it is in millimetres, or in US units perhaps in inches. */
    private List<Double> take(MatchResult found, Field.Numeric field) {
        String unit = found.group(2);
        if (text.after(found.end(), unit == null ? OTHER_UNIT : SHAFT_AFTER) != null) {
            return List.of();
        }
        List<Double> values = (unit != null ? Stream.of(unit) : usUnits ? Stream.of("in", "mm") : Stream.of("mm"))
                .flatMap(each -> new FigureScanner.TypedFigure(found.group(1), each, Unit.MM, TextSpan.of(found))
                        .values(field).stream())
                .toList();
        if (!values.isEmpty()) {
            text.read(TextSpan.of(found));
        }
        return values;
    }
}
