package dev.couplings.family.cv;

import dev.couplings.catalog.Figure;
import dev.couplings.catalog.Snapshot;
import dev.couplings.catalog.Table;
import dev.couplings.sizing.OrderLine;
import dev.couplings.sizing.input.Field;
import dev.couplings.text.Text;
import dev.couplings.text.Unit;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables of the half shafts and single joints. */
public final class Parts {
    static final String PART = "spare-part";

    public record Kind(String type, String kind, String joint, String descriptionEn) {}

    public record OnSheet(String sheet, String size, String code) {}

    sealed interface SparePart {
        String code();

        String type();

        String size();

        @Nullable
        Figure increasedPlungeMm();

        @Nullable
        Figure massKg();

        default Text description(Snapshot catalog) {
            Text plain = Text.of(
                    "cv.joint.sized", Text.wording(catalog.get(KINDS, type()).descriptionEn()), Text.plain(size()));
            Figure plunge = increasedPlungeMm();
            return plunge == null ? plain : Text.of("cv.spare.increased", plain, plunge.in(Unit.MM));
        }

        default OrderLine orderLine(Snapshot catalog) {
            return new OrderLine(
                    PART,
                    1,
                    ShaftCode.number(
                            code(), Text.wording(catalog.get(KINDS, type()).descriptionEn())),
                    description(catalog),
                    code(),
                    List.of());
        }
    }

    public record HalfShaft(
            String code,
            String type,
            String size,
            Figure tMm,
            @Nullable Figure uMm,
            @Nullable Figure u1Mm,
            @Nullable Figure u2Mm,
            @Nullable Figure holes,
            @Nullable Figure increasedPlungeMm,
            Figure massKg)
            implements SparePart {}

    public record SingleJoint(
            String code,
            String type,
            String size,
            @Nullable String diametralPitch,
            @Nullable Figure teeth,
            @Nullable Figure pressureAngleDeg,
            @Nullable String metricSpline,
            @Nullable Figure increasedPlungeMm,
            @Nullable Figure aMm,
            @Nullable Figure d2Mm,
            @Nullable Figure pMm,
            @Nullable Figure rMm,
            @Nullable Figure r1Mm,
            @Nullable Figure s1Mm,
            @Nullable Figure s2Mm,
            @Nullable Figure massKg)
            implements SparePart {}

    private static final List<String> CODE_AND_SIZE = List.of("code", "size");

    static final Table<Kind> KINDS = Table.of("cv/part-types", Kind.class, "type")
            .refers("type", Shafts.OVERVIEW)
            .oneOf("kind", "half-shaft", "joint")
            .oneOf("joint", "fixed", "plunging");

    static final Table<OnSheet> BY_SHEET = Table.of("cv/sheet-parts", OnSheet.class, "sheet", "size", "code")
            .refers(Shafts.SHEET_AND_SIZE, Shafts.SHAFTS, Shafts.TYPE_AND_SIZE);

    private static final Table<HalfShaft> HALF_SHAFTS = Table.of("cv/half-shafts", HalfShaft.class, "code")
            .refers("type", KINDS)
            .refers(CODE_AND_SIZE, BY_SHEET, CODE_AND_SIZE)
            .rising("mass_kg", "type")
            .holds("06 type size nn", row -> Shafts.isCodeOf(row.code(), row.type(), row.size()), "code")
            .holds(
                    "one of U, U1, U2",
                    row -> Stream.of(row.uMm(), row.u1Mm(), row.u2Mm())
                                    .filter(Objects::nonNull)
                                    .count()
                            == 1,
                    "u_mm");

    private static final Table<SingleJoint> JOINTS = Table.of("cv/joints", SingleJoint.class, "code")
            .refers("type", KINDS)
            .refers(CODE_AND_SIZE, BY_SHEET, CODE_AND_SIZE)
            .rising("teeth", "type", "diametral_pitch")
            .ascending("p_mm", "r_mm", "r1_mm")
            .holds("06 type size nn", row -> Shafts.isCodeOf(row.code(), row.type(), row.size()), "code");

    static final List<Table<?>> TABLES = List.of(KINDS, HALF_SHAFTS, JOINTS, BY_SHEET);

    static final Field.Choice FIELD = new Field.Choice(
            "cv.field.part",
            catalog -> all(catalog)
                    .map(part -> new Field.Option(
                            part.code(), Text.of("text.pair", Text.plain(part.code()), part.description(catalog))))
                    .toList());

    private Parts() {}

    static Stream<SparePart> all(Snapshot catalog) {
        return Stream.concat(catalog.rows(HALF_SHAFTS).stream(), catalog.rows(JOINTS).stream());
    }

    static SparePart get(String code, Snapshot catalog) {
        HalfShaft half = catalog.find(HALF_SHAFTS, code);
        return half != null ? half : catalog.get(JOINTS, code);
    }

    static List<String> codesOnSheet(Shafts.Shaft shaft, Snapshot catalog) {
        return catalog.where(BY_SHEET, shaft.sheet(), shaft.size()).stream()
                .map(OnSheet::code)
                .toList();
    }
}
