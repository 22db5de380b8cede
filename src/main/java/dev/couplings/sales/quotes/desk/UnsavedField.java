package dev.couplings.sales.quotes.desk;

import dev.couplings.sales.quotes.content.Content;
import dev.couplings.sales.quotes.content.DraftField;
import dev.couplings.text.Language;
import dev.couplings.text.Text;
import dev.couplings.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What the loser of a conflict typed into one field, beside what the quote has there now. */
record UnsavedField(Text label, String typed, Text stored) {

    static List<UnsavedField> of(DraftForm form, Content now, Language language) {
        Map<String, String> stored = DraftField.shown(now, form.language(language));
        List<UnsavedField> found = new ArrayList<>();
        form.changedFields().forEach((name, typed) -> {
            Optional<DraftField> field = DraftField.named(name);
            if (field.isEmpty()) {
                if (form.adding() && !typed.isEmpty() && Words.ENGLISH.has("quote.field." + name)) {
                    found.add(new UnsavedField(
                            Text.of("quote.conflict.new-line", Text.of("quote.field." + name)), typed, Text.plain("")));
                }
            } else if (!stored.containsKey(name)) {
                found.add(new UnsavedField(field.get().label(), typed, Text.of("quote.conflict.removed")));
            } else if (!typed.equals(stored.get(name))) {
                found.add(new UnsavedField(DraftField.label(name, now), typed, Text.plain(stored.get(name))));
            }
        });
        return found;
    }
}
