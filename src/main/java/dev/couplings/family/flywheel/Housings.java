package dev.couplings.family.flywheel;

import dev.couplings.catalog.Figure;
import dev.couplings.catalog.Snapshot;
import dev.couplings.catalog.Table;
import dev.couplings.sizing.Duty;
import dev.couplings.sizing.input.Field;
import dev.couplings.text.Text;
import dev.couplings.text.Unit;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables of the flywheel housings and of what mounts a pump on them, and the questions about them. */
public final class Housings {
    static final String FLAT = "flat";

    /** EP is the pilot diameter and EBC the bolt circle. */
    record SaeHousing(String housing, Figure epMm, Figure ebcMm, Figure odMm) {}

    record FlywheelPairing(String flywheel, String housing, boolean preferred) {}

    record FlatPlate(String housing, Figure gfMm, Figure lfMm) {}

    record SpacerPlate(String housing, Figure gsMm, Figure lsMm, Figure sMm) {
        String value() {
            return "spacer-" + digits(gsMm.value());
        }
    }

    record SpacerRing(String housing, Figure minThicknessMm, Figure thicknessStepMm) {
        /** The thinnest ring that is at least this thick. */
        Figure atLeast(double wantedMm) {
            double steps = Math.max(0, Math.ceil((wantedMm - minThicknessMm.value()) / thicknessStepMm.value() - 1e-9));
            return minThicknessMm.plus(thicknessStepMm.times(steps));
        }
    }

    record PumpMount(String pumpMount, @Nullable Figure pilotMm) {}

    record EngineHousing(String maker, String model, String lkSize, Figure hubLengthMm, String pumpMount) {
        String name() {
            return maker + " " + model;
        }

        String value() {
            return EngineMakes.slug(name());
        }
    }

    static final Table<SaeHousing> SAE = Table.of("flywheel/sae-housings", SaeHousing.class, "housing")
            .rising("ep_mm")
            .ascending("ep_mm", "ebc_mm", "od_mm");
    static final Table<FlywheelPairing> COMBINATIONS = Table.of(
                    "flywheel/housing-combinations", FlywheelPairing.class, "flywheel", "housing")
            .refers("flywheel", Flywheels.SAE)
            .refers("housing", SAE);
    static final Table<FlatPlate> FLAT_PLATES = Table.of("flywheel/flat-plates", FlatPlate.class, "housing")
            .refers("housing", SAE)
            .ascending("lf_mm", "gf_mm");
    static final Table<SpacerPlate> SPACER_PLATES = Table.of(
                    "flywheel/spacer-plates", SpacerPlate.class, "housing", "gs_mm")
            .refers("housing", SAE)
            .ascending("s_mm", "ls_mm", "gs_mm")
            .rising("gs_mm", "housing");
    static final Table<SpacerRing> RINGS = Table.of("flywheel/spacer-rings", SpacerRing.class, "housing")
            .refers("housing", SAE)
            .holds("step > 0", row -> row.thicknessStepMm().value() > 0, "thickness_step_mm");
    static final Table<PumpMount> MOUNTS =
            Table.of("flywheel/pump-mounts", PumpMount.class, "pump_mount").rising("pilot_mm");
    static final Table<EngineHousing> ENGINES = Table.of(
                    "flywheel/engine-housings", EngineHousing.class, "maker", "model")
            .refers("pump_mount", MOUNTS);

    public static final Field.Choice HOUSING = new Field.Choice(
            "flywheel.field.housing",
            catalog -> Stream.concat(
                            catalog.rows(SAE).stream()
                                    .map(row -> new Field.Option(
                                            "SAE" + row.housing(),
                                            Text.of(
                                                    "flywheel.field.housing.option",
                                                    Text.plain(row.housing()),
                                                    row.epMm().in(Unit.MM)),
                                            Text.of("flywheel.group.sae-housing"))),
                            catalog.rows(ENGINES).stream()
                                    .map(row -> new Field.Option(
                                            row.value(),
                                            Text.plain(row.name()),
                                            Text.of("flywheel.group.engine-housing"))))
                    .toList());

    public static final Field.Choice MOUNT = new Field.Choice(
            "flywheel.field.pumpMount",
            catalog -> catalog.rows(MOUNTS).stream()
                    .map(row -> new Field.Option(
                            row.pumpMount(),
                            row.pilotMm() == null
                                    ? Text.plain("SAE " + row.pumpMount())
                                    : Text.of(
                                            "flywheel.field.housing.option",
                                            Text.plain(row.pumpMount()),
                                            row.pilotMm().in(Unit.MM))))
                    .toList());

    public static final Field.Choice PLATE = new Field.Choice(
            "flywheel.field.mountingPlate",
            catalog -> Stream.concat(
                            Stream.of(new Field.Option(FLAT, Text.of("flywheel.plate.flat"))),
                            catalog.rows(SPACER_PLATES).stream()
                                    .map(row -> new Field.Option(
                                            row.value(),
                                            Text.of(
                                                    "flywheel.field.mountingPlate.option",
                                                    row.gsMm().in(Unit.MM),
                                                    Text.plain(row.housing())))))
                    .toList());

    public static final Field.Numeric RING = new Field.Numeric("flywheel.field.spacerRingMm", Unit.MM, 0, 1000);

    private Housings() {}

    static @Nullable SaeHousing sae(Duty duty, Snapshot catalog) {
        String value = duty.choice(HOUSING);
        return value == null || !value.startsWith("SAE") ? null : catalog.find(SAE, value.substring("SAE".length()));
    }

    /** Whether the flywheel is listed for the housing. The list has SAE flywheels only, so it refuses no other. */
    static boolean listsFlywheel(SaeHousing housing, String flywheel, Snapshot catalog) {
        return catalog.find(Flywheels.SAE, flywheel) == null
                || catalog.find(COMBINATIONS, flywheel, housing.housing()) != null;
    }

    static @Nullable EngineHousing engineHousing(Duty duty, Snapshot catalog) {
        return catalog.rows(ENGINES).stream()
                .filter(row -> duty.has(HOUSING) && duty.allows(HOUSING, row.value()))
                .findFirst()
                .orElse(null);
    }

    /** The LK size that the catalogue draws in the user's engine housing, if they named one. */
    public static @Nullable String drawnLkSize(Duty duty, Snapshot catalog) {
        EngineHousing housing = engineHousing(duty, catalog);
        return housing == null ? null : housing.lkSize();
    }

    /** A length as it stands in a code. */
    public static String digits(double millimetres) {
        return BigDecimal.valueOf(millimetres)
                .setScale(3, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }
}
