package dev.couplings.spreadsheet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.couplings.spreadsheet.internal.files.ZipArchive;
import dev.couplings.text.Language;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportTest {
    private static final List<String> PIECES = List.of(
            "=", "+", "-", "@", "'", "\"", ",", ";", "|", "\t", "\n", " ", "05", "1,500", "Jun-90", "#N/A", "_x0041_",
            "x005F_", "<&>", "č", "😀", "sep=", "SUM(A1)", "1E+12", "size");

    private static final Layout LAYOUT =
            Layout.of(Heading.code("size"), Heading.number("price"), Heading.text("note"), Heading.quantity("power"));

    private static Cell text(Random random) {
        return Cell.of(random.ints(random.nextInt(4), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(Collectors.joining()));
    }

    private static BigDecimal number(Random random) {
        return random.nextBoolean()
                ? BigDecimal.valueOf(random.nextInt(60_000) - 30_000, 3)
                : BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(20));
    }

    @Property(seed = "4", tries = 400, shrinking = ShrinkingMode.OFF)
    void whateverIsWrittenReadsBackUnchanged(@ForAll long seed) throws IOException, Unreadable {
        Random random = new Random(seed);
        List<List<Cell>> rows = Stream.generate(() -> List.of(
                        text(random), Cell.of(number(random)), text(random), new Cell.Decimal(number(random), "kW")))
                .limit(random.nextInt(4))
                .toList();
        Export table = new Export("a/b", List.of("size", "price", "note", "power"), rows);
        Language language = random.nextBoolean() ? Language.EN : Language.CS;
        List<ByteArrayOutputStream> files =
                Stream.generate(ByteArrayOutputStream::new).limit(3).toList();
        table.csv(language, files.get(0));
        Export.zip(List.of(table), language, files.get(1));
        Export.xlsx(List.of(new Export("Cover", List.of("Prices"), List.of()), table), files.get(2));
        for (ByteArrayOutputStream file : files) {
            assertThat(Workbook.open("", file.toByteArray()).read(LAYOUT).rows().stream()
                            .map(Row::cells)
                            .toList())
                    .isEqualTo(rows);
        }
    }

    @Test
    void textThatCouldBeAFormulaIsGuardedInCsvButANegativeNumberIsNot() throws IOException {
        List<Cell> row = List.of(
                Cell.of("=1+1"), Cell.of("\t+1"), Cell.of("-x"), Cell.of("@a;b"), Cell.of(new BigDecimal("-2.5")));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new Export("", List.of("=a", "b", "c", "d", "e"), List.of(row)).csv(Language.DE, out);
        assertThat(out.toString(StandardCharsets.UTF_8))
                .isEqualTo("\ufeff'=a;b;c;d;e\r\n'=1+1;'+1;'-x;\"'@a;b\";-2,5\r\n");
    }

    @Test
    void anXlsxHoldsTextAsTextAndNumbersAsNumbers() throws IOException, Unreadable {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        List<Cell> row = List.of(Cell.of("=1+1"), Cell.of(new BigDecimal("22.002")));
        Export.xlsx(List.of(new Export("S", List.of("a", "b"), List.of(row))), out);
        try (InputStream sheet = ZipArchive.open(out.toByteArray()).open("xl/worksheets/sheet1.xml")) {
            assertThat(new String(sheet.readAllBytes(), StandardCharsets.UTF_8))
                    .contains("<is><t>=1+1</t></is>", "<v>22.002</v>")
                    .doesNotContain("<f>");
        }
    }

    @Test
    void longSheetNamesStayApart() {
        String start = "dentex-fl/metric-flanges-on-request";
        assertThat(Export.sheetName("spidex/ratings")).isEqualTo("spidex.ratings");
        assertThat(Export.sheetName(start + "-a"))
                .hasSize(31)
                .startsWith("dentex-fl.metric-flanges")
                .isNotEqualTo(Export.sheetName(start + "-b"));
    }

    @Test
    void anEmptyColumnThatIsMarkedForNumbersIsNotFormattedAsText(@TempDir Path folder) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Export.xlsx(
                List.of(new Export(
                        "Prices", List.of("code", "price"), List.of(List.of(Cell.EMPTY, Cell.EMPTY)), Set.of("price"))),
                out);
        String sheet;
        try (ZipFile zip = new ZipFile(
                Files.write(folder.resolve("prices.xlsx"), out.toByteArray()).toFile())) {
            sheet = new String(
                    zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml")).readAllBytes(),
                    StandardCharsets.UTF_8);
        }
        assertThat(sheet)
                .containsPattern("<col min=\"1\"[^>]* style=\"[1-9]")
                .doesNotContainPattern("<col min=\"2\"[^>]* style=\"[1-9]");
    }
}
