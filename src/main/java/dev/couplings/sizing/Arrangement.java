package dev.couplings.sizing;

import dev.couplings.text.Text;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What is being connected. */
public enum Arrangement {
    SHAFTS,
    FLYWHEEL,
    /** Shafts far apart or at an angle. */
    DISTANT;

    private final String id = name().toLowerCase(Locale.ROOT);

    public String id() {
        return id;
    }

    public Text job() {
        return Text.of("home.job." + id());
    }

    public Text example() {
        return Text.of("home.job." + id() + ".example");
    }

    public static Optional<Arrangement> of(@Nullable String id) {
        for (Arrangement each : values()) {
            if (each.id.equalsIgnoreCase(id)) {
                return Optional.of(each);
            }
        }
        return Optional.empty();
    }
}
