package dev.couplings.sizing;

import dev.couplings.text.Text;
import dev.couplings.text.Words;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds what would settle an open point, in the bundle "settle": by the key of each sentence of the check's message,
 * and else by the check's id, so that families which check the same thing share the advice.
 */
final class OpenPointAdvice {
    private static final Set<Text> ON_A_DOUBT =
            Set.of(Text.of("settle.text.doubtful.because"), Text.of("settle.text.estimated.because"));

    private OpenPointAdvice() {}

    static Text of(Check open) {
        Set<Text> found = new LinkedHashSet<>();
        collect(open.message(), found);
        String byId = "settle." + open.id().replaceFirst("^driven?-", "");
        // A limit that is exceeded needs its remedy, whatever figure is in doubt as well.
        if (!found.isEmpty() && ON_A_DOUBT.containsAll(found) && open.usageOr(0) > 1 && Words.ENGLISH.has(byId)) {
            found.add(Text.of(byId));
        }
        if (!found.isEmpty()) {
            return new Text.Listing(List.copyOf(found), " ");
        }
        return Text.of(Words.ENGLISH.has(byId) ? byId : "settle.otherwise");
    }

    private static void collect(Text message, Set<Text> found) {
        if (message instanceof Text.Listing sentences) {
            sentences.items().forEach(sentence -> collect(sentence, found));
        } else if (message instanceof Text.Message sentence && Words.ENGLISH.has("settle." + sentence.key())) {
            found.add(Text.of("settle." + sentence.key()));
        }
    }
}
