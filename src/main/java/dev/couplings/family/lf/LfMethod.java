package dev.couplings.family.lf;

import dev.couplings.catalog.Figure;
import dev.couplings.catalog.Snapshot;
import dev.couplings.catalog.Table;
import dev.couplings.family.flywheel.EngineVibration;
import dev.couplings.family.flywheel.TorqueDemand;
import dev.couplings.family.flywheel.internal.MachineBehindEngine;
import dev.couplings.family.spidex.JawMethod;
import dev.couplings.sizing.Applications;
import dev.couplings.sizing.Candidate;
import dev.couplings.sizing.Check;
import dev.couplings.sizing.Checks;
import dev.couplings.sizing.Details;
import dev.couplings.sizing.Duty;
import dev.couplings.sizing.Source;
import dev.couplings.sizing.Working;
import dev.couplings.sizing.internal.EngineTorque;
import dev.couplings.sizing.internal.KeyChecks;
import dev.couplings.sizing.internal.MotorStart;
import dev.couplings.sizing.vibration.internal.CouplingSpring;
import dev.couplings.sizing.vibration.internal.TorsionalVibration;
import dev.couplings.text.Text;
import dev.couplings.text.Unit;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The industrial method or the engine method, and the temperature factor St that both use. */
final class LfMethod {
    record TemperatureFactor(String material, Figure upToC, Figure factor) {}

    record DeratingRuling(String family, Figure noDeratingUpToC) {}

    /** St, null past the end of its table; the hottest that the element may run; and the line that says where St is from. */
    private record HeatDerating(@Nullable Figure st, Figure maxC, Working working) {}

    static final Applications APPLICATIONS = MachineBehindEngine.APPLICATIONS;

    static final Table<TemperatureFactor> TEMPERATURES = Table.of(
                    "lf/temperature-factors", TemperatureFactor.class, "material", "up_to_c")
            .mayBeEmpty()
            .oneOf("material", LfElements.RUBBER)
            .rising("up_to_c", "material")
            .rising("factor", "material")
            .holds("factor ≥ 1", row -> row.factor().value() >= 1, "factor");
    static final Table<DeratingRuling> RULINGS =
            Table.of("lf/rulings", DeratingRuling.class, "family").oneOf("family", LfFamily.ID);

    /** The SPIDEX table that stands in for the lost diagram. */
    static final List<Table<?>> STAND_IN = List.of(JawMethod.TEMPERATURE_FACTORS);

    private final Duty duty;
    private final Snapshot catalog;
    private final boolean engine;
    private final Applications.@Nullable Factor application;
    private final @Nullable MotorStart start;
    private final KeyChecks keys;
    private final Source source;
    private final TorsionalVibration vibration;
    private final @Nullable MachineBehindEngine machine;
    private final IdentityHashMap<LfElements.ElementKind, HeatDerating> temperatures = new IdentityHashMap<>();

    LfMethod(Duty duty, Snapshot catalog) {
        this.duty = duty;
        this.catalog = catalog;
        engine = LfInstallation.isEngineDrive(duty, catalog);
        application = duty.sized() && !engine ? APPLICATIONS.factor(duty, catalog) : null;
        start = engine ? null : MotorStart.of(duty, APPLICATIONS);
        machine = engine ? new MachineBehindEngine(duty, catalog) : null;
        keys = new KeyChecks(duty, machine == null ? application : machine.factor());
        vibration = new TorsionalVibration(duty, APPLICATIONS, engine, EngineVibration.source(catalog));
        source = engine ? EngineVibration.source(catalog) : Source.of(catalog, APPLICATIONS.entries());
    }

    Candidate.@Nullable Demand demand(LfProduct product) {
        return torques(temperature(product.kind())).demand();
    }

    List<Check> checks(LfCoupling coupling) {
        LfProduct product = coupling.product();
        LfElements.RatingRow rating = product.rating();
        HeatDerating temperature = temperature(product.kind());
        TorqueDemand torques = torques(temperature);
        List<Check> checks = new ArrayList<>(torques.checks(
                product.tknNm(),
                rating == null ? null : rating.tkmaxNm(),
                Source.of(catalog, rating == null ? FloatingShaft.ELEMENTS : LfElements.RATINGS)));
        checks.addAll(vibration.checks(() -> spring(coupling)));
        Figure st = temperature.st();
        if (machine != null && st != null) {
            checks.set(0, EngineTorque.applyTo(checks.get(0), duty, st));
            checks.addAll(machine.checks(product.tknNm(), st));
        }
        if (application != null) {
            checks.add(application.check());
        }
        checks.add(Checks.temperature(
                duty, product.kind().minC(), temperature.maxC(), Source.of(catalog, LfElements.KINDS)));
        return checks;
    }

    /** The checks that our rulings add: the motor's start and the keys. */
    List<Check> ruledChecks(LfProduct product, List<KeyChecks.SeatedHub> hubs) {
        LfElements.RatingRow rating = product.rating();
        List<Check> checks = new ArrayList<>(
                torques(temperature(product.kind())).start(start, rating == null ? null : rating.tkmaxNm()));
        checks.addAll(keys.checks(hubs));
        return checks;
    }

    void describe(LfCoupling coupling, Details.Builder details) {
        HeatDerating temperature = temperature(coupling.product().kind());
        TorqueDemand torques = torques(temperature);
        details.calculation(torques.calculation(temperature.working()))
                .calculation(torques.startCalculation(start))
                .calculation(machine == null ? List.of() : machine.calculation(temperature.st()))
                .calculation(keys.calculation(coupling.seatedHubs()));
        vibration.describe(details, spring(coupling));
    }

    private TorqueDemand torques(HeatDerating temperature) {
        return new TorqueDemand(duty, application, temperature.st(), source);
    }

    private CouplingSpring spring(LfCoupling coupling) {
        LfProduct product = coupling.product();
        LfElements.RatingRow rating = product.rating();
        LfElements.ElementKind kind = product.kind();
        return new CouplingSpring(
                Stream.ofNullable(stiffness(product)).toList(),
                coupling.ownInertias(),
                kind.resonanceFactor() == null
                        ? CouplingSpring.resonanceFactor(kind.relativeDamping())
                        : kind.resonanceFactor(),
                rating == null ? null : rating.tkwNm(),
                rating == null ? null : rating.tkmaxNm(),
                temperature(kind).st(),
                kind.rubber());
    }

    private @Nullable Figure stiffness(LfProduct product) {
        LfElements.RatingRow rating = product.rating();
        return rating == null
                ? null
                : rating.stiffnessNmPerRad()
                        .times(product.inSeries(LfElements.limits(catalog).floatingStiffnessFactor()));
    }

    private HeatDerating temperature(LfElements.ElementKind kind) {
        return temperatures.computeIfAbsent(kind, this::workOutTemperature);
    }

    private HeatDerating workOutTemperature(LfElements.ElementKind kind) {
        if (!kind.rubber()) {
            return new HeatDerating(
                    Figure.of(1),
                    kind.maxC(),
                    Working.of("flywheel.working.no-derating", Source.of(catalog, TEMPERATURES)));
        }
        double ambientC = duty.ambientC();
        List<TemperatureFactor> diagram = catalog.where(TEMPERATURES, kind.material());
        if (!diagram.isEmpty()) {
            Figure end = diagram.get(diagram.size() - 1).upToC();
            Figure st = diagram.stream()
                    .filter(row -> ambientC <= row.upToC().value())
                    .map(TemperatureFactor::factor)
                    .findFirst()
                    .orElse(null);
            return temperature(
                    st, end.value() < kind.maxC().value() ? end : kind.maxC(), Source.of(catalog, TEMPERATURES));
        }
        Figure maxC = JawMethod.hottest(false, kind.maxC(), catalog);
        if (ambientC <= catalog.get(RULINGS, LfFamily.ID).noDeratingUpToC().value()) {
            return temperature(Figure.of(1), maxC, Source.RULING);
        }
        Figure k3 = JawMethod.k3(false, ambientC, catalog);
        return temperature(k3 == null ? null : k3.estimated(Text.of("lf.estimate.st")), maxC, Source.RULING);
    }

    private HeatDerating temperature(@Nullable Figure st, Figure maxC, Source from) {
        return new HeatDerating(
                st,
                maxC,
                Working.of(
                        "lf.working.st",
                        from,
                        st == null ? Text.of("text.not-printed") : st.in(Unit.NONE),
                        Unit.CELSIUS.of(duty.ambientC())));
    }
}
