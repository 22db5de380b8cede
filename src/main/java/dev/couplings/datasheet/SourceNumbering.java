package dev.couplings.datasheet;

import dev.couplings.sizing.Source;
import dev.couplings.text.Text;
import dev.couplings.text.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Numbers each source as it is first cited: the catalogue's as [1], [2] and our rulings as [R1], [R2]. */
final class SourceNumbering {

    private final Words words;
    private final Map<String, String> printed = new LinkedHashMap<>();
    private final Map<String, String> rulings = new LinkedHashMap<>();

    SourceNumbering(Words words) {
        this.words = words;
    }

    String cite(Source source) {
        Map<String, String> marks = source.ruling() ? rulings : printed;
        String number = String.valueOf(marks.size() + 1);
        return marks.computeIfAbsent(
                words.say(source.text()),
                unused -> "[" + (source.ruling() ? words.say("datasheet.sources.ruling", Text.plain(number)) : number)
                        + "]");
    }

    List<DatasheetContents.SectionEntry> entries() {
        List<DatasheetContents.SectionEntry> entries = new ArrayList<>();
        printed.forEach((text, mark) -> entries.add(new DatasheetContents.ListItem(mark, text)));
        rulings.forEach((text, mark) -> entries.add(new DatasheetContents.ListItem(mark, text)));
        if (!rulings.isEmpty()) {
            entries.add(new DatasheetContents.ListItem("", words.get("datasheet.sources.rulings")));
        }
        return entries;
    }
}
