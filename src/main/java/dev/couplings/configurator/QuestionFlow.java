package dev.couplings.configurator;

import dev.couplings.catalog.Snapshot;
import dev.couplings.sizing.Arrangement;
import dev.couplings.sizing.Comparison;
import dev.couplings.sizing.Duty;
import dev.couplings.sizing.DutyReader;
import dev.couplings.sizing.Families;
import dev.couplings.sizing.Family;
import dev.couplings.sizing.input.Answers;
import dev.couplings.sizing.input.Field;
import dev.couplings.sizing.input.FieldError;
import dev.couplings.sizing.input.Step;
import dev.couplings.sizing.input.Syntax;
import dev.couplings.text.Text;
import java.util.List;
import java.util.stream.IntStream;

/** A set of questions and the path that asks them: one family's, or a comparison's. */
record QuestionFlow(
        String path, Text title, List<Step> steps, List<Field> fields, DutyValidator rules, List<Field> options) {

    interface DutyValidator {
        List<FieldError> validate(Duty duty, Snapshot catalog);
    }

    static QuestionFlow of(Family family) {
        return new QuestionFlow(
                Paths.select(family),
                family.name(),
                family.steps(),
                Families.acceptedFields(family),
                family::validate,
                family.options());
    }

    static QuestionFlow of(Arrangement arrangement, List<Family> members) {
        List<Step> steps = Comparison.steps(arrangement, members);
        return new QuestionFlow(
                Paths.compare(arrangement),
                arrangement.job(),
                steps,
                Comparison.fields(steps),
                (duty, catalog) -> Comparison.validate(arrangement, duty),
                List.of());
    }

    DutyReader.Reading read(Answers answers, Snapshot catalog, Syntax syntax) {
        return DutyReader.read(fields, duty -> rules.validate(duty, catalog), answers, catalog, syntax);
    }

    boolean has(String field) {
        for (Field each : fields) {
            if (each.name().equals(field)) {
                return true;
            }
        }
        return false;
    }

    /** The step that asks for a field. One that no step asks for is shown on the first. */
    int stepOf(String field) {
        return IntStream.range(0, steps.size())
                .filter(index -> steps.get(index).fields().stream()
                        .anyMatch(each -> each.name().equals(field)))
                .findFirst()
                .orElse(0);
    }
}
