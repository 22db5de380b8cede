package dev.couplings.family.lf;

import dev.couplings.catalog.Figure;
import dev.couplings.catalog.Table;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tables of the LF hubs and screws, which are the same with every element. */
final class LfHardware {
    /** B1 and HD are the cylindrical hub's bore and diameter; B2, FD, FOD and FT belong to the flanged hub. LTB is either's length. */
    record HubDimensions(
            String size,
            Figure minB1Mm,
            Figure maxB1Mm,
            Figure minB2Mm,
            Figure maxB2Mm,
            Figure fodMm,
            Figure oalMm,
            Figure ltbMm,
            Figure hdMm,
            Figure fdMm,
            Figure ftMm,
            Figure beMm,
            @Nullable Figure sMm,
            Figure erMm,
            Figure rMm,
            @Nullable Figure secondRMm,
            Figure bcMm,
            Figure holeCount,
            Figure holeSpacingDeg,
            String thread,
            Figure tlMm) {

        double threadMm() {
            return Double.parseDouble(thread.substring(1));
        }
    }

    record ScrewRow(
            String size,
            String thread,
            Figure pitchMm,
            Figure screwCount,
            Figure tighteningTorqueNm,
            @Nullable String lockThread,
            @Nullable Figure lockTorqueNm) {}

    record AlignmentRow(String size, Figure sMm, Figure zMm) {}

    static final Table<HubDimensions> DIMENSIONS = Table.of("lf/dimensions", HubDimensions.class, "size")
            .rising("max_b1_mm")
            .rising("max_b2_mm")
            .rising("fod_mm")
            .rising("oal_mm")
            .ascending("min_b1_mm", "max_b1_mm", "hd_mm")
            .ascending("min_b2_mm", "max_b2_mm", "fd_mm", "bc_mm", "fod_mm")
            .ascending("ft_mm", "ltb_mm", "oal_mm")
            .holds(
                    "holes · spacing = 360°",
                    row -> row.holeCount().value() * row.holeSpacingDeg().value() == 360,
                    "hole_count",
                    "hole_spacing_deg")
            .holds("thread = M…", row -> row.thread().matches("M\\d{1,2}"), "thread");

    static final Table<ScrewRow> SCREWS = Table.of("lf/screws", ScrewRow.class, "size")
            .refers(List.of("size", "thread"), DIMENSIONS, List.of("size", "thread"))
            .rising("tightening_torque_nm")
            .rising("lock_torque_nm");

    static final Table<AlignmentRow> ALIGNMENT = Table.of("lf/alignment", AlignmentRow.class, "size")
            .refers("size", DIMENSIONS)
            .rising("z_mm");

    private LfHardware() {}
}
