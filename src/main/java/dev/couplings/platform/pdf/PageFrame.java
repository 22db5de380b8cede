package dev.couplings.platform.pdf;

import com.lowagie.text.Document;
import com.lowagie.text.Image;
import com.lowagie.text.PageSize;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfString;
import com.lowagie.text.pdf.PdfWriter;
import dev.couplings.platform.Letterhead;
import dev.couplings.text.Text;
import dev.couplings.text.Words;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.zip.Deflater;
import org.jspecify.annotations.Nullable;

/** What every page has: the paper (A4, or Letter with US units), the letterhead, a footer and "page x of y". */
public final class PageFrame {

    private static final double SIDE_MARGIN = 38;
    private static final double END_MARGIN = 28;
    private static final double LOGO_HEIGHT = 26;
    private static final double LOGO_WIDTH = 120;
    private static final double PAGE_NUMBER_WIDTH = 70;
    private static final double SPACE = 10;
    private static final Style SMALL = Style.plain(6.5).coloured(Style.MUTED);

    private final Letterhead letterhead;
    private final Words words;
    private final Rectangle paper;
    private final @Nullable Image logo;
    private final double logoScale;
    private final double nameIndent;
    private final Paragraph name;
    private final Paragraph address;
    private final Paragraph footer;
    private final double headHeight;

    public PageFrame(Letterhead letterhead, Words words, String footerText) {
        this.letterhead = letterhead;
        this.words = words;
        paper = words.usUnits() ? PageSize.LETTER : PageSize.A4;
        logo = letterhead.logo() == null ? null : LogoCache.image(letterhead.logo());
        logoScale = logo == null ? 0 : Math.min(LOGO_HEIGHT / logo.getHeight(), LOGO_WIDTH / logo.getWidth());
        nameIndent = logo == null ? 0 : logo.getWidth() * logoScale + SPACE;
        double width = paper.getWidth() - 2 * SIDE_MARGIN;
        name = Paragraph.of(
                width * 0.62 - nameIndent,
                Style.plain(12).bold().coloured(letterhead.colour()).of(letterhead.name()));
        List<String> contact =
                new ArrayList<>(List.of(String.join(", ", letterhead.addressLines()), letterhead.email()));
        contact.removeIf(String::isBlank);
        address = Paragraph.of(width * 0.36, SMALL.of(String.join("\n", contact)));
        footer = Paragraph.of(width - PAGE_NUMBER_WIDTH - SPACE, SMALL.of(footerText));
        headHeight = Math.max(logo == null ? 0 : LOGO_HEIGHT, Math.max(name.height(), address.height()));
    }

    public double width() {
        return paper.getWidth() - 2 * SIDE_MARGIN;
    }

    double left() {
        return SIDE_MARGIN;
    }

    double top() {
        return END_MARGIN + headHeight + 1.5 * SPACE;
    }

    double bottom() {
        return footerTop() - SPACE;
    }

    byte[] write(String title, int pages, ObjIntConsumer<Page> body) {
        ByteArrayOutputStream out = new ByteArrayOutputStream(1 << 16);
        Document document = new Document(paper);
        PdfWriter writer = PdfWriter.getInstance(document, out);
        writer.setCompressionLevel(Deflater.BEST_SPEED);
        writer.setViewerPreferences(PdfWriter.DisplayDocTitle);
        document.addTitle(title);
        document.addAuthor(letterhead.name());
        document.open();
        writer.getExtraCatalog()
                .put(PdfName.LANG, new PdfString(words.language().tag()));
        for (int index = 0; index < pages; index++) {
            document.newPage();
            Page page = new Page(writer.getDirectContent(), paper.getHeight());
            body.accept(page, index);
            page.endText();
        }
        document.close();
        return out.toByteArray();
    }

    void paintHead(Page page) {
        if (logo != null) {
            double height = logo.getHeight() * logoScale;
            page.image(logo, left(), centred(height), logo.getWidth() * logoScale, height);
        }
        name.draw(page, left() + nameIndent, centred(name.height()));
        address.drawFlushRight(page, left() + width(), centred(address.height()));
        page.rule(left(), left() + width(), END_MARGIN + headHeight + SPACE / 2, 1.2, letterhead.colour());
    }

    void paintFoot(Page page, int number, int pages) {
        page.rule(left(), left() + width(), footerTop() - 3, 0.4, Style.RULE);
        footer.draw(page, left(), footerTop());
        String count = words.say("pdf.page", Text.plain(String.valueOf(number)), Text.plain(String.valueOf(pages)));
        Paragraph.of(PAGE_NUMBER_WIDTH, SMALL.of(count)).drawFlushRight(page, left() + width(), footerTop());
    }

    private double centred(double height) {
        return END_MARGIN + (headHeight - height) / 2;
    }

    private double footerTop() {
        return paper.getHeight() - END_MARGIN - Math.max(footer.height(), SMALL.leading());
    }
}
