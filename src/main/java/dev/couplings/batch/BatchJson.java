package dev.couplings.batch;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.couplings.batch.internal.reading.DriveList;
import dev.couplings.batch.internal.reading.DriveRow;
import dev.couplings.batch.internal.reading.DriveRowReader;
import dev.couplings.configurator.api.SelectionJson;
import dev.couplings.platform.web.Problem;
import dev.couplings.sizing.Selection;
import dev.couplings.sizing.input.FieldError;
import dev.couplings.spreadsheet.Cell;
import dev.couplings.spreadsheet.Row;
import dev.couplings.text.Text;
import dev.couplings.text.Words;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * A batch's result as the API gives it. Each row is sized as it is written, so only one selection is in memory at a
 * time.
 */
@Schema(name = "Batch")
public record BatchJson(
        @Schema(description = "The columns that were only carried through")
        List<String> unusedColumns,

        List<String> notes,

        @Schema(type = SchemaType.ARRAY, implementation = RowJson.class)
        Iterable<RowJson> rows) {
    private static final Logger LOG = Logger.getLogger(BatchJson.class);

    @Schema(name = "BatchRow")
    public record RowJson(
            @Schema(description = "Its number in the file, where the header and empty rows count too")
            int row,

            @Schema(nullable = true) @Nullable String tag,

            @JsonInclude(JsonInclude.Include.NON_EMPTY) @Schema(description = "Its filled cells in the unused columns")
            Map<String, String> carried,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            SelectionJson selection,

            @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Problem.Fault> errors) {}

    static BatchJson of(DriveList list, DriveRowReader reader, Words words) {
        List<String> unused = list.unusedColumns();
        // A stream's iterator works out one element at a time.
        Iterable<RowJson> rows = () -> list.rows().stream()
                .map(row -> row(row, carried(row, list, unused), reader, words))
                .iterator();
        return new BatchJson(unused, list.notes().stream().map(words::say).toList(), rows);
    }

    private static RowJson row(Row row, Map<String, String> carried, DriveRowReader reader, Words words) {
        SelectionJson selection = null;
        List<FieldError> errors = List.of();
        try {
            DriveRow drive = reader.read(row);
            if (drive instanceof DriveRow.ValidRow valid) {
                selection = SelectionJson.of(Selection.of(valid.family(), valid.duty(), valid.catalog()), words);
            } else {
                errors = ((DriveRow.FaultyRow) drive).errors();
            }
        } catch (RuntimeException e) {
            LOG.error("A batch row could not be sized", e);
            errors = List.of(new FieldError("", Text.of("batch.error.row")));
        }
        String tag = DriveRowReader.tag(row);
        return new RowJson(row.line(), tag.isEmpty() ? null : tag, carried, selection, Problem.faults(errors, words));
    }

    private static Map<String, String> carried(Row row, DriveList list, List<String> unused) {
        Map<String, String> carried = new LinkedHashMap<>();
        List<Cell> cells = unused.isEmpty() ? List.of() : row.cells();
        Iterator<String> names = unused.iterator();
        for (int at = 0; at < cells.size(); at++) {
            if (DriveList.isUnused(list.sheet().columns().get(at))) {
                carried.put(names.next(), cells.get(at).text());
            }
        }
        carried.values().removeIf(String::isEmpty);
        return carried;
    }
}
