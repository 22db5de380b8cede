package dev.couplings.family.spidex;

import dev.couplings.catalog.Figure;
import dev.couplings.catalog.Snapshot;
import dev.couplings.sizing.Check;
import dev.couplings.sizing.Checks;
import dev.couplings.sizing.Criterion;
import dev.couplings.sizing.Details;
import dev.couplings.sizing.Duty;
import dev.couplings.sizing.Measure;
import dev.couplings.sizing.Source;
import dev.couplings.sizing.TwoMasses;
import dev.couplings.sizing.outline.Outline;
import dev.couplings.sizing.vibration.internal.CouplingSpring;
import dev.couplings.text.Text;
import dev.couplings.text.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Two hubs and a spider, checked against a duty. */
record SpidexCoupling(Spider spider, Hub drive, Hub driven, JawMethod method, Duty duty, Snapshot catalog) {

    /** The checks that depend on both the spider and the hubs. */
    List<Check> jointChecks() {
        Check peak = spider.peak(method, masses(), catalog);
        if (!spider.kind().steelHubsOnly()) {
            return List.of(peak);
        }
        Criterion criterion = new Criterion("spidex.check.hub-material", Source.of(catalog, Spiders.RATINGS));
        Text kind = Text.plain(spider.kind().spider());
        return List.of(drive.material().steel() ? criterion.pass(kind) : criterion.fail("fail", kind), peak);
    }

    Details details() {
        Hubs.Dimensions row = drive.row();
        Details.Builder details = new Details.Builder();
        spider.factors(method).explain(details, masses(), spring());
        spider.describe(details, duty, catalog);
        details.calculation(method.keys().calculation(List.of(drive.seated(), driven.seated())));
        Figure inertia = drive.inertia(catalog)
                .plus(driven.inertia(catalog))
                .plus(Objects.requireNonNullElse(spider.inertia(catalog), Figure.of(0)));
        details.measure(Measure.DIAMETER, row.aMm())
                .measure(Measure.LENGTH, pair().lengthMm())
                .measure(Measure.GAP, row.eMm())
                .measure(Measure.MAX_BORE, row.hubBMaxMm())
                .measure(Measure.MASS, pair().atStandardLength(mass()))
                .measure(Measure.INERTIA, pair().atStandardLength(inertia));
        boolean balanced = Checks.needsBalancing(duty, spider.rating().maxSpeedRpm());
        for (Hub hub : List.of(drive, driven)) {
            details.order(balanced ? hub.orderLine().balanced() : hub.orderLine())
                    .bore(hub.side(), hub.bore());
        }
        if (drive.clamping() || driven.clamping()) {
            details.note(Text.of("spidex.note.clamping"));
        }
        if (!drive.clamping() || !driven.clamping()) {
            details.fact(Hubs.setScrew(row.setScrew(), row.fMm()));
        }
        return details.order(spider.orderLine())
                .note(Text.of("spidex.note.mass"))
                .fitting(Text.of(
                        "spidex.fitting.gap", row.eMm().in(Unit.MM), row.sMm().in(Unit.MM)))
                .fitting(Text.of("spidex.fitting.removal", row.hMm().in(Unit.MM)))
                .fitting(Text.of("sizing.fitting.shaft-hub"))
                .fitting(Text.of("sizing.fitting.guard"))
                .build(outline());
    }

    private Outline outline() {
        Hubs.Dimensions row = drive.row();
        HubPair pair = pair();
        List<Outline.Dimension> dimensions = new ArrayList<>(pair.dimensions());
        dimensions.add(new Outline.Diameter("A", pair.driveFaceMm(), row.aMm()));
        dimensions.addAll(drive.diameters("d1", 0));
        dimensions.addAll(driven.diameters("d2", pair.lengthMm().value()));
        return new Outline(
                List.of(
                        drive.part(pair.driveFaceMm()),
                        spider.part(pair.driveFaceMm() + row.sMm().value(), row.smallBMm(), row.dhMm(), row.aMm()),
                        driven.part(pair.drivenFaceMm())),
                List.of(),
                dimensions);
    }

    CouplingSpring spring() {
        return spider.spring(method, new TwoMasses(drive.inertia(catalog), driven.inertia(catalog)), duty);
    }

    private HubPair pair() {
        return new HubPair(drive.length(), drive.row().eMm(), driven.length());
    }

    private @Nullable TwoMasses masses() {
        TwoMasses given = TwoMasses.of(duty);
        return given == null ? null : given.withHubs(drive.inertia(catalog), driven.inertia(catalog));
    }

    private Figure mass() {
        Hubs.Dimensions row = drive.row();
        return row.materials().contains("GG") && !drive.castIron()
                ? row.massKg().estimated(Text.of("spidex.note.steel-mass"))
                : row.massKg();
    }
}
