package dev.couplings.sizing.input;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Field names and what was typed for them, in order: the content of a query string. An empty answer is no answer. */
public record Answers(Map<String, String> typed) {
    public static final Answers NONE = new Answers(Map.of());

    public Answers {
        typed = NamedValues.of(typed);
    }

    public static Answers of(Field first, @Nullable String firstValue, Field second, @Nullable String secondValue) {
        return new Answers(NamedValues.NONE.with(first.name(), firstValue).with(second.name(), secondValue));
    }

    /** Reads what {@link #query} wrote. */
    public static Answers parse(String query) {
        Map<String, String> typed = new LinkedHashMap<>();
        for (String pair : query.split("&", -1)) {
            String[] parts = pair.split("=", 2);
            if (parts.length == 2) {
                typed.put(
                        URLDecoder.decode(parts[0], StandardCharsets.UTF_8),
                        URLDecoder.decode(parts[1], StandardCharsets.UTF_8));
            }
        }
        return new Answers(typed);
    }

    public @Nullable String get(String name) {
        return values().get(name);
    }

    public boolean has(Field field) {
        return get(field.name()) != null;
    }

    public Answers with(Field field, @Nullable String value) {
        return with(field.name(), value);
    }

    /** A null value removes the answer. */
    public Answers with(String name, @Nullable String value) {
        return new Answers(values().with(name, value));
    }

    public Answers withAll(Map<String, String> others) {
        if (others.isEmpty()) {
            return this;
        }
        NamedValues changed = values();
        for (Map.Entry<String, String> other : others.entrySet()) {
            changed = changed.with(other.getKey(), other.getValue());
        }
        return new Answers(changed);
    }

    public Answers only(Predicate<String> names) {
        Map<String, String> kept = new LinkedHashMap<>();
        typed.forEach((name, value) -> {
            if (names.test(name)) {
                kept.put(name, value);
            }
        });
        return new Answers(kept);
    }

    public String query() {
        NamedValues values = values();
        StringBuilder query = new StringBuilder(20 * values.size());
        for (int i = 0; i < values.size(); i++) {
            query.append(i == 0 ? "" : "&")
                    .append(encode(values.name(i)))
                    .append('=')
                    .append(encode(values.value(i)));
        }
        return query.toString();
    }

    private NamedValues values() {
        return (NamedValues) typed;
    }

    /** A slash is legal in a query, and keeps a size such as 38/45 readable in a printed link. */
    private static String encode(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            // In ASCII, "-", "." and "/" come just before the digits.
            if (!((c >= 'a' && c <= 'z') || (c >= '-' && c <= '9') || (c >= 'A' && c <= 'Z'))) {
                return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("%2F", "/");
            }
        }
        return text;
    }
}
