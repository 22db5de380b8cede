package dev.couplings.datasheet;

import static dev.couplings.datasheet.DatasheetTest.DATE;
import static dev.couplings.datasheet.DatasheetTest.LETTERHEAD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.couplings.datasheet.DatasheetContents.LabelledValue;
import dev.couplings.datasheet.DatasheetContents.SectionEntry;
import dev.couplings.platform.pdf.PageFrame;
import dev.couplings.sizing.Candidate;
import dev.couplings.sizing.Details;
import dev.couplings.sizing.DutyFacts;
import dev.couplings.sizing.Families;
import dev.couplings.sizing.Family;
import dev.couplings.sizing.Selection;
import dev.couplings.sizing.Status;
import dev.couplings.sizing.input.Answers;
import dev.couplings.sizing.input.Field;
import dev.couplings.testing.Duties;
import dev.couplings.testing.ReadPdf;
import dev.couplings.testing.TestCatalog;
import dev.couplings.text.Language;
import dev.couplings.text.Text;
import dev.couplings.text.Words;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The page limit, for every family. */
class EveryDatasheetTest {

    /** It has the largest QR code. */
    private static final URI LINK = DatasheetTest.link(858);

    static Stream<String> families() {
        return TestCatalog.FAMILIES.all().stream().map(Family::id);
    }

    @ParameterizedTest
    @MethodSource("families")
    void twoPagesHoldEverySentenceWithinTheMargins(String id) throws IOException {
        Random random = new Random(2);
        for (int i = 0; i < 6; i++) {
            Selection selection = crowded(TestCatalog.family(id), random);
            Words words = Words.of(List.of(Language.values()).get(i % Language.values().length), i % 2 == 0);
            try (ReadPdf pdf = new ReadPdf(Datasheet.pdf(selection, selection.best(), LINK, DATE, LETTERHEAD, words))) {
                String query = selection.duty().answers().query();
                PDRectangle paper = pdf.document().getPage(0).getMediaBox();
                assertThat(pdf.pages()).as(query).isLessThanOrEqualTo(2);
                assertThat(pdf.inked().getMinX()).as(query).isGreaterThan(36);
                assertThat(pdf.inked().getMaxX()).as(query).isLessThan(paper.getWidth() - 36);
                assertThat(pdf.inked().getMaxY()).as(query).isLessThan(paper.getHeight() - 28);
                assertThat(squeezed(pdf.text()))
                        .as(query)
                        .contains(sentences(selection)
                                .map(words::say)
                                .map(EveryDatasheetTest::squeezed)
                                .toList());
            }
        }
    }

    @ParameterizedTest
    @MethodSource("families")
    void twoPagesOfEitherPaperHoldTextsAThirdLonger(String id) {
        Random random = new Random(3);
        for (int i = 0; i < 60; i++) {
            Family family = TestCatalog.family(id);
            Selection selection = i % 3 == 0 ? crowded(family, random) : Duties.random(family, random);
            Words words = Words.of(Language.EN, i % 2 == 0);
            DatasheetContents contents = longer(DatasheetComposer.contents(selection, selection.best(), LINK, words));
            PageFrame frame = new PageFrame(LETTERHEAD, words, "A footer\nof three\nlines");
            assertThat(Datasheet.setInLargestTypeThatFits(contents, frame, LETTERHEAD.colour(), words)
                            .pages())
                    .as(selection.duty().answers().query())
                    .isLessThanOrEqualTo(2);
        }
    }

    /** The answers of several random duties in one, and every remark at its greatest length. */
    private static Selection crowded(Family family, Random random) {
        Selection selection = Duties.random(family, random);
        Map<String, String> more = new LinkedHashMap<>();
        for (int i = 0; i < 8; i++) {
            Answers other = Duties.random(family, random).duty().answers();
            for (Field field : Families.askedFields(family)) {
                if (field instanceof Field.Remark) {
                    more.put(field.name(), "Wet, warm. ".repeat(30).substring(0, Field.Remark.LONGEST));
                } else if (other.has(field) && !family.options().contains(field)) {
                    more.put(field.name(), other.get(field.name()));
                }
            }
        }
        for (Field field : Families.askedFields(family)) {
            if (more.containsKey(field.name())) {
                Answers answers = selection.duty().answers().with(field, more.get(field.name()));
                selection = Selection.of(family, answers, TestCatalog.CATALOG).orElse(selection);
            }
        }
        return selection;
    }

    private static Stream<Text> sentences(Selection selection) {
        Candidate candidate = selection.best();
        List<Text> texts = new ArrayList<>(selection.notes());
        DutyFacts.of(selection).forEach(fact -> texts.add(fact.value()));
        candidate
                .checks()
                .forEach(check -> texts.add(check.status() == Status.SKIPPED ? check.title() : check.message()));
        if (candidate.made()) {
            Details details = candidate.details();
            texts.addAll(details.notesAndDoubts());
            texts.addAll(details.fitting());
            details.technicalData().forEach(fact -> texts.add(fact.value()));
            details.bores().forEach(fact -> texts.add(fact.value()));
            details.calculation()
                    .forEach(line ->
                            texts.addAll(List.of(line.label(), line.source().text())));
            details.charts().forEach(chart -> texts.add(chart.title()));
            if (candidate.usable()) {
                details.orderLines().forEach(line -> texts.add(Text.plain(line.code())));
            }
        }
        return texts.stream();
    }

    private static String squeezed(String text) {
        return text.replaceAll("[\\s\u00a0]", "");
    }

    private static DatasheetContents longer(DatasheetContents contents) {
        return new DatasheetContents(
                longer(contents.kind()),
                contents.name(),
                longer(contents.options()),
                contents.banners().stream()
                        .map(banner -> new DatasheetContents.NoticeBanner(
                                banner.tone(),
                                longer(banner.headline()),
                                longer(banner.text()),
                                banner.reasons().stream()
                                        .map(reason -> (LabelledValue) longer(reason))
                                        .toList()))
                        .toList(),
                contents.sections().stream()
                        .map(section -> new DatasheetContents.ContentSection(
                                longer(section.title()),
                                longer(section.continued()),
                                section.entries().stream()
                                        .map(EveryDatasheetTest::longer)
                                        .toList()))
                        .toList());
    }

    private static SectionEntry longer(SectionEntry entry) {
        if (entry instanceof LabelledValue pair) {
            return new LabelledValue(longer(pair.label()), longer(pair.value()));
        } else if (entry instanceof DatasheetContents.ListItem item) {
            return new DatasheetContents.ListItem(item.mark(), longer(item.text()));
        } else if (entry instanceof DatasheetContents.OrderEntry order) {
            return new DatasheetContents.OrderEntry(order.quantity(), order.code(), longer(order.description()));
        } else if (entry instanceof DatasheetContents.CalculationLine step) {
            return new DatasheetContents.CalculationLine(longer(step.label()), longer(step.formula()), step.source());
        } else if (entry instanceof DatasheetContents.CheckEntry check) {
            return new DatasheetContents.CheckEntry(
                    check.status(),
                    longer(check.statusWord()),
                    longer(check.title()),
                    longer(check.message()),
                    check.source());
        }
        return entry;
    }

    /** As in German, the words grow and their number does not. */
    private static String longer(String text) {
        return text.replaceAll("(.{3})", "$1n");
    }
}
