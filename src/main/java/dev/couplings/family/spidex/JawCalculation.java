package dev.couplings.family.spidex;

import dev.couplings.catalog.Figure;
import dev.couplings.sizing.Applications;
import dev.couplings.sizing.Duty;
import dev.couplings.sizing.Fields;
import dev.couplings.sizing.Load;
import dev.couplings.sizing.Shock;
import dev.couplings.sizing.Source;
import dev.couplings.sizing.TwoMasses;
import dev.couplings.sizing.Working;
import dev.couplings.sizing.internal.MotorStart;
import dev.couplings.sizing.internal.PeakLoad;
import dev.couplings.sizing.internal.ServoPeak;
import dev.couplings.text.Quantity;
import dev.couplings.text.Text;
import dev.couplings.text.Unit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes out the calculation of {@link JawMethod}, line by line with its numbers. */
record JawCalculation(
        Duty duty,
        Applications.Factor k1,
        @Nullable EngineSurcharge engine,
        @Nullable MotorStart start,
        boolean borrowed) {
    /** The catalogue's steps 1 to 3, and the peak torque. K2 and K3 are null past their tables. */
    List<Working> lines(@Nullable Figure k2, @Nullable Figure k3, Source k3Source, @Nullable TwoMasses masses) {
        Load load = duty.load();
        if (load == null) {
            return List.of();
        }
        Source source = cited(Source.of(duty.catalog(), FactorTables.STARTS));
        Working factor = k1.working();
        List<Working> lines = new ArrayList<>(
                List.of(load.working(source), new Working(factor.label(), factor.formula(), cited(factor.source()))));
        if (k2 == null || k3 == null) {
            return lines;
        }
        Quantity starts = k2.in(Unit.NONE);
        Quantity heat = k3.in(Unit.NONE);
        Figure k = JawMethod.serviceFactor(k1, k2, k3, engine);
        Quantity machine = k1.value().in(Unit.NONE);
        lines.add(Working.of(
                "spidex.working.k2",
                source,
                starts,
                duty.has(Fields.STARTS)
                        ? Unit.NONE.of(duty.number(Fields.STARTS, 0))
                        : Text.of("spidex.working.up-to", JawMethod.fewestStarts(duty.catalog()))));
        lines.add(Working.of("spidex.working.k3", k3Source, heat, Unit.CELSIUS.of(duty.ambientC())));
        lines.add(
                engine == null
                        ? Working.of("spidex.working.k", source, machine, starts, heat, k.in(Unit.NONE))
                        : Working.of(
                                "spidex.working.k-engine",
                                source.byRuling(),
                                machine,
                                starts,
                                heat,
                                engine.factor().in(Unit.NONE),
                                k.in(Unit.NONE)));
        lines.add(Working.of(
                "spidex.working.required",
                source,
                Unit.NM.of(load.torqueNm()),
                k.in(Unit.NONE),
                k.times(load.torqueNm()).in(Unit.NM)));
        lines.addAll(ServoPeak.calculation(duty, k3));
        if (start != null) {
            lines.addAll(start.calculation("K2 · K3", k2.times(k3)));
        }
        PeakLoad peak = PeakLoad.of(duty, masses);
        if (peak != null) {
            lines.add(peakWorking(peak, k2, k3));
        }
        return lines;
    }

    private Working peakWorking(PeakLoad peak, Figure starts, Figure heat) {
        Quantity given = Unit.NM.of(peak.peakNm());
        Quantity required = peak.torqueNm().times(starts).times(heat).in(Unit.NM);
        Source din = cited(Source.of(duty.catalog(), Shock.FACTORS));
        Figure shock = peak.shockFactor();
        return shock == null
                ? Working.of("spidex.working.peak", din, given, starts.in(Unit.NONE), heat.in(Unit.NONE), required)
                : Working.of(
                        "spidex.working.shock",
                        peak.from() == null ? din : din.byRuling(),
                        given,
                        shock.in(Unit.NONE),
                        peak.share().in(Unit.NONE),
                        starts.in(Unit.NONE),
                        heat.in(Unit.NONE),
                        required,
                        peak.shareSymbol());
    }

    private Source cited(Source source) {
        return borrowed ? source.byRuling() : source;
    }
}
