package dev.couplings.family.ra;

import dev.couplings.catalog.Figure;
import dev.couplings.catalog.Table;
import dev.couplings.family.hercuflex.GearMethod;
import dev.couplings.family.steel.InchThread;
import dev.couplings.family.steel.SteelChecks;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables of the rigid couplings. Both series have the same figures. */
final class RaTables {

    record RatingRow(String size, Figure tknNm, Figure thrustKn, Figure minBoreMm, Figure maxBoreMm) {}

    /** S is the gap between the shaft ends of type IV. The large sizes have no standard one, and so no length. */
    record DimensionRow(
            String size,
            Figure oalTypeIiMm,
            @Nullable Figure oalTypeIvMm,
            Figure fdMm,
            Figure dMm,
            Figure ltbMm,
            Figure ltb1Mm,
            Figure lsMm,
            Figure dcMm,
            Figure slMm,
            Figure d1Mm,
            Figure d2Mm,
            @Nullable Figure sMm,
            Figure minSMm,
            Figure boltCount,
            String thread,
            Figure boltCircleMm) {}

    record SeriesRow(String series, boolean meetsApi610, String materialEn) {}

    record TypeRow(String type, boolean hasSpacer, String descriptionEn) {}

    record PartRow(String position, String nameEn) {}

    static final Table<DimensionRow> DIMENSIONS = Table.of("ra/dimensions", DimensionRow.class, "size")
            .rising("oal_type_ii_mm")
            .rising("oal_type_iv_mm")
            .rising("fd_mm")
            .rising("min_s_mm")
            .ascending("oal_type_ii_mm", "oal_type_iv_mm")
            .ascending("d_mm", "bolt_circle_mm", "fd_mm")
            .ascending("min_s_mm", "s_mm")
            .holds(
                    "OAL IV and S, or neither",
                    row -> (row.oalTypeIvMm() == null) == (row.sMm() == null),
                    "s_mm",
                    "oal_type_iv_mm")
            .holds(InchThread.FORM, row -> InchThread.isValid(row.thread()), "thread");

    static final Table<RatingRow> RATINGS = Table.of("ra/ratings", RatingRow.class, "size")
            .refers("size", DIMENSIONS)
            .rising("tkn_nm")
            .rising("thrust_kn")
            .rising("min_bore_mm")
            .rising("max_bore_mm")
            .ascending("min_bore_mm", "max_bore_mm");

    static final Table<SeriesRow> SERIES =
            Table.of("ra/series", SeriesRow.class, "series").oneOf("series", "RA", "RAHS");

    static final Table<TypeRow> TYPES =
            Table.of("ra/types", TypeRow.class, "type").oneOf("type", "II", "IV");

    static final Table<PartRow> PARTS = Table.of("ra/parts", PartRow.class, "position");

    static final Table<SteelChecks.OrdinaryRange> TEMPERATURES = SteelChecks.ordinaryRange("ra");

    static final List<Table<?>> ALL = Stream.concat(
                    Stream.<Table<?>>of(RATINGS, DIMENSIONS, SERIES, TYPES, PARTS, TEMPERATURES),
                    GearMethod.TABLES.stream())
            .toList();

    private RaTables() {}
}
