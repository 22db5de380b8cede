package dev.couplings.spreadsheet;

import dev.couplings.text.Text;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What the sheets of an XLSX share: their list, the texts and the number formats.
 *
 * <p>Not fastexcel-reader: it allocates whatever a cell's address or text index asks for, and tells neither a
 * formula's error from its text nor which cells are merged.
 */
final class XlsxBook {
    static final String CONTENT_TYPES = "[Content_Types].xml";

    private final Archive archive;
    private final List<Worksheet> worksheets = new ArrayList<>();
    private XlsxTexts texts = new XlsxTexts();
    private List<XlsxFormat> formats = List.of();
    private boolean countsFrom1904;
    private boolean awaitsCalculation;

    record Worksheet(Place place, boolean hidden, Budget budget, List<Grid> grids) {}

    private record Part(String type, String path) {}

    private XlsxBook(Archive archive) {
        this.archive = archive;
    }

    static List<Worksheet> worksheets(Archive archive) throws Unreadable {
        XlsxBook book = new XlsxBook(archive);
        for (Part part : book.partsOf("").values()) {
            if (part.type().endsWith("/officeDocument")) {
                book.read(part.path());
                break;
            }
        }
        if (book.worksheets.isEmpty()) {
            throw new Unreadable(Text.of("sheet.format.other"));
        }
        return book.worksheets;
    }

    private void read(String path) throws Unreadable {
        Map<String, Part> parts = partsOf(path);
        Map<String, String> byType = new HashMap<>();
        parts.values()
                .forEach(part -> byType.put(part.type().substring(part.type().lastIndexOf('/') + 1), part.path()));
        if (!byType.containsKey("worksheet")) {
            return;
        }
        String textPart = byType.getOrDefault("sharedStrings", "");
        if (archive.has(textPart)) {
            texts = XlsxTexts.read(archive, textPart);
        }
        String stylePart = byType.get("styles");
        if (stylePart != null) {
            formats = XlsxFormat.read(archive, stylePart);
        }
        readSheetList(path, parts);
    }

    private void readSheetList(String path, Map<String, Part> parts) throws Unreadable {
        Budget budget = new Budget();
        Set<String> taken = new HashSet<>();
        try (Xml xml = new Xml(archive, path)) {
            while (xml.nextIn(0)) {
                if (xml.is("workbookPr")) {
                    countsFrom1904 |= xml.isSet("date1904");
                } else if (xml.is("calcPr")) {
                    awaitsCalculation = xml.isSet("fullCalcOnLoad");
                } else if (xml.is("sheet")) {
                    Part part = parts.get(xml.attribute("id"));
                    if (part != null && part.type().endsWith("/worksheet") && taken.add(Archive.key(part.path()))) {
                        Place place = new Place(xml.attribute("name"));
                        List<Grid> grids = List.of(new XlsxGrid(this, part.path(), place));
                        boolean hidden = List.of("hidden", "veryHidden").contains(xml.attribute("state"));
                        worksheets.add(new Worksheet(place, hidden, budget, grids));
                    }
                }
            }
        }
    }

    /** The parts that one part refers to, by their ids. */
    private Map<String, Part> partsOf(String path) throws Unreadable {
        int slash = path.lastIndexOf('/') + 1;
        String list = path.substring(0, slash) + "_rels/" + path.substring(slash) + ".rels";
        Map<String, Part> parts = new LinkedHashMap<>();
        if (!archive.has(list)) {
            return parts;
        }
        try (Xml xml = new Xml(archive, list)) {
            while (xml.nextIn(0)) {
                if (xml.is("Relationship") && !xml.attribute("TargetMode").equals("External")) {
                    String target = xml.attribute("Target").replace('\\', '/');
                    String whole = target.startsWith("/") ? target : "/" + path.substring(0, slash) + target;
                    String normal = new URI(null, null, whole, null).normalize().getPath();
                    parts.put(xml.attribute("Id"), new Part(xml.attribute("Type"), normal.replaceFirst("^/", "")));
                }
                if (parts.size() > Limits.FILES) {
                    throw Unreadable.past("sheet.limit.files", Limits.FILES);
                }
            }
        } catch (URISyntaxException e) {
            throw Unreadable.damaged(e);
        }
        return parts;
    }

    Xml open(String part) throws Unreadable {
        return new Xml(archive, part);
    }

    String text(int index) throws Unreadable {
        return texts.get(index);
    }

    Stored number(String value, int style) {
        return (style < formats.size() ? formats.get(style) : XlsxFormat.GENERAL).show(value, countsFrom1904);
    }

    /** Set by programs that write formulas without working them out, and put 0 in place of each value. */
    boolean awaitsCalculation() {
        return awaitsCalculation;
    }
}
