package dev.couplings.datasheet;

import dev.couplings.drawing.Drawing;
import dev.couplings.platform.pdf.QrCode;
import dev.couplings.sizing.Status;
import dev.couplings.sizing.Verdict;
import java.net.URI;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** All that a datasheet says, already in words, so that it can be set in one type size after another. */
record Contents(String kind, String name, String options, List<Banner> banners, List<Section> sections) {

    /** For a crowded sheet: the banners only name their reasons, which the checks give in full. */
    Contents brief() {
        return new Contents(
                kind, name, options, banners.stream().map(Banner::brief).toList(), sections);
    }

    /** What a reader must not miss, across the top of the first page. {@code assumed} is empty where nothing was. */
    record Banner(Verdict tone, String headline, String text, List<Pair> reasons, String assumed) {

        Banner(Verdict tone, String headline, String text, List<Pair> reasons) {
            this(tone, headline, text, reasons, "");
        }

        Banner brief() {
            String names = reasons.stream().map(Pair::label).collect(Collectors.joining("; "));
            return new Banner(tone, headline, (text + " " + names).strip(), List.of(), assumed);
        }
    }

    /** {@code continued} heads what runs on into another column. */
    record Section(String title, String continued, List<Entry> entries) {}

    sealed interface Entry {}

    record Pair(String label, String value) implements Entry {}

    /** A bulleted or numbered sentence. */
    record Item(String mark, String text) implements Entry {}

    record Order(String quantity, String code, String description) implements Entry {}

    /** A line of the calculation. The source is its number in the list of sources. */
    record Step(String label, String formula, String source) implements Entry {}

    record Checked(Status status, String statusWord, String title, String message, String source) implements Entry {}

    record ToScale(Drawing drawing) implements Entry {}

    record Diagram(Drawing drawing) implements Entry {}

    record Link(
            URI target, String hint, String shown, @Nullable QrCode code) implements Entry {}
}
