package dev.couplings.family.lk;

import dev.couplings.catalog.Figure;
import dev.couplings.catalog.Table;
import dev.couplings.family.flywheel.Flywheels;
import dev.couplings.family.flywheel.LoadStep;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tables of the LK couplings. */
final class LkTables {
    /** The hub's star is a little less than {@code nominalMm} across. */
    record RatingRow(
            String size, Figure tknNm, Figure tkmaxNm, Figure maxSpeedRpm, Figure relativeDamping, Figure nominalMm) {}

    record HubRow(String size, Figure minBoreMm, Figure maxBoreMm, Figure obMm) {}

    /** LTB is the hub's length and OAL the overall length. */
    record SaeFlange(
            String size,
            String flywheel,
            String designEn,
            Figure odMm,
            Figure bcMm,
            Figure holeCount,
            Figure holeDiameterMm,
            Figure flangeThicknessMm,
            Figure ltbMm,
            Figure oalMm,
            Figure mountingLengthMm,
            Figure mountingToleranceMm) {}

    /** A is the pilot and F its length, B the bolt circle, S the holes, C the outer diameter and E the width. */
    record UniversalRow(
            String element,
            String size,
            Figure aMm,
            Figure bMm,
            Figure holeCount,
            Figure sMm,
            Figure cMm,
            Figure dMm,
            Figure eMm,
            @Nullable Figure fMm,
            Figure gMm,
            Figure hMm) {

        /** Whether it goes on that flywheel with no adapter. */
        boolean matches(Flywheels.Metric flange) {
            return aMm.value() == flange.pilotMm().value()
                    && bMm.value() == flange.d1Mm().value()
                    && holeCount.value() == flange.holeCount().value();
        }
    }

    record LimitRow(String family, Figure minC, Figure maxC) {}

    static final Table<RatingRow> RATINGS = Table.of("lk/ratings", RatingRow.class, "size")
            .rising("tkn_nm")
            .rising("tkmax_nm")
            .rising("nominal_mm")
            .falling("max_speed_rpm")
            .ascending("tkn_nm", "tkmax_nm");
    static final Table<LoadStep> STIFFNESS = LoadStep.table("lk", RATINGS);
    static final Table<HubRow> HUBS = Table.of("lk/hubs", HubRow.class, "size")
            .refers("size", RATINGS)
            .rising("max_bore_mm")
            .ascending("min_bore_mm", "max_bore_mm", "ob_mm");
    static final Table<SaeFlange> SAE_FLANGES = Table.of("lk/sae-flanges", SaeFlange.class, "size", "flywheel")
            .refers("size", HUBS)
            .refers("flywheel", Flywheels.SAE)
            .rising("od_mm", "size")
            .ascending("hole_diameter_mm", "bc_mm", "od_mm")
            .ascending("flange_thickness_mm", "oal_mm")
            .holds("LTB ≤ OAL", row -> row.ltbMm().value() <= row.oalMm().value(), "ltb_mm", "oal_mm");
    static final Table<UniversalRow> UNIVERSAL = Table.of("lk/universal-elements", UniversalRow.class, "element")
            .refers("size", RATINGS)
            .ascending("s_mm", "b_mm", "c_mm")
            .holds(
                    "E ≈ F + G + H",
                    row -> Math.abs(row.eMm().value()
                                    - (row.fMm() == null ? 0 : row.fMm().value())
                                    - row.gMm().value()
                                    - row.hMm().value())
                            < 0.15,
                    "e_mm",
                    "f_mm",
                    "g_mm",
                    "h_mm");
    static final Table<LimitRow> LIMITS = Table.of("lk/limits", LimitRow.class, "family")
            .oneOf("family", "lk")
            .ascending("min_c", "max_c");

    static final List<Table<?>> ALL = List.of(RATINGS, STIFFNESS, HUBS, SAE_FLANGES, UNIVERSAL, LIMITS);

    private LkTables() {}
}
