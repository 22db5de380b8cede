package dev.couplings.batch.internal.reading;

import dev.couplings.catalog.Snapshot;
import dev.couplings.sizing.Fields;
import dev.couplings.sizing.input.Answers;
import dev.couplings.sizing.input.Field;
import dev.couplings.sizing.input.NumberReader;
import dev.couplings.sizing.input.Refused;
import dev.couplings.sizing.input.Syntax;
import dev.couplings.sizing.input.internal.TypedFractions;
import dev.couplings.sizing.internal.RulingTables;
import dev.couplings.sizing.words.internal.DescriptionReader;
import dev.couplings.sizing.words.internal.Vocabulary;
import dev.couplings.spreadsheet.Cell;
import dev.couplings.spreadsheet.Heading;
import dev.couplings.spreadsheet.internal.cells.RawCell;
import dev.couplings.spreadsheet.internal.csv.MangledCellDetector;
import dev.couplings.text.Text;
import dev.couplings.text.Unit;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the cells of a row as answers: numbers with their units, shafts, and choices in an engineer's words. For one thread. */
final class CellReader {
    private static final Vocabulary WORDS = Vocabulary.LIST;
    private static final Pattern BARE_SIZE = Pattern.compile("[\\d .,/-]+");
    private static final Pattern FRACTION = Pattern.compile("(?:" + TypedFractions.PATTERN + ")(?: ?\\D.*)?");
    private static final Pattern RANGE = Pattern.compile(
            "([+−-]?\\d{1,3}) ?(?:°[CF])? ?(?:\\.{2,3}|…|to|bis|až|/|~|(?<=\\d)-|- ) ?(\\+?\\d{1,3}) ?(°? ?[CF])?");

    private final HeaderVocabulary vocabulary;
    private final Snapshot catalog;
    private final ChoiceLabelIndex labels;
    private final Map<String, Answers> described = new HashMap<>();

    CellReader(HeaderVocabulary vocabulary, Snapshot catalog) {
        this.vocabulary = vocabulary;
        this.catalog = catalog;
        this.labels = new ChoiceLabelIndex(catalog);
    }

    RowAnswers read(ListRow row) {
        RowAnswers answers = new RowAnswers();
        Text slipped = row.block().slipped(row.raw());
        if (slipped != null) {
            answers.refuse("", slipped);
            return answers;
        }
        for (String name : row.block().fields()) {
            for (ListColumn column : row.block().columnsOf(name)) {
                read(row, column, answers);
            }
        }
        return answers;
    }

    /** The value of a choice that a text is the value or the label of; else the text itself. */
    String choice(Field.Choice field, String text) {
        return labels.value(field, text);
    }

    private void read(ListRow row, ListColumn column, RowAnswers answers) {
        String name = column.meaning().field();
        Field field = name.equals(ColumnMeaning.QUANTITY) ? DriveRowReader.QUANTITY : vocabulary.findField(name);
        RawCell raw = row.raw().at(column.index());
        if (name.equals(ColumnMeaning.CONVERTER)) {
            readConverter(raw.text(), row.block().place(row.raw(), column), answers);
        }
        if (field == null || field.equals(HeaderVocabulary.TAG)) {
            return;
        }
        String earlier = answers.get(name);
        if (earlier == null) {
            answers.readAt(name, row.block().place(row.raw(), column));
        }
        String folded = raw.text().length() > Field.LONGEST_ANSWER ? "…" : Vocabulary.fold(raw.text());
        boolean isWord = !folded.isEmpty() && !Character.isDigit(folded.charAt(folded.length() - 1));
        // "none" is a choice of some families' own fields.
        if (raw.isEmpty()
                || (isWord && WORDS.is("blank", folded) && (Fields.COMMON.contains(field) || !folded.equals("none")))) {
            return;
        }
        if (isWord && WORDS.is("unknown", folded)) {
            answers.assume(name, Text.of("batch.assumed.open", field.label(), Text.quoted(raw.text())));
            return;
        }
        if (field.equals(Fields.SPEED)
                && WORDS.isIn("poles", folded)
                && describe(folded).has(Fields.POLES)
                && !describe(folded).has(Fields.SPEED)) {
            answers.put(
                    Fields.POLES.name(), Objects.requireNonNull(describe(folded).get(Fields.POLES.name())));
            return;
        }
        try {
            String answer = field instanceof Field.Numeric numeric
                    ? number(row, column, numeric, answers)
                    : field instanceof Field.Shaft ? shaft(row, column) : words(row, column, field, answers);
            if (earlier != null && answer != null && !agree(field, earlier, answer)) {
                answers.refuse(
                        name, Text.of("batch.error.differs", Text.quoted(earlier), column.name(), Text.quoted(answer)));
            } else if (answer != null
                    && (earlier == null
                            || (field.equals(Fields.POWER)
                                    && (column.meaning().unit().isEmpty()
                                            || vocabulary.isOwnUnit(
                                                    column.meaning().unit(), name))))) {
                answers.put(name, answer);
            }
        } catch (Refused refused) {
            answers.put(name, raw.text());
            answers.refuse(name, refused.reason());
        }
    }

    /** A number with its unit. A cell's own unit comes before its row's, and that before its column's. */
    private String number(ListRow row, ListColumn column, Field.Numeric field, RowAnswers answers) throws Refused {
        RawCell raw = row.raw().at(column.index());
        String unit = unit(row, column);
        String text = TypedFractions.spelledOut(raw.text());
        Matcher range = RANGE.matcher(text);
        if (field.equals(Fields.AMBIENT) && range.matches()) {
            String degrees = Objects.requireNonNullElse(range.group(3), unit);
            answers.put(Fields.MIN_AMBIENT.name(), range.group(1) + " " + degrees);
            return range.group(2) + " " + degrees;
        }
        if (field.equals(Fields.POLES) || field.equals(DriveRowReader.QUANTITY)) {
            return text.replaceFirst("(?<=\\d)[ -]?[\\p{L}×.]{1,8}$", "");
        }
        boolean asTyped = (FRACTION.matcher(text).matches() && !MangledCellDetector.isDate(text))
                || (field.unit() == Unit.RPM && NumberReader.dependsOnLanguage(text))
                || (field.equals(Fields.GEAR_RATIO) && text.matches("(?i)i ?=.*|.*: ?1"));
        if (raw.isWritten() && asTyped) {
            return Character.isDigit(text.charAt(text.length() - 1)) ? text + " " + unit : text;
        }
        Cell cell = row.block().read(row.raw(), column, Heading.quantity(field.name()));
        if (cell instanceof Cell.Bad bad) {
            throw new Refused(bad.reason());
        }
        Cell.Decimal number = (Cell.Decimal) cell;
        String shown = row.block().formatUnitOf(column);
        if (number.unit().isEmpty()
                && unit.isEmpty()
                && !shown.isEmpty()
                && vocabulary.fits(shown, field.name())
                && !vocabulary.isOwnUnit(shown, field.name())) {
            throw new Refused(Text.of("batch.error.unit-missing", Text.quoted(raw.text()), Text.plain(shown)));
        }
        return (NumberReader.canonical(number.value().doubleValue()) + " "
                        + (number.unit().isEmpty() ? unit : number.unit()))
                .strip();
    }

    private static String shaft(ListRow row, ListColumn column) throws Refused {
        RawCell raw = row.raw().at(column.index());
        String unit = raw.unit().isEmpty() ? unit(row, column) : raw.unit();
        boolean inches = HeaderVocabulary.isInch(unit);
        String text = inches && raw.kind() == RawCell.RawKind.FRACTION ? raw.text() : code(row, column);
        return !BARE_SIZE.matcher(text).matches()
                ? text
                : inches ? text + "in" : unit.equalsIgnoreCase("mm") ? text + " mm" : text;
    }

    /** The answer to a choice or a remark; null where the cell gives other fields, or says that there is nothing to give. */
    private @Nullable String words(ListRow row, ListColumn column, Field field, RowAnswers answers) throws Refused {
        if (HeaderVocabulary.isFreeText(field)) {
            return row.raw().at(column.index()).text();
        }
        String text = code(row, column);
        if (!(field instanceof Field.Choice choice)
                || !Fields.COMMON.contains(field)
                || field.equals(Fields.MOTOR_FRAME)
                || field.equals(Fields.APPLICATION)
                || text.length() > Field.LONGEST_ANSWER) {
            return text;
        }
        String value = choice(choice, text);
        if (choice.find(catalog, value) != null) {
            return value;
        }
        String folded = Vocabulary.fold(text);
        if (field.equals(Fields.ATEX)) {
            return atex(text, folded, answers);
        }
        if (field.equals(Fields.REVERSING)) {
            return WORDS.is("yes", folded) ? "yes" : WORDS.is("no", folded) ? "no" : text;
        }
        if ((field.equals(Fields.DRIVER) || field.equals(Fields.STARTING)) && readDrive(text, answers)) {
            return null;
        }
        // Plants have many more starters than we do, and none is harder than a direct start.
        if (field.equals(Fields.STARTING) && !column.header().equals(field.name())) {
            answers.assume(field.name(), Text.of("batch.assumed.starter", Text.quoted(text)));
            return "direct";
        }
        return text;
    }

    /** Reads a driver or a starter, since lists put "VFD" and "DOL" under either header. False if the text is neither. */
    private boolean readDrive(String text, RowAnswers answers) {
        Answers read = describe(text);
        String folded = Vocabulary.fold(text);
        String driver = read.get(Fields.DRIVER.name());
        String starting = Objects.requireNonNullElseGet(
                read.get(Fields.STARTING.name()),
                () -> WORDS.whichUnder("starter", folded).orElse(""));
        if (WORDS.isIn("reversing-starter", folded)) {
            answers.put(Fields.REVERSING.name(), "yes");
        }
        if (driver == null && WORDS.isIn("motor", folded)) {
            driver = "electric";
        }
        if (driver != null && (!driver.equals("electric") || !answers.has(Fields.DRIVER))) {
            answers.put(Fields.DRIVER.name(), driver);
        }
        if (!starting.isEmpty()) {
            answers.put(Fields.STARTING.name(), starting);
        }
        return driver != null || !starting.isEmpty();
    }

    private void readConverter(String text, Text place, RowAnswers answers) {
        String folded = Vocabulary.fold(text.substring(0, Math.min(text.length(), Field.LONGEST_ANSWER)));
        String firstWord = folded.split("[ ,(]", 2)[0];
        if (WORDS.is("yes", firstWord)) {
            answers.put(Fields.DRIVER.name(), "variable-speed");
        } else if (!folded.isEmpty()
                && !readDrive(folded, answers)
                && !WORDS.is("no", firstWord)
                && !WORDS.is("blank", folded)
                && !WORDS.is("unknown", folded)) {
            answers.readAt(Fields.DRIVER.name(), place);
            answers.refuse(Fields.DRIVER.name(), Text.of("batch.error.yes-or-no", Text.quoted(text)));
        }
    }

    /** The group that a hazardous area needs. A zone with no group takes the strictest gas group, and says so. */
    private @Nullable String atex(String text, String folded, RowAnswers answers) {
        String group = describe(text).get(Fields.ATEX.name());
        if (group != null) {
            return group;
        }
        if (WORDS.pattern("safe-area").matcher(folded).lookingAt()) {
            return null;
        }
        if (folded.matches("2[012]")) {
            return "dust";
        }
        if (WORDS.is("yes", folded) || folded.matches("[012]|e?ex.*|class i.*") || WORDS.isIn("atex", folded)) {
            answers.assume(Fields.ATEX.name(), Text.of("batch.assumed.atex", Text.quoted(text)));
            return "IIC";
        }
        return text;
    }

    private Answers describe(String text) {
        return described.computeIfAbsent(text, unused -> {
            try {
                return DescriptionReader.read(text, Answers.NONE, false, catalog)
                        .answers();
            } catch (Refused tooLong) {
                return Answers.NONE;
            }
        });
    }

    /** Whether two columns say the same. Two numbers may differ as a motor's ratings in kW and hp do. */
    private boolean agree(Field field, String first, String second) throws Refused {
        if (!(field instanceof Field.Numeric numeric)) {
            return first.equals(second) || (field.equals(Fields.DRIVER) && second.equals("electric"));
        }
        double one = NumberReader.read(numeric, first, Syntax.POINT).value();
        double other = NumberReader.read(numeric, second.strip(), Syntax.POINT).value();
        double tolerance = field.equals(Fields.POWER)
                ? RulingTables.drive(catalog).powerTorqueTolerancePercent().value() / 100
                : 0;
        return Math.abs(one - other) <= tolerance * Math.min(one, other);
    }

    private static String unit(ListRow row, ListColumn column) {
        ListColumn units = row.block().unitsOf(column);
        String ofRow = units == null ? "" : row.raw().at(units.index()).text();
        return ofRow.isEmpty() ? column.meaning().unit() : ofRow;
    }

    private static String code(ListRow row, ListColumn column) throws Refused {
        Cell cell = row.block().read(row.raw(), column, Heading.code(column.id()));
        if (cell instanceof Cell.Bad bad) {
            throw new Refused(bad.reason());
        }
        return cell.text();
    }
}
