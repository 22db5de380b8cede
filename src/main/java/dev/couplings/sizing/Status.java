package dev.couplings.sizing;

import dev.couplings.text.Text;
import java.util.Locale;

/** How a check ended. */
public enum Status {
    PASS,
    FAIL,
    /** The catalogue cannot settle it: engineering must. */
    CONFIRM,
    /** The user gave nothing to check. */
    SKIPPED;

    private final String id = name().toLowerCase(Locale.ROOT);
    private final String labelKey = "sizing.status." + id;

    public String id() {
        return id;
    }

    public Text label() {
        return Text.of(labelKey);
    }
}
