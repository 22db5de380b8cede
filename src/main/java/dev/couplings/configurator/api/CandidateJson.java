package dev.couplings.configurator.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.couplings.sizing.Candidate;
import dev.couplings.sizing.Check;
import dev.couplings.sizing.Details;
import dev.couplings.sizing.internal.CheckIds;
import dev.couplings.text.Doubt;
import dev.couplings.text.Quantity;
import dev.couplings.text.Unit;
import dev.couplings.text.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A candidate in short, or in full. */
@Schema(name = "Candidate")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record CandidateJson(
        String size,
        String name,
        Map<String, String> options,

        @Schema(enumeration = {"suitable", "confirm", "unsuitable"})
        String verdict,

        @Schema(description = "The ids of the checks that fail, or else of those to confirm")
        List<String> reasons,

        @Nullable Map<String, Number> values,

        @Schema(description = "By the name of each value that is doubtful or estimated") @Nullable
        Map<String, DoubtJson> doubts,

        @Nullable List<CheckJson> checks,
        @Nullable List<OrderLineJson> orderLines,
        @Nullable List<String> notes) {

    @Schema(name = "Doubt")
    public record DoubtJson(
            @Schema(enumeration = {"doubtful", "estimated"}) String kind, String reason) {
        static DoubtJson of(Doubt doubt, Words words) {
            return new DoubtJson(doubt.kind().id(), words.say(doubt.reason()));
        }

        static void put(Map<String, DoubtJson> doubts, String name, @Nullable Doubt doubt, Words words) {
            if (doubt != null) {
                doubts.put(name, of(doubt, words));
            }
        }
    }

    @Schema(name = "Check")
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record CheckJson(
            String id,

            @Schema(enumeration = {"pass", "fail", "confirm", "skipped"})
            String status,

            @Nullable Number required,
            @Nullable Number allowed,
            @Nullable String unit,
            String source,

            @Schema(description = "True where the rule is ours and not the catalogue's")
            boolean ruling,

            String message,
            @Nullable DoubtJson doubt) {

        static CheckJson of(Check check, Words words) {
            Quantity required = check.required();
            Quantity allowed = check.allowed();
            Doubt doubt = check.doubt();
            return new CheckJson(
                    check.id(),
                    check.status().id(),
                    required == null ? null : JsonNumbers.of(required.value(), required.unit()),
                    allowed == null ? null : JsonNumbers.of(allowed.value(), allowed.unit()),
                    allowed == null ? null : Words.ENGLISH.symbol(allowed.unit()),
                    words.say(check.source().text()),
                    check.source().ruling(),
                    words.say(check.explanation()),
                    doubt == null ? null : DoubtJson.of(doubt, words));
        }
    }

    @Schema(name = "OrderLine")
    public record OrderLineJson(int quantity, String code, String description) {}

    static CandidateJson brief(Candidate candidate) {
        return new CandidateJson(
                candidate.size(),
                candidate.name(),
                candidate.identity().options().typed(),
                candidate.verdict().id(),
                reasons(candidate),
                null,
                null,
                null,
                null,
                null);
    }

    static CandidateJson full(Candidate candidate, Words words) {
        Map<String, Number> values = new LinkedHashMap<>();
        Map<String, DoubtJson> doubts = new LinkedHashMap<>();
        List<OrderLineJson> lines = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        if (candidate.made()) {
            Details details = candidate.details();
            details.measures().forEach((measure, figure) -> {
                values.put(measure.id(), JsonNumbers.of(figure.value(), measure.unit()));
                DoubtJson.put(doubts, measure.id(), figure.doubt(), words);
            });
            details.orderLines()
                    .forEach(line ->
                            lines.add(new OrderLineJson(line.quantity(), line.code(), words.say(line.description()))));
            details.notesAndDoubts().forEach(note -> notes.add(words.say(note)));
        }
        Candidate.Demand demand = candidate.demand();
        if (demand != null) {
            values.put(
                    "requiredTorqueNm", JsonNumbers.of(demand.requiredTorqueNm().value(), Unit.NM));
            DoubtJson.put(doubts, "requiredTorqueNm", demand.requiredTorqueNm().doubt(), words);
        }
        List<CheckJson> checks = new ArrayList<>(candidate.checks().size());
        for (Check check : candidate.checks()) {
            checks.add(CheckJson.of(check, words));
        }
        Check torque = candidate.check(CheckIds.TORQUE);
        Double used = candidate.ratingUsed();
        if (torque != null && used != null) {
            values.put("ratingUsedPercent", JsonNumbers.of(100 * used, Unit.PERCENT));
            DoubtJson.put(doubts, "ratingUsedPercent", torque.doubt(), words);
        }
        return new CandidateJson(
                candidate.size(),
                candidate.name(),
                candidate.identity().options().typed(),
                candidate.verdict().id(),
                reasons(candidate),
                values,
                doubts,
                checks,
                lines,
                notes);
    }

    private static List<String> reasons(Candidate candidate) {
        List<String> ids = new ArrayList<>();
        for (Check check : candidate.reasons()) {
            ids.add(check.id());
        }
        return ids;
    }
}
