package dev.couplings.datasheet;

import dev.couplings.platform.pdf.Box;
import dev.couplings.platform.pdf.Paragraph;
import dev.couplings.platform.pdf.Style;
import dev.couplings.sizing.Verdict;
import java.util.ArrayList;
import java.util.List;

/** The top of the first page, across both columns: the product's name and the verdict. */
final class DatasheetHeader {

    private static final double BAR = 4;
    private static final double INDENT = BAR + 8;
    private static final double PADDING = 5;

    private DatasheetHeader() {}

    static List<Box> boxes(DatasheetContents contents, Style text, double width) {
        List<Box> boxes = new ArrayList<>();
        boxes.add(Paragraph.of(width, text.times(1.1).coloured(Style.MUTED).of(contents.kind()))
                .box());
        boxes.add(
                Paragraph.of(width, text.times(2.4).bold().of(contents.name())).box());
        boxes.add(Paragraph.of(width, text.times(1.1).of(contents.options())).box());
        contents.banners().forEach(banner -> boxes.addAll(banner(banner, text, width)));
        return boxes;
    }

    static int colour(Verdict tone) {
        return switch (tone) {
            case SUITABLE -> 0x17683a;
            case CONFIRM -> 0x8a5200;
            case UNSUITABLE -> 0xb01e17;
        };
    }

    private static int tint(Verdict tone) {
        return switch (tone) {
            case SUITABLE -> 0xe7f4ec;
            case CONFIRM -> 0xfff3d6;
            case UNSUITABLE -> 0xfde9e7;
        };
    }

    private static List<Box> banner(DatasheetContents.NoticeBanner banner, Style text, double width) {
        double inner = width - INDENT - PADDING;
        List<Paragraph> paragraphs = new ArrayList<>();
        paragraphs.add(Paragraph.of(
                inner, text.times(1.6).bold().coloured(colour(banner.tone())).of(banner.headline())));
        paragraphs.add(Paragraph.of(inner, text.of(banner.text())));
        for (DatasheetContents.LabelledValue reason : banner.reasons()) {
            paragraphs.add(
                    Paragraph.of(inner, text.bold().of("• " + reason.label() + ":"), text.of(" " + reason.value())));
        }
        if (!banner.assumed().isEmpty()) {
            paragraphs.add(Paragraph.of(inner, text.of(banner.assumed())));
        }
        // A box for each paragraph, so that no number of reasons is too tall for a page.
        List<Box> boxes = new ArrayList<>();
        for (int i = 0; i < paragraphs.size(); i++) {
            Paragraph paragraph = paragraphs.get(i);
            double above = i == 0 ? PADDING : text.size() * 0.2;
            double height = above + paragraph.height() + (i == paragraphs.size() - 1 ? PADDING : 0);
            // Each fill reaches into the next, or a viewer would show a hairline between them.
            double filled = height + (i == paragraphs.size() - 1 ? 0 : 1);
            Box box = new Box(height, (page, left, top) -> {
                page.fill(left, top, width, filled, tint(banner.tone()));
                page.fill(left, top, BAR, filled, colour(banner.tone()));
                paragraph.draw(page, left + INDENT, top + above);
            });
            boxes.add(box.after(i == 0 ? text.size() * 0.8 : 0));
        }
        return boxes;
    }
}
