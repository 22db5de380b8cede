package dev.couplings.sales.quotes.internal;

import dev.couplings.sales.quotes.NewLines;
import dev.couplings.sales.quotes.content.NewLine;
import dev.couplings.text.Text;
import java.util.List;

/**
 * What one line of a customer's mail was read as.
 *
 * @param name our name for the product; empty if none was found
 * @param lines none if it is unclear or was passed over
 * @param notes what was assumed, or why it is unclear
 * @param choices the order codes that an unclear line may mean
 */
public record PastedLine(
        String typed,
        int quantity,
        String tag,
        String name,
        List<NewLine> lines,
        List<Text> notes,
        List<String> choices) {
    static PastedLine ofNothing(String typed) {
        return new PastedLine(typed, 1, "", "", List.of(), List.of(), List.of());
    }

    /** Whether it asks for nothing, as a greeting does. */
    public boolean passedOver() {
        return lines.isEmpty() && notes.isEmpty();
    }

    /** Whether it seems to ask for something that we cannot name. */
    public boolean unclear() {
        return lines.isEmpty() && !notes.isEmpty();
    }

    /** The customer's words, where they say more than the position does. */
    String remark() {
        return unclear() || typed.equalsIgnoreCase(name) || NewLines.isLink(typed) ? "" : typed;
    }
}
