package dev.couplings.family.disc;

import dev.couplings.catalog.Snapshot;
import dev.couplings.sizing.Arrangement;
import dev.couplings.sizing.Candidate;
import dev.couplings.sizing.Check;
import dev.couplings.sizing.Criterion;
import dev.couplings.sizing.Duty;
import dev.couplings.sizing.Fields;
import dev.couplings.sizing.Source;
import dev.couplings.sizing.Steps;
import dev.couplings.sizing.input.Answers;
import dev.couplings.sizing.input.Field;
import dev.couplings.sizing.input.FieldError;
import dev.couplings.sizing.input.Refused;
import dev.couplings.sizing.input.Step;
import dev.couplings.sizing.internal.DeclaredFamily;
import dev.couplings.sizing.internal.FamilyDeclaration;
import dev.couplings.text.Text;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Disc couplings: steel hubs joined by one or two packs of thin stainless discs. */
@Singleton
public final class DiscFamily extends DeclaredFamily {

    static final Field.Choice SIZE = Fields.size(catalog ->
            catalog.get(DiscModel.ALL).stream().map(model -> model.row().size()));

    static final Field.Choice SERIES = Field.Choice.of("disc.field.series", DiscModel.SERIES.toArray(String[]::new));

    private static final List<Step> STEPS = List.of(
            Steps.withEngine(Steps.DRIVE_AND_START),
            Steps.machine(DiscTables.APPLICATIONS),
            Steps.SHAFTS,
            Steps.withPeaksAndVibration(Steps.conditions(SERIES, Fields.AMBIENT)));

    public DiscFamily() {
        super(FamilyDeclaration.withId("disc")
                .position(70)
                .connects(Arrangement.SHAFTS)
                .tables(DiscTables.ALL)
                .steps(STEPS)
                .options(SIZE, SERIES)
                .applications(DiscTables.APPLICATIONS));
    }

    @Override
    public List<FieldError> validate(Duty duty, Snapshot catalog) {
        return DiscMethod.validate(duty, catalog);
    }

    @Override
    public List<Candidate> candidates(Duty duty, Snapshot catalog) {
        DiscMethod method = DiscMethod.of(duty, catalog);
        List<Check> dutyChecks = method.dutyChecks();
        List<Candidate> candidates = new ArrayList<>();
        for (DiscModel model : catalog.get(DiscModel.ALL)) {
            String series = model.series().series();
            if (duty.allows(SIZE, model.row().size()) && duty.allows(SERIES, series)) {
                DiscCoupling coupling = new DiscCoupling(model, method, duty);
                List<Check> checks = new ArrayList<>(coupling.checks());
                checks.addAll(dutyChecks);
                checks.addAll(coupling.ruledChecks());
                Candidate.Rank rank = new Candidate.Rank(
                        0,
                        model.rankDiameterMm(catalog),
                        model.row().tknNm().value(),
                        DiscModel.SERIES.indexOf(series));
                candidates.add(new Candidate(
                        identity(series, model.row().size()), rank, method.demand(), checks, coupling::details));
            }
        }
        return candidates.isEmpty() ? List.of(notMade(duty, catalog)) : candidates;
    }

    private static Candidate notMade(Duty duty, Snapshot catalog) {
        String series = Objects.toString(duty.choice(SERIES), "");
        String size = Objects.toString(duty.choice(SIZE), "");
        Check reason = new Criterion("disc.check.series", Source.of(catalog, DiscTables.SERIES))
                .fail("not-made", Text.plain(series), Text.plain(size));
        return Candidate.notMade(identity(series, size), reason);
    }

    private static Candidate.Identity identity(String series, String size) {
        return new Candidate.Identity(size, series, series + " " + size, Answers.NONE.with(SERIES, series));
    }

    @Override
    public Optional<Code> readCode(String typed, Snapshot catalog) throws Refused {
        return DiscCodes.read(typed, catalog);
    }

    @Override
    public List<String> articles(Snapshot catalog) {
        return catalog.get(DiscModel.ALL).stream().map(DiscModel::name).toList();
    }

    @Override
    public List<OnRequest> onRequest(Snapshot catalog) {
        return catalog.rows(DiscTables.ON_REQUEST).stream()
                .map(design -> new OnRequest(
                        design.design(),
                        design.descriptionEn() == null
                                ? Text.wording(design.nameEn())
                                : Text.of(
                                        "disc.on-request",
                                        Text.wording(design.nameEn()),
                                        Text.wording(design.descriptionEn()))))
                .toList();
    }
}
