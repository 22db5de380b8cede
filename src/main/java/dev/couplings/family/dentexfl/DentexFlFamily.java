package dev.couplings.family.dentexfl;

import dev.couplings.catalog.Figure;
import dev.couplings.catalog.Snapshot;
import dev.couplings.catalog.Table;
import dev.couplings.family.flywheel.AccessoryLines;
import dev.couplings.family.flywheel.BoredHub;
import dev.couplings.family.flywheel.EngineQuestions;
import dev.couplings.family.flywheel.FlangeDisc;
import dev.couplings.family.flywheel.FlywheelFit;
import dev.couplings.family.flywheel.Flywheels;
import dev.couplings.family.flywheel.PumpDrive;
import dev.couplings.family.flywheel.internal.OnFlywheel;
import dev.couplings.sizing.Arrangement;
import dev.couplings.sizing.Candidate;
import dev.couplings.sizing.Duty;
import dev.couplings.sizing.Fields;
import dev.couplings.sizing.Source;
import dev.couplings.sizing.TwoMasses;
import dev.couplings.sizing.input.Answers;
import dev.couplings.sizing.input.Field;
import dev.couplings.sizing.input.FieldError;
import dev.couplings.sizing.input.Refused;
import dev.couplings.sizing.input.Step;
import dev.couplings.sizing.internal.DeclaredFamily;
import dev.couplings.sizing.internal.FamilyDeclaration;
import dev.couplings.text.Text;
import dev.couplings.text.Unit;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** DENTEX FL flywheel couplings: a toothed polyamide flange on the flywheel, and a steel hub that plugs into it. */
@Singleton
public final class DentexFlFamily extends DeclaredFamily {
    static final String ID = "dentex-fl";

    private static final Field.Choice SIZE =
            Fields.size(catalog -> catalog.rows(FlTables.RATINGS).stream().map(FlTables.RatingRow::size));
    private static final List<Table<?>> TABLES = Stream.concat(FlTables.ALL.stream(), EngineQuestions.TABLES.stream())
            .toList();
    private static final List<Step> STEPS = List.of(
            EngineQuestions.ENGINE,
            EngineQuestions.FLYWHEEL,
            EngineQuestions.PUMP.folding("step.group.hubs", BoredHub.STYLE, FlCoupling.HUB_LENGTH),
            EngineQuestions.CONDITIONS);

    static String name(String size) {
        return "DENTEX " + size + " FL";
    }

    public DentexFlFamily() {
        super(FamilyDeclaration.withId(ID)
                .position(100)
                .connects(Arrangement.FLYWHEEL)
                .hasBacklash()
                .tables(TABLES)
                .steps(STEPS)
                .options(SIZE, Flywheels.FIELD));
    }

    @Override
    public List<FieldError> validate(Duty duty, Snapshot catalog) {
        return EngineQuestions.validateOnFlywheel(duty, catalog);
    }

    @Override
    public List<Candidate> candidates(Duty duty, Snapshot catalog) {
        return catalog.rows(FlTables.RATINGS).stream()
                .filter(rating -> duty.allows(SIZE, rating.size()))
                .map(rating -> candidate(rating, duty, catalog))
                .toList();
    }

    private static Candidate candidate(FlTables.RatingRow rating, Duty duty, Snapshot catalog) {
        String size = rating.size();
        Map<String, FlangeDisc> flanges = FlTables.flanges(size, catalog);
        FlywheelFit fit = FlywheelFit.of(
                name(size), List.copyOf(flanges.keySet()), Source.of(catalog, FlTables.SAE_COUPLINGS), duty, catalog);
        Candidate.Identity identity = new Candidate.Identity(
                size, "", name(size), Answers.NONE.with(Flywheels.FIELD, duty.choice(Flywheels.FIELD)));
        String flywheel = fit.flywheel();
        if (flywheel == null) {
            return Candidate.notMade(identity, fit.check());
        }
        FlTables.SaeCoupling sae = catalog.find(FlTables.SAE_COUPLINGS, size, flywheel);
        Figure hubMm = catalog.get(FlTables.HUBS, size).l1Mm();
        PumpDrive drive = new PumpDrive(
                new PumpDrive.Rated(
                        rating.tknNm(),
                        rating.tkmaxNm(),
                        rating.tkwNm(),
                        catalog.where(FlTables.STIFFNESS, size),
                        Source.of(catalog, FlTables.RATINGS)),
                null,
                new TwoMasses(sae == null ? Figure.of(0) : sae.flangeInertiaKgm2(), rating.hubInertiaKgm2()),
                new OnFlywheel(
                        flywheel,
                        duty.has(FlCoupling.HUB_LENGTH) ? Figure.of(duty.number(FlCoupling.HUB_LENGTH, 0)) : hubMm,
                        true),
                duty,
                catalog);
        FlCoupling coupling =
                new FlCoupling(rating, flywheel, Objects.requireNonNull(flanges.get(flywheel)), drive, duty, catalog);
        // On one flywheel every size has the same outer diameter, so sizes rank by their hubs.
        Candidate.Rank rank = new Candidate.Rank(
                fit.preferred() ? 0 : 1,
                catalog.get(FlTables.HUBS, size).bMm().value(),
                rating.tknNm().value(),
                0);
        return new Candidate(identity, rank, drive.demand(), coupling.checks(fit.check()), coupling::details);
    }

    @Override
    public Optional<Code> readCode(String typed, Snapshot catalog) throws Refused {
        return FlCodes.read(typed, this, catalog);
    }

    @Override
    public List<String> articles(Snapshot catalog) {
        Stream<String> couplings = catalog.rows(FlTables.RATINGS).stream()
                .map(FlTables.RatingRow::size)
                .flatMap(size -> FlTables.flanges(size, catalog).keySet().stream()
                        .map(flywheel -> FlCodes.article(size, flywheel)));
        return Stream.concat(couplings, AccessoryLines.articles(catalog).stream())
                .toList();
    }

    @Override
    public List<Text> notes(Duty duty, Snapshot catalog) {
        return Stream.concat(
                        Stream.of(Text.of("dentex-fl.note.no-speed")), EngineQuestions.notes(duty, catalog).stream())
                .toList();
    }

    @Override
    public List<OnRequest> onRequest(Snapshot catalog) {
        Stream<OnRequest> flanges = catalog.rows(FlTables.ON_REQUEST).stream()
                .map(row -> new OnRequest(
                        "DENTEX FL " + row.flywheel(),
                        Text.of("dentex-fl.on-request.flange", row.dMm().in(Unit.NOMINAL_MM))));
        return Stream.concat(
                        flanges,
                        Stream.of(
                                new OnRequest("DENTEX FL special-flange", Text.of("dentex-fl.on-request.special")),
                                new OnRequest("DENTEX FL high-load-hub", Text.of("dentex-fl.on-request.hub"))))
                .toList();
    }

    @Override
    public String assumedDriver(Duty duty, Snapshot catalog) {
        return Objects.requireNonNullElse(duty.choice(Fields.DRIVER), "engine");
    }
}
