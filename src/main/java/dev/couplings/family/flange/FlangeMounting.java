package dev.couplings.family.flange;

import dev.couplings.catalog.Figure;
import dev.couplings.catalog.Snapshot;
import dev.couplings.family.spidex.Hub;
import dev.couplings.family.spidex.Hubs;
import dev.couplings.family.spidex.Spiders;
import dev.couplings.sizing.Atex;
import dev.couplings.sizing.Check;
import dev.couplings.sizing.Criterion;
import dev.couplings.sizing.Duty;
import dev.couplings.sizing.Fields;
import dev.couplings.sizing.Side;
import dev.couplings.sizing.Source;
import dev.couplings.sizing.Status;
import dev.couplings.sizing.internal.KeyChecks;
import dev.couplings.text.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A flange and a hub, or two flanges, with the checks that neither the spider nor the series changes. */
record FlangeMounting(
        @Nullable Hub hub, Figure lengthMm, List<Check> boreChecks, List<Check> roomChecks, List<Check> keyChecks) {

    static FlangeMounting of(
            Flanges.WithHub row, Spiders.Size size, @Nullable Hub hub, KeyChecks keys, Duty duty, Snapshot catalog) {
        List<Check> bores = new ArrayList<>(3);
        for (Side side : Side.values()) {
            bores.addAll(
                    hub != null && hub.side() == side ? hub.checks(duty, catalog) : List.of(Flange.shaft(side, duty)));
        }
        Figure lengthMm = row.d6Mm()
                .plus(row.eMm())
                .plus(hub == null ? row.d6Mm() : hub.length().mm());
        Source source = Source.of(catalog, hub == null ? Flanges.PAIRED : Flanges.WITH_HUB);
        List<Check> room = new ArrayList<>(4);
        room.addAll(Hubs.space(duty, row.aMm(), lengthMm, false, source));
        Criterion gap = new Criterion("check.shaft-gap", Source.RULING);
        room.add(
                duty.has(Fields.SHAFT_GAP)
                        ? gap.saying(Status.CONFIRM, Text.of("spidex-flange.check.gap"))
                        : gap.skipped());
        String material = hub == null ? Flange.MATERIAL : hub.material().material();
        room.add(Atex.check(
                duty, new Atex.Product("spidex", "all", size.nominal().value(), material), catalog));
        return new FlangeMounting(
                hub, lengthMm, bores, room, hub == null ? List.of() : keys.checks(List.of(hub.seated())));
    }
}
