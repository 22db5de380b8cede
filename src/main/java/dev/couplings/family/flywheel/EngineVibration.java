package dev.couplings.family.flywheel;

import dev.couplings.catalog.Figure;
import dev.couplings.catalog.Snapshot;
import dev.couplings.catalog.Table;
import dev.couplings.sizing.Check;
import dev.couplings.sizing.Criterion;
import dev.couplings.sizing.Details;
import dev.couplings.sizing.Duty;
import dev.couplings.sizing.Fields;
import dev.couplings.sizing.Load;
import dev.couplings.sizing.Measure;
import dev.couplings.sizing.Source;
import dev.couplings.sizing.TwoMasses;
import dev.couplings.sizing.Working;
import dev.couplings.sizing.input.Field;
import dev.couplings.text.Quantity;
import dev.couplings.text.Text;
import dev.couplings.text.Unit;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The engine method's steps on resonance and vibratory torque, for one coupling. */
public final class EngineVibration {
    record Limits(
            String method, Figure minResonanceRatio, Figure preferredResonanceRatio, Figure referenceFrequencyHz) {}

    record Ruling(String method, Figure stiffResonanceRatio) {}

    /**
     * A coupling as a spring. What the catalogue does not print is empty or null.
     *
     * @param stiffnesses those that may hold at this load; the one that comes nearest to resonance is used
     * @param resonanceFactor VR
     */
    public record Spring(
            List<Figure> stiffnesses,
            @Nullable Figure tkwNm,
            @Nullable Figure resonanceFactor) {}

    private static final String ROW = "engine";

    static final Table<Limits> LIMITS = Table.of("flywheel/engine-method", Limits.class, "method")
            .oneOf("method", ROW)
            .ascending("min_resonance_ratio", "preferred_resonance_ratio")
            .holds("ratio > 1", row -> row.minResonanceRatio().value() > 1, "min_resonance_ratio")
            .holds("frequency > 0", row -> row.referenceFrequencyHz().value() > 0, "reference_frequency_hz");
    static final Table<Ruling> RULINGS = Table.of("flywheel/rulings", Ruling.class, "method")
            .oneOf("method", ROW)
            .holds("ratio > 1", row -> row.stiffResonanceRatio().value() > 1, "stiff_resonance_ratio");

    private final Spring spring;
    private final TorqueDemand torques;
    private final Duty duty;
    private final Snapshot catalog;
    private final @Nullable Resonance resonance;

    public EngineVibration(Spring spring, TorqueDemand torques, Snapshot catalog) {
        this.spring = spring;
        this.torques = torques;
        this.duty = torques.duty();
        this.catalog = catalog;
        this.resonance = worst(spring, duty);
    }

    public static Source source(Snapshot catalog) {
        return Source.of(catalog, LIMITS);
    }

    private static @Nullable Resonance worst(Spring spring, Duty duty) {
        Load load = duty.load();
        TwoMasses masses = TwoMasses.of(duty);
        Double cylinders = duty.number(Fields.CYLINDERS);
        if (load == null || masses == null || cylinders == null) {
            return null;
        }
        double ratio = duty.number(Fields.GEAR_RATIO, 1);
        double order = ratio * (duty.allows(Fields.STROKES, "4") ? cylinders / 2 : cylinders);
        double lowestRpm = duty.number(Fields.IDLE_SPEED, load.speedRpm() * ratio) / ratio;
        return spring.stiffnesses().stream()
                .map(stiffness ->
                        new Resonance(masses, stiffness, order, spring.resonanceFactor(), lowestRpm, load.speedRpm()))
                .min(Comparator.comparingDouble(Resonance::clearance))
                .orElse(null);
    }

    /** The stiffness that the calculation used. */
    public @Nullable Figure stiffness() {
        return resonance != null
                ? resonance.stiffness()
                : spring.stiffnesses().stream().findFirst().orElse(null);
    }

    public List<Check> checks() {
        return List.of(resonanceCheck(), vibratoryCheck());
    }

    private Check resonanceCheck() {
        Criterion criterion = new Criterion("flywheel.check.resonance", torques.method());
        if (!duty.sized()) {
            return criterion.skipped();
        }
        if (spring.stiffnesses().isEmpty()) {
            return criterion.confirm("no-stiffness");
        }
        if (resonance == null) {
            return criterion.confirm(
                    "missing",
                    Text.list(Stream.of(Fields.CYLINDERS, Fields.DRIVE_INERTIA, Fields.LOAD_INERTIA)
                            .filter(field -> !duty.has(field))
                            .map(Field::label)
                            .toList()));
        }
        Quantity resonanceRpm = resonance.rpm().in(Unit.RPM);
        Quantity softRpm = catalog.get(LIMITS, ROW)
                .minResonanceRatio()
                .times(resonance.rpm())
                .in(Unit.RPM);
        Quantity stiffRpm = catalog.get(RULINGS, ROW)
                .stiffResonanceRatio()
                .times(resonance.speedRpm())
                .in(Unit.RPM);
        Check above = new Criterion("flywheel.above.resonance", torques.method())
                .atMost(softRpm, Unit.RPM.of(resonance.lowestRpm()), resonanceRpm);
        Check below =
                new Criterion("flywheel.below.resonance", torques.method().byRuling()).atMost(stiffRpm, resonanceRpm);
        if (!below.failed() || (above.failed() && !resonance.soft())) {
            return below;
        }
        return above.failed() || duty.has(Fields.IDLE_SPEED)
                ? above
                : above.noting(Text.of("flywheel.check.resonance.no-idle"));
    }

    private Check vibratoryCheck() {
        Criterion criterion = new Criterion("flywheel.check.vibratory-torque", torques.method());
        Figure tkw = spring.tkwNm();
        if (!duty.has(Fields.EXCITATION)) {
            return criterion.skipped();
        }
        if (tkw == null) {
            return criterion.confirm("unrated");
        }
        if (resonance == null || torques.st() == null) {
            return criterion.confirm("unworked");
        }
        Figure required = vibratoryNm(resonance, resonance.speedRpm());
        if (required == null) {
            return criterion.fail("unbounded");
        }
        Check check = criterion.atMost(required.in(Unit.NM), tkw.in(Unit.NM));
        // The excitation is given for the operating speed; what it is at idle only the engine's maker knows.
        Figure atIdle = vibratoryNm(resonance, resonance.lowestRpm());
        return !check.failed() && atIdle != null && atIdle.value() > tkw.value()
                ? check.noting(Text.of("flywheel.check.vibratory-torque.idle", atIdle.in(Unit.NM)))
                : check;
    }

    /** TW · St · Sf, with TW = excitation · JL / (JA + JL) · V. */
    private @Nullable Figure vibratoryNm(Resonance system, double atRpm) {
        Figure amplification = system.amplification(atRpm);
        Figure st = torques.st();
        Double excitation = duty.number(Fields.EXCITATION);
        return amplification == null || st == null || excitation == null
                ? null
                : system.masses()
                        .loadShare()
                        .times(excitation)
                        .times(amplification)
                        .times(st)
                        .times(frequencyFactor(system, atRpm));
    }

    private Figure frequencyFactor(Resonance system, double atRpm) {
        Figure reference = catalog.get(LIMITS, ROW).referenceFrequencyHz();
        return reference.derive(Math.sqrt(Math.max(1, system.frequencyHz(atRpm) / reference.value())));
    }

    /** Adds the stiffness and, as far as the answers reach, the resonance, its calculation and its chart. */
    public void describe(Details.Builder details) {
        naturalFrequency(details, stiffness(), duty, torques.method());
        if (duty.sized()) {
            details.note(Text.of("flywheel.note.analysis"));
        }
        if (resonance == null) {
            return;
        }
        Source method = torques.method();
        Quantity frequency =
                resonance.masses().naturalFrequencyHz(resonance.stiffness()).in(Unit.HZ);
        details.measure(Measure.RESONANCE, resonance.rpm())
                .chart(resonance.chart(duty.has(Fields.IDLE_SPEED)))
                .calculation(List.of(Working.of(
                        "flywheel.working.resonance",
                        method,
                        frequency,
                        Unit.NONE.of(resonance.order()),
                        resonance.rpm().in(Unit.RPM))));
        if (spring.resonanceFactor() == null) {
            details.note(Text.of("flywheel.note.undamped"));
        }
        double speed = resonance.speedRpm();
        Figure amplification = resonance.amplification(speed);
        Figure required = vibratoryNm(resonance, speed);
        Figure st = torques.st();
        if (amplification != null && required != null && st != null) {
            details.calculation(List.of(Working.of(
                    "flywheel.working.vibratory",
                    method,
                    Unit.NM.of(duty.number(Fields.EXCITATION, 0)),
                    resonance.masses().loadShare().in(Unit.NONE),
                    amplification.in(Unit.NONE),
                    st.in(Unit.NONE),
                    frequencyFactor(resonance, speed).in(Unit.NONE),
                    required.in(Unit.NM),
                    Unit.HZ.of(resonance.frequencyHz(speed)))));
        }
    }

    /** Adds the stiffness and, with both inertias, the natural frequency. It holds for any driver. */
    public static void naturalFrequency(Details.Builder details, @Nullable Figure stiffness, Duty duty, Source method) {
        TwoMasses masses = TwoMasses.of(duty);
        details.measure(Measure.STIFFNESS, stiffness);
        if (masses != null && stiffness != null) {
            Figure frequency = masses.naturalFrequencyHz(stiffness);
            details.measure(Measure.NATURAL_FREQUENCY, frequency)
                    .calculation(List.of(Working.of(
                            "flywheel.working.frequency",
                            method,
                            stiffness.in(Unit.NM_PER_RAD),
                            masses.driveKgm2().in(Unit.KGM2),
                            masses.loadKgm2().in(Unit.KGM2),
                            frequency.in(Unit.HZ))));
        }
    }
}
