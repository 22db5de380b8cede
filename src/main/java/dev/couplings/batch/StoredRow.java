package dev.couplings.batch;

import dev.couplings.batch.internal.reading.DriveRow;
import dev.couplings.batch.internal.reading.DriveRowReader;
import dev.couplings.configurator.Paths;
import dev.couplings.sizing.input.FieldError;
import dev.couplings.spreadsheet.Cell;
import dev.couplings.spreadsheet.Row;
import dev.couplings.text.Text;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A row as it was uploaded.
 *
 * @param cells one for each column of the file
 * @param numbers the places of those that are bare numbers
 * @param family empty for a row with errors
 * @param query the duty's answers, with the release among them
 */
public record StoredRow(
        int row, String tag, List<String> cells, Set<Integer> numbers, String family, String query, Said errors) {

    public static StoredRow of(Row row, DriveRow drive, boolean usUnits) {
        List<Cell> cells = row.cells();
        Set<Integer> numbers = IntStream.range(0, cells.size())
                .filter(at -> cells.get(at) instanceof Cell.Decimal number
                        && number.unit().isEmpty())
                .boxed()
                .collect(Collectors.toSet());
        List<String> texts = cells.stream().map(cell -> Cell.tidy(cell.text())).toList();
        String tag = DriveRowReader.tag(row);
        if (drive instanceof DriveRow.ValidRow valid) {
            String query =
                    Paths.withRelease(valid.duty().answers(), valid.catalog()).query();
            return new StoredRow(row.line(), tag, texts, numbers, valid.family().id(), query, Said.NOTHING);
        }
        List<Text> errors = ((DriveRow.FaultyRow) drive)
                .errors().stream().map(FieldError::message).toList();
        return new StoredRow(row.line(), tag, texts, numbers, "", "", Said.of(errors, usUnits));
    }

    public List<Cell> asCells() {
        return IntStream.range(0, cells.size()).mapToObj(this::cell).toList();
    }

    /** The tag on one line, and no longer than {@code most} characters. */
    public String shortTag(int most) {
        return Cell.tidy(tag.substring(0, Math.min(tag.length(), most)).replaceAll("\\p{Cc}+", " "));
    }

    private Cell cell(int at) {
        String text = cells.get(at);
        if (text.isEmpty()) {
            return Cell.EMPTY;
        }
        return numbers.contains(at) ? Cell.of(new BigDecimal(text)) : Cell.of(text);
    }
}
