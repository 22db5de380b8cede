package dev.couplings.family.flywheel;

import dev.couplings.catalog.Derived;
import dev.couplings.catalog.Figure;
import dev.couplings.catalog.Snapshot;
import dev.couplings.catalog.Table;
import dev.couplings.sizing.Duty;
import dev.couplings.sizing.input.Field;
import dev.couplings.text.Doubt;
import dev.couplings.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finding the flange by the engine. The catalogue's list gives examples, so it suggests and never refuses. */
public final class EngineMakes {
    record EngineRow(
            String flywheel,
            String hub,
            String maker,
            @Nullable String modelsEn,
            @Nullable Figure boltCircleMm,
            @Nullable Figure pilotMm) {}

    /** One answer to the question: a make as a whole, or those of its models that share their flanges. */
    private record EngineChoice(Text name, List<EngineRow> rows) {}

    public static final Table<EngineRow> TABLE =
            Table.of("dentex-fl/engines", EngineRow.class, "flywheel", "hub", "maker");

    private static final Derived<Map<String, EngineChoice>> BY_VALUE = EngineMakes::index;

    public static final Field.Choice FIELD = new Field.Choice(
            "flywheel.field.engine",
            catalog -> catalog.get(BY_VALUE).entrySet().stream()
                    .map(entry ->
                            new Field.Option(entry.getKey(), entry.getValue().name()))
                    .toList());

    private EngineMakes() {}

    /** The flywheels that the list names for the user's engine; none if no engine was named. */
    static List<String> flywheels(Duty duty, Snapshot catalog) {
        EngineChoice engine = chosen(duty, catalog);
        return engine == null
                ? List.of()
                : engine.rows().stream()
                        .filter(row -> doubt(row, "flywheel", catalog) == null)
                        .map(EngineRow::flywheel)
                        .distinct()
                        .toList();
    }

    static List<Text> notes(Duty duty, Snapshot catalog) {
        EngineChoice engine = chosen(duty, catalog);
        if (engine == null) {
            return List.of();
        }
        List<Text> flanges = engine.rows().stream()
                .map(row -> describe(row, catalog))
                .distinct()
                .toList();
        List<Text> notes = new ArrayList<>(
                List.of(Text.of("flywheel.note.engine", engine.name(), new Text.Listing(flanges, "; "))));
        engine.rows().stream()
                .flatMap(row -> Stream.ofNullable(doubt(row, catalog)))
                .distinct()
                .forEach(doubt -> notes.add(doubt.explanation()));
        return notes;
    }

    static String slug(String name) {
        return name.toLowerCase(Locale.ROOT).replace(' ', '-');
    }

    private static Text describe(EngineRow row, Snapshot catalog) {
        Text flange = Flywheels.name(row.flywheel());
        Doubt doubt = doubt(row, catalog);
        if (doubt != null) {
            flange = Text.of("text.aside", flange, doubt.label());
        }
        return row.modelsEn() == null
                ? flange
                : Text.of("flywheel.note.engine.models", flange, Text.wording(row.modelsEn()));
    }

    private static @Nullable Doubt doubt(EngineRow row, Snapshot catalog) {
        Doubt doubt = doubt(row, "flywheel", catalog);
        return doubt != null ? doubt : doubt(row, "bolt_circle_mm", catalog);
    }

    private static @Nullable Doubt doubt(EngineRow row, String column, Snapshot catalog) {
        return CellDoubts.of(catalog, TABLE, column, row.flywheel(), row.hub(), row.maker());
    }

    private static @Nullable EngineChoice chosen(Duty duty, Snapshot catalog) {
        String value = duty.choice(FIELD);
        return value == null ? null : catalog.get(BY_VALUE).get(value);
    }

    private static Map<String, EngineChoice> index(Snapshot catalog) {
        Map<String, EngineChoice> engines = new TreeMap<>();
        catalog.rows(TABLE).stream()
                .collect(Collectors.groupingBy(EngineRow::maker))
                .forEach((maker, rows) -> {
                    engines.put(slug(maker), new EngineChoice(Text.plain(maker), rows));
                    rows.stream()
                            .filter(row -> row.modelsEn() != null)
                            .collect(Collectors.groupingBy(row -> Objects.requireNonNull(row.modelsEn())))
                            .forEach((models, same) -> engines.put(
                                    slug(maker) + "-" + same.get(0).flywheel(),
                                    new EngineChoice(Text.sentences(Text.plain(maker), Text.wording(models)), same)));
                });
        return Collections.unmodifiableMap(engines);
    }
}
