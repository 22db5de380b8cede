package dev.couplings.sizing;

import dev.couplings.catalog.Snapshot;
import dev.couplings.catalog.Table;
import dev.couplings.sizing.input.Field;
import dev.couplings.text.Text;
import dev.couplings.text.Words;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The one list of driven machines. {@link Applications} maps each to a family's own factor. */
public final class Machines {

    public record Machine(
            String machine,
            String nameEn,
            String groupEn,
            @Nullable String synonymsEn,
            boolean common) {
        public Text name() {
            return Text.wording(nameEn);
        }

        public Text group() {
            return Text.wording(groupEn);
        }

        public Text synonyms() {
            return Text.wording(Objects.toString(synonymsEn, ""));
        }
    }

    public static final Table<Machine> TABLE = Table.of("machines/machines", Machine.class, "machine");

    private Machines() {}

    /** Machines whose name, synonyms or group hold every word typed; those that match by name come first. */
    public static List<Machine> search(String typed, Snapshot catalog, Words words) {
        List<String> wanted = Stream.of(fold(typed).split("[^\\p{L}\\d]+", -1))
                .filter(word -> !word.isEmpty())
                .map(word -> word.length() > 3 && word.endsWith("s") ? word.substring(0, word.length() - 1) : word)
                .toList();
        record SearchHit(Machine machine, int rank) {}
        List<SearchHit> hits = new ArrayList<>();
        for (Machine machine : catalog.rows(TABLE)) {
            String name = fold(words.say(machine.name()));
            String all = name + " " + fold(words.say(Text.sentences(machine.synonyms(), machine.group()))) + " "
                    + machine.machine();
            if (wanted.stream().allMatch(all::contains)) {
                int rank = name.equals(String.join(" ", wanted))
                        ? 0
                        : wanted.stream().allMatch(name::contains) ? 2 : 4;
                hits.add(new SearchHit(machine, machine.common() ? rank : rank + 1));
            }
        }
        return hits.stream()
                .sorted(Comparator.comparingInt(SearchHit::rank))
                .map(SearchHit::machine)
                .toList();
    }

    static List<Field.Option> options(Snapshot catalog) {
        return catalog.rows(TABLE).stream()
                .map(machine -> new Field.Option(machine.machine(), machine.name(), machine.group()))
                .toList();
    }

    private static String fold(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replace("ß", "ss");
    }
}
