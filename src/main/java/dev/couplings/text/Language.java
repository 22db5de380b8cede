package dev.couplings.text;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The languages that the product speaks. */
public enum Language {
    EN("English", '.'),
    DE("Deutsch", ','),
    CS("Čeština", ',');

    private final String tag = name().toLowerCase(Locale.ROOT);
    private final String ownName;
    private final char decimalSign;

    Language(String ownName, char decimalSign) {
        this.ownName = ownName;
        this.decimalSign = decimalSign;
    }

    public static Optional<Language> of(@Nullable String tag) {
        for (Language each : values()) {
            if (each.tag.equalsIgnoreCase(tag)) {
                return Optional.of(each);
            }
        }
        return Optional.empty();
    }

    public String tag() {
        return tag;
    }

    public String ownName() {
        return ownName;
    }

    public char decimalSign() {
        return decimalSign;
    }

    public Locale locale() {
        return Locale.forLanguageTag(tag());
    }
}
