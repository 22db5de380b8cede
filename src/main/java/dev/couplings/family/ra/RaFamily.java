package dev.couplings.family.ra;

import dev.couplings.catalog.Snapshot;
import dev.couplings.family.hercuflex.GearMethod;
import dev.couplings.sizing.Arrangement;
import dev.couplings.sizing.Candidate;
import dev.couplings.sizing.Duty;
import dev.couplings.sizing.Fields;
import dev.couplings.sizing.OrderLine;
import dev.couplings.sizing.Steps;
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
import java.util.Optional;

/** RA and RAHS rigid couplings, whose nut sets the height of a vertical pump's impeller. */
@Singleton
public final class RaFamily extends DeclaredFamily {

    private static final Field.Choice SIZE =
            Fields.size(catalog -> catalog.rows(RaTables.RATINGS).stream().map(RaTables.RatingRow::size));

    static final Field.Choice SERIES = new Field.Choice(
            "ra.field.series",
            catalog -> catalog.rows(RaTables.SERIES).stream()
                    .map(row -> new Field.Option(row.series(), Text.of("ra.field.series." + row.series())))
                    .toList());

    static final Field.Choice TYPE = new Field.Choice(
            "ra.field.type",
            catalog -> catalog.rows(RaTables.TYPES).stream()
                    .map(row -> new Field.Option(row.type(), Text.of("ra.field.type." + row.type())))
                    .toList());

    private static final List<Step> STEPS = List.of(
            Steps.DRIVE,
            Steps.machine(GearMethod.APPLICATIONS),
            Steps.SHAFTS,
            Steps.withPeaks(Steps.conditions(Fields.THRUST, SERIES, TYPE, Fields.AMBIENT)));

    public RaFamily() {
        super(FamilyDeclaration.withId("ra")
                .position(60)
                .connects(Arrangement.SHAFTS)
                .rigid()
                .tables(RaTables.ALL)
                .steps(STEPS)
                .options(SIZE, SERIES, TYPE)
                .applications(GearMethod.APPLICATIONS));
    }

    @Override
    public List<FieldError> validate(Duty duty, Snapshot catalog) {
        return GearMethod.APPLICATIONS.validate(duty, catalog);
    }

    @Override
    public List<Candidate> candidates(Duty duty, Snapshot catalog) {
        GearMethod method = new GearMethod(duty, catalog);
        List<Candidate> candidates = new ArrayList<>();
        for (RaModel model : catalog.get(RaModel.ALL)) {
            if (duty.allows(SIZE, model.rating().size())
                    && duty.allows(SERIES, model.series().series())
                    && duty.allows(TYPE, model.type().type())) {
                RaCoupling coupling = new RaCoupling(model, method, duty, catalog);
                // Series and types of one size differ in no figure that ranks, so the plainest comes first.
                int refinements =
                        (model.series().meetsApi610() ? 1 : 0) + (model.type().hasSpacer() ? 1 : 0);
                Candidate.Rank rank = new Candidate.Rank(
                        0, model.row().fdMm().value(), model.rating().tknNm().value(), refinements);
                candidates.add(
                        new Candidate(model.identity(), rank, method.demand(), coupling.checks(), coupling::details));
            }
        }
        return candidates;
    }

    @Override
    public Optional<Code> readCode(String typed, Snapshot catalog) throws Refused {
        return RaCodes.read(typed, catalog);
    }

    @Override
    public List<String> articles(Snapshot catalog) {
        return catalog.get(RaModel.ALL).stream()
                .map(model -> OrderLine.code(model.segments()))
                .toList();
    }

    @Override
    public List<Text> notes(Duty duty, Snapshot catalog) {
        return List.of(Text.of("ra.note.rigid"));
    }

    @Override
    public List<OnRequest> onRequest(Snapshot catalog) {
        return List.of(new OnRequest("RA stainless", Text.of("ra.on-request.stainless")));
    }
}
