package dev.couplings.sizing.input;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The map inside {@link Answers}: ordered and immutable. It is two short arrays, since every candidate and every link
 * has answers of its own, and copying hash maps for them was much of a selection's work.
 */
final class NamedValues extends AbstractMap<String, String> {

    static final NamedValues NONE = new NamedValues(new String[0], new String[0]);

    private final String[] names;
    private final String[] values;

    private NamedValues(String[] names, String[] values) {
        this.names = names;
        this.values = values;
    }

    /** Trims each value, and leaves out those that are then empty. */
    static NamedValues of(Map<String, String> typed) {
        if (typed instanceof NamedValues ready) {
            return ready;
        }
        String[] names = new String[typed.size()];
        String[] values = new String[names.length];
        int size = 0;
        for (Map.Entry<String, String> entry : typed.entrySet()) {
            String value = trimmed(entry.getValue());
            if (!value.isEmpty()) {
                names[size] = entry.getKey();
                values[size++] = value;
            }
        }
        return new NamedValues(Arrays.copyOf(names, size), Arrays.copyOf(values, size));
    }

    /** A name that is there keeps its place. A null or blank value removes it. */
    NamedValues with(String name, @Nullable String typed) {
        String value = typed == null ? "" : trimmed(typed);
        int at = indexOf(name);
        if (value.isEmpty()) {
            return at < 0 ? this : new NamedValues(without(names, at), without(values, at));
        }
        return at < 0
                ? new NamedValues(put(names, names.length, name), put(values, names.length, value))
                : new NamedValues(names, put(values, at, value));
    }

    @Override
    public @Nullable String get(Object name) {
        int at = name instanceof String text ? indexOf(text) : -1;
        return at < 0 ? null : values[at];
    }

    @Override
    public boolean containsKey(Object name) {
        return get(name) != null;
    }

    @Override
    public int size() {
        return names.length;
    }

    @Override
    public void forEach(BiConsumer<? super String, ? super String> action) {
        for (int i = 0; i < names.length; i++) {
            action.accept(names[i], values[i]);
        }
    }

    @Override
    public Set<Map.Entry<String, String>> entrySet() {
        List<Map.Entry<String, String>> entries = new ArrayList<>(names.length);
        forEach((name, value) -> entries.add(Map.entry(name, value)));
        return new AbstractSet<>() {
            @Override
            public Iterator<Map.Entry<String, String>> iterator() {
                return Collections.unmodifiableList(entries).iterator();
            }

            @Override
            public int size() {
                return names.length;
            }
        };
    }

    String name(int index) {
        return names[index];
    }

    String value(int index) {
        return values[index];
    }

    private int indexOf(String name) {
        int hash = name.hashCode();
        for (int i = 0; i < names.length; i++) {
            if (names[i].hashCode() == hash && names[i].equals(name)) {
                return i;
            }
        }
        return -1;
    }

    private static String trimmed(String value) {
        return value.replace('\u00a0', ' ').strip();
    }

    private static String[] put(String[] old, int at, String element) {
        String[] changed = new String[Math.max(old.length, at + 1)];
        System.arraycopy(old, 0, changed, 0, old.length);
        changed[at] = element;
        return changed;
    }

    private static String[] without(String[] old, int at) {
        String[] changed = Arrays.copyOf(old, old.length - 1);
        System.arraycopy(old, at + 1, changed, at, changed.length - at);
        return changed;
    }
}
