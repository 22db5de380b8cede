package dev.couplings.configurator.browse;

import static dev.couplings.testing.TestCatalog.CATALOG;
import static dev.couplings.testing.TestCatalog.FAMILIES;
import static dev.couplings.testing.TestCatalog.say;
import static org.assertj.core.api.Assertions.assertThat;

import dev.couplings.catalog.Column;
import dev.couplings.catalog.PrintedTable;
import dev.couplings.catalog.Table;
import dev.couplings.sizing.Family;
import dev.couplings.sizing.Machines;
import dev.couplings.sizing.input.Answers;
import dev.couplings.testing.TestCatalog;
import dev.couplings.text.Language;
import dev.couplings.text.Words;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CatalogTablesTest {
    private static final Edition LIVE = new Edition(CATALOG, Answers.NONE, List.of());

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            max_bore_mm | Largest bore | mm
            stiffness_nm_per_rad | Torsional stiffness | Nm/rad
            radial_stiffness_n_per_mm | Radial stiffness | N/mm
            rated_power_kw_per_rpm | Rated power | kW/rpm
            min_c | Lowest temperature | °C
            c_mm | C | mm
            oal1_mm | OAL1 | mm
            small_b_mm | b | mm
            key_in | Shaft key | in
            colour_en | Colour |
            paint_depth_um | paint depth | µm
            """)
    void aHeadingAndItsUnitFollowFromTheColumnsName(String column, String label, String unit) {
        ColumnHeadings.ColumnHeading heading = ColumnHeadings.of(new Column(column, Column.Type.NUMBER, false));

        assertThat(say(heading.label())).isEqualTo(label);
        assertThat(heading.unit() == null ? null : say(heading.unit())).isEqualTo(unit);
    }

    @Test
    void everyShippedColumnHasAHeadingInWords() {
        assertThat(FAMILIES.tables().stream()
                        .flatMap(table -> table.columns().stream())
                        .filter(column -> !ColumnHeadings.of(column).worded())
                        .map(Column::name))
                .isEmpty();
    }

    @Test
    void thePagesShowEveryRowAndEveryMarkOfEveryTable() {
        Set<String> shown = new HashSet<>();
        for (Chapter chapter : Chapter.all(FAMILIES)) {
            for (Table<?> table : chapter.tables()) {
                List<TableView> pages = IntStream.rangeClosed(1, 5)
                        .mapToObj(page -> TablePage.of(chapter, table, "" + page, LIVE, Words.ENGLISH))
                        .flatMap(Optional::stream)
                        .map(TablePage::table)
                        .toList();
                PrintedTable printed = CATALOG.printed(table);
                assertThat(pages).isNotEmpty().allMatch(page -> page.rows().size() <= 100);
                assertThat(pages.stream().flatMap(page -> page.rows().stream())).hasSameSizeAs(printed.rows());
                assertThat(pages.stream()
                                .flatMap(page -> page.remarks().stream())
                                .map(TableView.Remark::mark))
                        .containsExactlyInAnyOrderElementsOf(printed.marks());
                shown.add(table.name());
            }
        }
        assertThat(shown)
                .containsExactlyInAnyOrderElementsOf(
                        TestCatalog.TABLES.stream().map(PrintedTable::name).toList());
    }

    @Test
    void aSizeLeadsToTheSeriesOfItsRowOrItsTable() {
        assertThat(links("hercuflex", "hercuflex/cx-ratings")).contains("/select/hercuflex?size=2.5&series=CX");
        assertThat(links("dentex", "dentex/ratings")).contains("/select/dentex?size=32&series=B3R");
        assertThat(links("disc", "disc/su")).contains("/select/disc?size=90-6&series=SU");
    }

    @Test
    void aSizeInABorrowedTableLeadsNowhere() {
        assertThat(links("lf", "flywheel/typical-lf-sizes")).isEmpty();
    }

    @Test
    void figuresKeepTheCataloguesUnitAndTakeTheReadersDecimalSign() {
        assertThat(view("common", "common/taper-bores", Words.of(Language.DE, true)).rows().stream()
                        .flatMap(List::stream)
                        .map(cell -> say(cell.value())))
                .contains("22,002", "22,05");
    }

    @Test
    void aMachineMapShowsNamesInPlaceOfKeys() {
        List<String> names = CATALOG.rows(Machines.TABLE).stream()
                .map(Machines.Machine::nameEn)
                .toList();

        assertThat(view("spidex", "spidex/machine-map", Words.ENGLISH).rows())
                .isNotEmpty()
                .allMatch(row -> names.contains(say(row.get(0).value())));
    }

    @ParameterizedTest
    @CsvSource({"sx6c, SX 6C", "BRAKE drum, HercuFlex brake drum", "spidex-160, SPIDEX 160"})
    void aDesignOnRequestIsFoundByItsWords(String typed, String name) {
        assertThat(Designs.search(FAMILIES.all(), typed, CATALOG, Words.ENGLISH).stream()
                        .flatMap(found -> found.designs().stream())
                        .map(Family.OnRequest::name))
                .containsExactly(name);
    }

    private static List<String> links(String chapter, String table) {
        return view(chapter, table, Words.ENGLISH).rows().stream()
                .flatMap(List::stream)
                .map(TableView.Cell::href)
                .filter(Objects::nonNull)
                .toList();
    }

    private static TableView view(String id, String name, Words words) {
        Chapter chapter = Chapter.all(FAMILIES).stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow();
        Table<?> table = chapter.tables().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
        return TableView.of(chapter, table, 0, 100, LIVE, words);
    }
}
