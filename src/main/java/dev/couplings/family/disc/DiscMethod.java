package dev.couplings.family.disc;

import dev.couplings.catalog.Figure;
import dev.couplings.catalog.Snapshot;
import dev.couplings.family.steel.AddedFactors;
import dev.couplings.family.steel.SteelChecks;
import dev.couplings.sizing.Applications;
import dev.couplings.sizing.Atex;
import dev.couplings.sizing.Candidate;
import dev.couplings.sizing.Check;
import dev.couplings.sizing.Checks;
import dev.couplings.sizing.Criterion;
import dev.couplings.sizing.Duty;
import dev.couplings.sizing.Fields;
import dev.couplings.sizing.Load;
import dev.couplings.sizing.Source;
import dev.couplings.sizing.Working;
import dev.couplings.sizing.input.FieldError;
import dev.couplings.sizing.internal.EngineTorque;
import dev.couplings.sizing.internal.KeyChecks;
import dev.couplings.sizing.internal.MotorStart;
import dev.couplings.sizing.internal.PeakLoad;
import dev.couplings.sizing.internal.ServoPeak;
import dev.couplings.sizing.vibration.internal.TorsionalVibration;
import dev.couplings.text.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The catalogue's torque steps: SF = SFA + SFD, TKN ≥ TN · SF, and a peak of at most a multiple of TKN. */
record DiscMethod(
        Duty duty,
        Snapshot catalog,
        DiscTables.@Nullable DriverFactor driver,
        @Nullable AddedFactors factors,
        @Nullable MotorStart start,
        KeyChecks keys,
        TorsionalVibration vibration) {

    static DiscMethod of(Duty duty, Snapshot catalog) {
        Load load = duty.load();
        DiscTables.DriverFactor driver = driver(duty, catalog);
        if (load == null || driver == null) {
            return new DiscMethod(
                    duty,
                    catalog,
                    null,
                    null,
                    null,
                    new KeyChecks(duty, null),
                    TorsionalVibration.byRuling(duty, DiscTables.APPLICATIONS));
        }
        Applications.Factor machine = DiscTables.APPLICATIONS.factor(duty, catalog);
        return new DiscMethod(
                duty,
                catalog,
                driver,
                new AddedFactors(load, machine, driver.sfd()),
                MotorStart.of(duty, DiscTables.APPLICATIONS),
                new KeyChecks(duty, machine),
                TorsionalVibration.byRuling(duty, DiscTables.APPLICATIONS));
    }

    static List<FieldError> validate(Duty duty, Snapshot catalog) {
        List<FieldError> errors = new ArrayList<>(DiscTables.APPLICATIONS.validate(duty, catalog));
        if (duty.sized() && driver(duty, catalog) == null) {
            errors.add(
                    duty.engine() && !duty.has(Fields.CYLINDERS)
                            ? new FieldError(Fields.CYLINDERS, Text.of("disc.error.cylinders"))
                            : new FieldError(Fields.DRIVER, Text.of("disc.error.driver")));
        }
        return errors;
    }

    private static DiscTables.@Nullable DriverFactor driver(Duty duty, Snapshot catalog) {
        double cylinders = duty.number(Fields.CYLINDERS, 0);
        // Ruling: the catalogue does not list servos, which are variable-speed motors.
        String driver = duty.servo() ? "variable-speed" : duty.driver();
        return catalog.rows(DiscTables.DRIVERS).stream()
                .filter(row -> row.driver().equals(driver)
                        && (row.minCylinders() == null
                                || cylinders >= row.minCylinders().value())
                        && (row.maxCylinders() == null
                                || cylinders <= row.maxCylinders().value()))
                .findFirst()
                .orElse(null);
    }

    DiscTables.LimitRow limits() {
        return catalog.get(DiscTables.LIMITS, "disc");
    }

    Candidate.@Nullable Demand demand() {
        return factors == null ? null : ServoPeak.raiseDemand(factors.demand(), duty, Figure.of(1));
    }

    Figure allowedPeakNm(DiscTables.SizeRow row) {
        return row.tknNm().times(limits().peakFactor());
    }

    List<Check> torqueChecks(DiscModel model) {
        Candidate.Demand demand = demand();

        return List.of(
                EngineTorque.applyIfEngine(
                        Checks.torque(
                                demand == null ? null : demand.requiredTorqueNm(),
                                model.row().tknNm(),
                                ServoPeak.sourceOfTorqueCheck(model.source(), duty)),
                        duty,
                        Figure.of(1)),
                Checks.peakTorque(
                        PeakLoad.notBelowGivenNm(duty),
                        allowedPeakNm(model.row()),
                        Source.of(catalog, DiscTables.LIMITS)));
    }

    /** The checks that are the same for every candidate. */
    List<Check> dutyChecks() {
        List<Check> checks = new ArrayList<>(List.of(
                SteelChecks.unratedTemperature(duty, catalog.get(DiscTables.TEMPERATURES, "disc")),
                Atex.check(duty, new Atex.Product("disc"), catalog)));
        if (factors != null) {
            checks.add(factors.machine().check());
        }
        if (driver != null && driver.askMaker()) {
            checks.add(new Criterion("disc.check.driver", Source.of(catalog, DiscTables.DRIVERS))
                    .confirm("ask", Text.wording(driver.nameEn())));
        }
        return checks;
    }

    List<Working> calculation() {
        if (factors == null || driver == null) {
            return List.of();
        }
        List<Working> lines = new ArrayList<>(factors.calculation(
                "disc.working.sf", Text.wording(driver.nameEn()), Source.of(catalog, DiscTables.DRIVERS)));
        lines.addAll(ServoPeak.calculation(duty, Figure.of(1)));
        lines.addAll(PeakLoad.calculation(duty));
        if (start != null) {
            lines.addAll(start.calculation("", Figure.of(1)));
        }
        return lines;
    }
}
