package dev.couplings.batch.internal.reading;

import dev.couplings.catalog.Snapshot;
import dev.couplings.sizing.Families;
import dev.couplings.sizing.Family;
import dev.couplings.sizing.Fields;
import dev.couplings.sizing.input.Field;
import dev.couplings.sizing.input.NumberReader;
import dev.couplings.sizing.input.Refused;
import dev.couplings.sizing.input.Syntax;
import dev.couplings.sizing.input.internal.TypedUnits;
import dev.couplings.sizing.internal.MotorFrame;
import dev.couplings.sizing.words.internal.Vocabulary;
import dev.couplings.spreadsheet.internal.cells.RawCell;
import dev.couplings.spreadsheet.internal.cells.RawRow;
import dev.couplings.spreadsheet.internal.cells.SheetLocation;
import dev.couplings.spreadsheet.internal.cells.WrittenNumber;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Settles what each column under one header is read as: by its cells where the header leaves doubt. {@link ColumnRanking} decides where two compete. */
final class ColumnSettler {
    private static final Vocabulary WORDS = Vocabulary.LIST;
    private static final int SAMPLES = 3;
    private static final int MOST_CELLS_TRIED = 200;

    /** A motor has at least this share of the weakest listed power of its frame. */
    private static final double LEAST_POWER_OF_FRAME = 0.5;

    private final List<RawRow> rows;
    private final HeaderVocabulary vocabulary;
    private final HeaderReader headers;
    private final ListChoices choices;
    private final Snapshot catalog;
    private final List<Family> families;

    ColumnSettler(
            List<RawRow> rows,
            HeaderVocabulary vocabulary,
            HeaderReader headers,
            ListChoices choices,
            Snapshot catalog) {
        this.rows = rows;
        this.vocabulary = vocabulary;
        this.headers = headers;
        this.choices = choices;
        this.catalog = catalog;
        this.families = vocabulary.families();
    }

    /** The columns that have a header or a filled cell. {@code suffix} tells their ids from those under another header. */
    List<ListColumn> settle(ListHeader header, boolean isCsv, String suffix) {
        List<ListColumn> read = new ArrayList<>();
        for (int index : RawRow.usedColumns(
                new RawRow(
                        0,
                        header.texts().stream()
                                .map(text -> RawCell.of(RawCell.RawKind.TEXT, text))
                                .toList(),
                        header.line().width()),
                rows,
                isCsv)) {
            boolean headed = index < header.texts().size();
            read.add(new ListColumn(
                    SheetLocation.columnLetters(index) + suffix,
                    index,
                    headed ? header.texts().get(index) : "",
                    headed ? header.meanings().get(index) : ColumnMeaning.UNUSED,
                    cells(index)
                            .limit(SAMPLES)
                            .map(cell -> (cell.text() + " " + cell.unit()).strip())
                            .toList()));
            if (read.size() > DriveList.MOST_COLUMNS) {
                return read;
            }
        }
        List<ListColumn> columns = read.stream()
                .map(column -> column.with(chosen(column, byCells(column, read))))
                .toList();
        return columns.stream()
                .map(column -> column.with(ColumnRanking.ranked(column, columns)))
                .toList();
    }

    private ColumnMeaning chosen(ListColumn column, ColumnMeaning meaning) {
        String field = choices.columns().get(column.id());
        String unit = choices.units().get(column.id());
        ColumnMeaning picked = field == null
                ? meaning
                : new ColumnMeaning(
                        field, field.equals(meaning.field()) ? meaning.unit() : "", -1, ColumnMeaning.HeaderKind.EXACT);
        if (!vocabulary.takesUnit(picked.field()) || (unit == null && field == null)) {
            return picked;
        }
        String named = unit == null ? picked.unit() : unit;
        return new ColumnMeaning(
                picked.field(),
                named,
                picked.rank(),
                named.isEmpty() || vocabulary.fits(named, picked.field())
                        ? ColumnMeaning.HeaderKind.EXACT
                        : ColumnMeaning.HeaderKind.WRONG_UNIT);
    }

    private ColumnMeaning byCells(ListColumn column, List<ListColumn> all) {
        ColumnMeaning meaning = column.meaning();
        Field field = vocabulary.findField(meaning.field());
        if (field != null
                && !Fields.COMMON.contains(field)
                && WORDS.is("theirs", HeaderReader.words(column.header()))
                && !isPlainlyOurs(column, all)) {
            meaning = mostly(column, cell -> MotorFrame.isFrame(cell.text(), catalog))
                    ? ColumnMeaning.of(Fields.MOTOR_FRAME.name(), "", 2)
                    : headers.inEngineersWords(column.header());
        } else if (field != null
                && HeaderVocabulary.isFreeText(field)
                && meaning.field().equals("description")) {
            meaning = ColumnMeaning.of(ColumnMeaning.MACHINE_TEXT, "", 1);
        }
        if (meaning.equals(ColumnMeaning.DUTY_LIKE)
                && Vocabulary.DRIVE.isIn("gearbox", HeaderReader.words(column.header()))
                && mostly(column, cell -> cell.text().matches("(?i)i ?= ?[\\d.,]+|[\\d.,]+ ?: ?1"))) {
            return ColumnMeaning.of(Fields.GEAR_RATIO.name(), "", 2);
        }
        if (meaning.is(Fields.ATEX)
                && HeaderReader.words(column.header()).matches("zon[ae]")
                && mostly(
                        column,
                        cell -> cell.text().matches("\\p{L}{4,}")
                                && !WORDS.isIn("safe-area", Vocabulary.fold(cell.text()))
                                && !WORDS.isIn("atex", Vocabulary.fold(cell.text()))
                                && !cell.text().equalsIgnoreCase("dust"))) {
            // A plant's zones, such as "North".
            return ColumnMeaning.DUTY_LIKE;
        }
        boolean open =
                meaning.equals(ColumnMeaning.UNUSED) && !WORDS.isIn("other", HeaderReader.words(column.header()));
        if (meaning.field().equals(ColumnMeaning.UNIT) || open) {
            if (mostly(
                    column,
                    cell -> cell.text().length() < 20
                            && TypedUnits.measured(cell.text()) != null
                            && (!open || cell.text().length() > 1))) {
                return ColumnMeaning.of(ColumnMeaning.UNIT, "", 0);
            }
            meaning = ColumnMeaning.UNUSED;
        }
        if (open || meaning.field().equals(ColumnMeaning.MACHINE_TEXT) || meaning.is(Fields.MOTOR_FRAME)) {
            for (Field.Numeric load : List.of(Fields.POWER, Fields.SPEED)) {
                if (mostly(
                        column,
                        cell -> TypedUnits.measured(unitOf(cell)) == load.unit()
                                && unitOf(cell).length() > 1)) {
                    return ColumnMeaning.of(load.name(), "", HeaderReader.ABSORBED + 1);
                }
            }
        }
        return meaning.isAboutMachine()
                        && mostly(column, cell -> cell.text().chars().noneMatch(Character::isLetter))
                ? ColumnMeaning.UNUSED
                : meaning;
    }

    /** Whether "Type", "Model" or "Size" is a coupling's: the list names a family, and the cells are its choices and no motor's frames. */
    private boolean isPlainlyOurs(ListColumn column, List<ListColumn> all) {
        boolean namesFamily = choices.family() != null
                || all.stream().anyMatch(each -> each.meaning().field().equals(HeaderVocabulary.FAMILY));
        if (!namesFamily || holdsFrames(column, all)) {
            return false;
        }
        String name = column.meaning().field();
        List<Field> fields = families.stream()
                .filter(family -> catalog.has(family.tables()))
                .flatMap(family -> Families.acceptedFields(family).stream())
                .filter(field -> field.name().equals(name))
                .toList();
        ChoiceLabelIndex labels = new ChoiceLabelIndex(catalog);
        return column.header().equals(name)
                || column.samples().isEmpty()
                || mostly(
                        column,
                        cell -> fields.stream()
                                .anyMatch(field -> !(field instanceof Field.Choice choice)
                                        || choice.find(catalog, labels.value(choice, cell.text())) != null));
    }

    /** Whether each cell is a frame that could hold the row's motor. A DENTEX 80 takes a far greater power than frame 80 does. */
    private boolean holdsFrames(ListColumn column, List<ListColumn> all) {
        ListColumn power = all.stream()
                .filter(each -> each.meaning().is(Fields.POWER))
                .findFirst()
                .orElse(null);
        return power != null
                && !column.samples().isEmpty()
                && rows.stream()
                        .limit(MOST_CELLS_TRIED)
                        .filter(row -> !row.at(column.index()).isEmpty())
                        .allMatch(row -> {
                            try {
                                String typed = row.at(power.index()).text();
                                double powerKw = NumberReader.read(
                                                Fields.POWER,
                                                typed.matches(".*\\d")
                                                        ? typed + " "
                                                                + power.meaning()
                                                                        .unit()
                                                        : typed,
                                                Syntax.POINT)
                                        .value();
                                MotorFrame frame =
                                        MotorFrame.read(row.at(column.index()).text(), powerKw, catalog);
                                return frame.nema() != null
                                        || (!row.at(column.index()).text().contains("-")
                                                && frame.motors().stream()
                                                        .anyMatch(motor -> powerKw
                                                                <= motor.powerKw()
                                                                                .value()
                                                                        / LEAST_POWER_OF_FRAME)
                                                && frame.motors().stream()
                                                        .anyMatch(motor -> powerKw
                                                                >= motor.powerKw()
                                                                                .value()
                                                                        * LEAST_POWER_OF_FRAME));
                            } catch (Refused noFrame) {
                                return false;
                            }
                        });
    }

    private static String unitOf(RawCell cell) {
        WrittenNumber number = cell.isWritten() ? WrittenNumber.parse(cell.text()) : null;
        return number == null ? cell.unit() : number.unit();
    }

    private Stream<RawCell> cells(int index) {
        return rows.stream().map(row -> row.at(index)).filter(cell -> !cell.isEmpty());
    }

    /** Whether the test holds for more than half of the column's first cells. */
    private boolean mostly(ListColumn column, Predicate<RawCell> test) {
        List<RawCell> cells = cells(column.index())
                .filter(cell -> cell.text().length() <= Field.LONGEST_ANSWER && !WORDS.is("blank", cell.text()))
                .limit(MOST_CELLS_TRIED)
                .toList();
        return 2 * cells.stream().filter(test).count() > cells.size();
    }
}
