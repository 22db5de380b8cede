package dev.couplings.sizing.internal;

import dev.couplings.sizing.Check;
import dev.couplings.sizing.Criterion;
import dev.couplings.sizing.Duty;
import dev.couplings.sizing.Family;
import dev.couplings.sizing.Fields;
import dev.couplings.sizing.Source;
import dev.couplings.sizing.Status;
import dev.couplings.text.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Whether a family is meant for the job at all: lifting people, a rigid coupling off its pump, and backlash. */
public final class UseCheck {
    public static final String ID = "use";

    private static final Criterion CRITERION = new Criterion("check." + ID, Source.RULING);

    private UseCheck() {}

    /** The one check that names every objection; none where there is nothing to object to. */
    public static List<Check> of(Family family, Duty duty) {
        DrivenMachine machine = DrivenMachine.of(duty, family.applications());
        List<Text> objections = new ArrayList<>();
        boolean rigidOnEngine = family.rigid() && duty.engine();
        if (machine.is(DrivenMachine.MachineKind.CARRIES_PEOPLE)) {
            objections.add(Text.of("check.use.people"));
        }
        if (rigidOnEngine) {
            objections.add(Text.of("check.use.rigid-engine"));
        } else if (family.rigid() && duty.sized() && !carriesThrust(duty, machine)) {
            objections.add(Text.of("check.use.rigid"));
        }
        if (family.traits().backlash() && machine.is(DrivenMachine.MachineKind.POSITIONING)) {
            objections.add(Text.of("check.use.positioning"));
        } else if (family.traits().backlash() && reverses(duty, machine) && !family.ratedForReversing(duty)) {
            objections.add(Text.of("check.use.reversing"));
        }
        return objections.isEmpty()
                ? List.of()
                : List.of(CRITERION.saying(
                        rigidOnEngine ? Status.FAIL : Status.CONFIRM, new Text.Listing(objections, " ")));
    }

    /** What must stand at the top of every page and datasheet for this duty. The family is null in a comparison. */
    public static List<Text> warnings(@Nullable Family family, Duty duty) {
        return DrivenMachine.of(duty, family == null ? null : family.applications())
                        .is(DrivenMachine.MachineKind.CARRIES_PEOPLE)
                ? List.of(Text.of("ruling.warning.people"))
                : List.of();
    }

    static boolean carriesThrust(Duty duty, DrivenMachine machine) {
        return duty.number(Fields.THRUST, 0) > 0 || machine.is(DrivenMachine.MachineKind.VERTICAL_PUMP);
    }

    private static boolean reverses(Duty duty, DrivenMachine machine) {
        return duty.has(Fields.REVERSING)
                ? duty.allows(Fields.REVERSING, "yes")
                : machine.is(DrivenMachine.MachineKind.REVERSING);
    }
}
