package dev.couplings.family.hercuflex;

import dev.couplings.catalog.Derived;
import dev.couplings.catalog.Figure;
import dev.couplings.catalog.Snapshot;
import dev.couplings.catalog.Table;
import dev.couplings.sizing.OrderLine;
import dev.couplings.sizing.Source;
import dev.couplings.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One size of one series. */
record GearModel(
        String series,
        GearTables.RatingRow rating,
        GearTables.DimensionRow row,
        GearParts.HubRow hub,
        Source ratings,
        Source dimensions) {

    static final List<String> SERIES = List.of("FX", "CX", "FXL");

    static final Derived<List<GearModel>> ALL = catalog -> catalog.rows(GearParts.HUBS).stream()
            .flatMap(hub -> Stream.of(
                    find("FX", GearTables.FX_RATINGS, GearTables.FX, hub, catalog),
                    find("CX", GearTables.CX_RATINGS, GearTables.CX, hub, catalog),
                    find("FXL", GearTables.FXL_RATINGS, GearTables.FXL, hub, catalog)))
            .flatMap(Optional::stream)
            .toList();

    private static <R extends Record & GearTables.DimensionRow> Optional<GearModel> find(
            String series,
            Table<GearTables.RatingRow> ratings,
            Table<R> dimensions,
            GearParts.HubRow hub,
            Snapshot catalog) {
        return Optional.ofNullable(catalog.find(ratings, hub.size()))
                .map(rating -> new GearModel(
                        series,
                        rating,
                        catalog.get(dimensions, hub.size()),
                        hub,
                        Source.of(catalog, ratings),
                        Source.of(catalog, dimensions)));
    }

    String size() {
        return rating.size();
    }

    String name() {
        return "HercuFlex " + series + " " + size();
    }

    List<OrderLine.Segment> segments() {
        return List.of(
                new OrderLine.Segment("HercuFlex", Text.of("hercuflex.code.family")),
                OrderLine.Segment.SPACE,
                new OrderLine.Segment(series, Text.of("hercuflex.field.series." + series)),
                OrderLine.Segment.SPACE,
                new OrderLine.Segment(size(), Text.of("steel.code.size", Text.plain(size()))));
    }

    boolean flanged() {
        return row instanceof GearTables.FlangedRow;
    }

    Figure diameterMm() {
        return row instanceof GearTables.FlangedRow flanged ? flanged.fdMm() : row.odMm();
    }
}
