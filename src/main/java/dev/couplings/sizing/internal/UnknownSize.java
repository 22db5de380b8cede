package dev.couplings.sizing.internal;

import dev.couplings.sizing.input.Refused;
import dev.couplings.text.Text;
import java.util.stream.Stream;

/** Refuses a typed code or designation whose size is not made, and lists the sizes that are. */
public final class UnknownSize {
    private UnknownSize() {}

    public static Refused refusal(String typed, Text product, Stream<String> sizes) {
        return new Refused(Text.of("error.no-such-size", Text.quoted(typed), product, Text.plainList(sizes.toList())));
    }
}
