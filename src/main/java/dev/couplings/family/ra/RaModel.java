package dev.couplings.family.ra;

import dev.couplings.catalog.Derived;
import dev.couplings.family.steel.Designation;
import dev.couplings.sizing.Candidate;
import dev.couplings.sizing.OrderLine;
import dev.couplings.sizing.input.Answers;
import dev.couplings.text.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One size of one series and type. */
record RaModel(RaTables.SeriesRow series, RaTables.TypeRow type, RaTables.RatingRow rating, RaTables.DimensionRow row) {

    static final Derived<List<RaModel>> ALL = catalog -> {
        List<RaModel> models = new ArrayList<>();
        for (RaTables.RatingRow rating : catalog.rows(RaTables.RATINGS)) {
            for (RaTables.SeriesRow series : catalog.rows(RaTables.SERIES)) {
                for (RaTables.TypeRow type : catalog.rows(RaTables.TYPES)) {
                    models.add(new RaModel(series, type, rating, catalog.get(RaTables.DIMENSIONS, rating.size())));
                }
            }
        }
        return List.copyOf(models);
    };

    Candidate.Identity identity() {
        return new Candidate.Identity(
                rating.size(),
                series.series(),
                series.series() + " " + rating.size(),
                Answers.of(RaFamily.SERIES, series.series(), RaFamily.TYPE, type.type()));
    }

    List<OrderLine.Segment> segments() {
        return List.of(
                new OrderLine.Segment(series.series(), Text.of("ra.description." + series.series())),
                OrderLine.Segment.SPACE,
                new OrderLine.Segment(rating.size(), Text.of("steel.code.size", Text.plain(rating.size()))),
                OrderLine.Segment.SPACE,
                new OrderLine.Segment("type " + type.type(), typeLabel()));
    }

    Text typeLabel() {
        return Text.of(RaFamily.TYPE.key() + "." + type.type());
    }

    /** The gap that a spacer must be made for; null for the standard one, and where there is no spacer. */
    @Nullable
    Double orderedGapMm(@Nullable Double gapMm) {
        boolean standard =
                gapMm != null && row.sMm() != null && gapMm == row.sMm().value();
        return type.hasSpacer() && !standard ? gapMm : null;
    }

    List<OrderLine.Segment> choices(@Nullable Double gapMm) {
        Double ordered = orderedGapMm(gapMm);
        return ordered == null ? List.of() : List.of(Designation.gap(ordered));
    }
}
