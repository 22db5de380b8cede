package dev.couplings.configurator.api;

import dev.couplings.catalog.Snapshot;
import dev.couplings.configurator.AskedRelease;
import dev.couplings.configurator.internal.find.Interpretation;
import dev.couplings.platform.web.BadInput;
import dev.couplings.platform.web.Problem;
import dev.couplings.platform.web.Visitor;
import dev.couplings.releases.Releases;
import dev.couplings.sizing.Arrangement;
import dev.couplings.sizing.Bore;
import dev.couplings.sizing.CodeLookup;
import dev.couplings.sizing.Comparison;
import dev.couplings.sizing.Duty;
import dev.couplings.sizing.DutyReader;
import dev.couplings.sizing.Families;
import dev.couplings.sizing.Fields;
import dev.couplings.sizing.Side;
import dev.couplings.sizing.input.Answers;
import dev.couplings.sizing.input.Field;
import dev.couplings.sizing.input.FieldError;
import dev.couplings.sizing.input.Refused;
import dev.couplings.sizing.input.Syntax;
import dev.couplings.sizing.internal.InchShaft;
import dev.couplings.sizing.internal.UnclearAnswers;
import dev.couplings.sizing.words.internal.Description;
import dev.couplings.text.Text;
import dev.couplings.text.Words;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** The API that reads a text as the start page's box does. */
@Path("/api/v1/interpretations")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Selection")
class InterpretationsApi {
    private static final String TEXT = "text";

    private final Families families;
    private final Releases releases;
    private final Visitor visitor;

    @Schema(name = "Interpretation")
    record InterpretationJson(
            @Schema(enumeration = {"duty", "order-code", "other-coupling", "unknown"})
            String kind,

            @Schema(description = "The canonical value of each field that was read")
            Map<String, String> fields,

            List<String> unread,
            String link,
            List<Problem.Fault> assumptions,

            @Schema(description = "What is still open, or can be read two ways")
            List<QuestionJson> questions) {}

    @Schema(name = "InterpretationQuestion")
    record QuestionJson(String field, String message, List<String> choices) {}

    InterpretationsApi(Families families, Releases releases, Visitor visitor) {
        this.families = families;
        this.releases = releases;
        this.visitor = visitor;
    }

    @GET
    @Operation(summary = "Read a drive in plain words, a rating plate, an order code or another maker's designation")
    public InterpretationJson read(@QueryParam(TEXT) @Nullable String text) {
        Answers query = visitor.query().answers();
        List<FieldError> errors = StrictQuery.errors(visitor.query(), TEXT::equals, StrictQuery::unknown);
        Snapshot catalog = AskedRelease.of(query, releases, List.of(), Text.of("find.field"), errors);
        String typed = query.get(TEXT);
        if (typed == null) {
            errors.add(new FieldError(TEXT, Text.of("find.empty")));
        }
        StrictQuery.refuseIfAny(errors);
        try {
            return json(
                    Interpretation.of(
                            Objects.requireNonNull(typed),
                            Answers.NONE,
                            visitor.words().usUnits(),
                            families,
                            catalog),
                    query.only(name -> !name.equals(TEXT)),
                    catalog);
        } catch (Refused refused) {
            throw new BadInput(List.of(new FieldError(TEXT, refused.reason())));
        }
    }

    private InterpretationJson json(Interpretation read, Answers carried, Snapshot catalog) {
        Answers fields = Answers.NONE;
        List<QuestionJson> questions = List.of();
        if (read instanceof Interpretation.OfDuty duty) {
            return ofDuty(duty, carried, catalog);
        }
        if (read instanceof Interpretation.OfCode code && code.choices().size() == 1) {
            CodeLookup.Found found = code.choices().get(0);
            fields = found.answers()
                    .with("family", found.selection().family().id())
                    .with("code", found.code());
        } else if (read instanceof Interpretation.OfCode code && !code.choices().isEmpty()) {
            questions = List.of(new QuestionJson(
                    "code",
                    visitor.words().get("code.choose"),
                    code.choices().stream().map(CodeLookup.Found::code).toList()));
        } else if (read instanceof Interpretation.OfOtherCoupling other) {
            fields = fields.with("designation", other.typed());
        }
        return new InterpretationJson(
                read.kind(),
                fields.typed(),
                read instanceof Interpretation.OfNothing nothing ? nothing.unread() : List.of(),
                read.link(carried),
                List.of(),
                questions);
    }

    private InterpretationJson ofDuty(Interpretation.OfDuty read, Answers carried, Snapshot catalog) {
        Words words = visitor.words();
        Description description = read.description();
        Answers typed = description.answers();
        Arrangement arrangement =
                Arrangement.of(typed.get(Fields.ARRANGEMENT.name())).orElse(Arrangement.SHAFTS);
        DutyReader.Reading reading = DutyReader.read(
                Fields.COMMON, duty -> Comparison.validate(arrangement, duty), typed, catalog, Syntax.POINT);
        Duty duty = reading.duty();
        Map<String, QuestionJson> questions = new LinkedHashMap<>();
        description
                .questions()
                .forEach(question -> questions.put(
                        question.name(),
                        new QuestionJson(
                                question.name(),
                                words.say(question.text()),
                                question.options().stream()
                                        .map(Field.Option::value)
                                        .toList())));
        List<FieldError> unclear = UnclearAnswers.questions(typed, duty, false);
        List<FieldError> open = new ArrayList<>(unclear);
        if (!description.machineSearch().isEmpty()) {
            open.add(new FieldError(Fields.APPLICATION, Text.of("error.gearbox")));
        }
        // While the torque is asked, the power is not missing.
        reading.errors().stream()
                .filter(error -> !(error.field().equals(Fields.POWER.name())
                        && !typed.has(Fields.POWER)
                        && questions.containsKey(Fields.TORQUE.name())))
                .forEach(open::add);
        open.forEach(error -> questions.putIfAbsent(
                error.field(), new QuestionJson(error.field(), words.say(error.message()), List.of())));
        Answers fields = typed.withAll(duty.answers().typed()).only(name -> !questions.containsKey(name));
        List<FieldError> assumptions = new ArrayList<>();
        description.assumed().forEach((field, message) -> assumptions.add(new FieldError(field, message)));
        for (Side side : Side.values()) {
            InchShaft inch = InchShaft.withAssumedKey(fields.get(side.shaft().name()), catalog);
            if (inch != null) {
                assumptions.add(new FieldError(side.shaft(), inch.assumedKey(catalog)));
            }
            if (duty.bore(side).kind() != Bore.Kind.UNBORED
                    && !questions.containsKey(side.shaft().name())) {
                fields = fields.with(side.shaft(), duty.bore(side).answer());
            }
        }
        return new InterpretationJson(
                read.kind(),
                fields.typed(),
                description.unread(),
                read.link(carried),
                Problem.faults(assumptions, words),
                List.copyOf(questions.values()));
    }
}
