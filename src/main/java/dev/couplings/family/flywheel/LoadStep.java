package dev.couplings.family.flywheel;

import dev.couplings.catalog.Figure;
import dev.couplings.catalog.Table;
import dev.couplings.sizing.Criterion;
import dev.couplings.sizing.Duty;
import dev.couplings.sizing.Load;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A stiffness that holds at a share of the rated torque. */
public record LoadStep(String size, Figure loadPercent, Figure stiffnessNmPerRad) {

    public static Table<LoadStep> table(String folder, Table<?> ratings) {
        return Table.of(folder + "/stiffness", LoadStep.class, "size", "load_percent")
                .refers("size", ratings)
                .rising("load_percent", "size")
                .rising("stiffness_nm_per_rad", "size")
                .rising("stiffness_nm_per_rad", "load_percent");
    }

    /** The printed steps on either side of the load, the lower first; the last step where there is no load. */
    static List<LoadStep> stepsAroundLoad(List<LoadStep> steps, Figure tknNm, Duty duty) {
        Load load = duty.load();
        double percent = load == null ? Double.MAX_VALUE : 100 * load.torqueNm() / tknNm.value();
        Optional<LoadStep> below = steps.stream()
                .filter(step -> !Criterion.exceeds(step.loadPercent.value(), percent))
                .reduce((first, second) -> second);
        Optional<LoadStep> above = steps.stream()
                .filter(step -> !Criterion.exceeds(percent, step.loadPercent.value()))
                .findFirst();
        return Stream.concat(below.stream(), above.stream()).distinct().toList();
    }
}
