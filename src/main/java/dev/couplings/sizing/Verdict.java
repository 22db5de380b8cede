package dev.couplings.sizing;

import dev.couplings.text.Text;
import java.util.List;
import java.util.Locale;

/** How well a candidate suits the duty, from best to worst. */
public enum Verdict {
    SUITABLE,
    CONFIRM,
    UNSUITABLE;

    private final String id = name().toLowerCase(Locale.ROOT);
    private final String labelKey = "sizing.verdict." + id;

    public static Verdict of(List<Check> checks) {
        Verdict verdict = SUITABLE;
        for (Check check : checks) {
            if (check.status() == Status.FAIL) {
                return UNSUITABLE;
            }
            verdict = check.status() == Status.CONFIRM ? CONFIRM : verdict;
        }
        return verdict;
    }

    public String id() {
        return id;
    }

    public Text label() {
        return Text.of(labelKey);
    }
}
