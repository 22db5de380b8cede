package dev.couplings.text;

import java.util.Locale;

/** Why a figure cannot be relied on. No check that uses such a figure passes. */
public record Doubt(Kind kind, Text reason) {

    public enum Kind {
        DOUBTFUL,
        ESTIMATED;

        private final String id = name().toLowerCase(Locale.ROOT);
        private final String labelKey = "text." + id;
        private final String explanationKey = labelKey + ".because";

        public String id() {
            return id;
        }
    }

    public static Doubt estimated(Text reason) {
        return new Doubt(Kind.ESTIMATED, reason);
    }

    public Text label() {
        return Text.of(kind.labelKey);
    }

    public Text explanation() {
        return Text.of(kind.explanationKey, reason);
    }
}
