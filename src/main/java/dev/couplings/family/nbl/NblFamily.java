package dev.couplings.family.nbl;

import dev.couplings.catalog.Snapshot;
import dev.couplings.catalog.Table;
import dev.couplings.family.spidex.Hubs;
import dev.couplings.family.spidex.JawMethod;
import dev.couplings.family.spidex.Spiders;
import dev.couplings.sizing.Arrangement;
import dev.couplings.sizing.Candidate;
import dev.couplings.sizing.Check;
import dev.couplings.sizing.Criterion;
import dev.couplings.sizing.Duty;
import dev.couplings.sizing.Fields;
import dev.couplings.sizing.OrderLine;
import dev.couplings.sizing.Side;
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
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** SPIDEX NBL: a jaw coupling whose spider is preloaded, so that it has no backlash. */
@Singleton
public final class NblFamily extends DeclaredFamily {
    static final Field.Choice SIZE =
            Fields.size(catalog -> catalog.rows(NblTables.DIMENSIONS).stream().map(NblTables.DimensionRow::size));
    static final Field.Choice STYLE =
            Field.Choice.of("nbl.field.hubStyle", "keyed", "keyless", "clamp", "clamp-keyless");
    static final Field.Choice MATERIAL = Field.Choice.of("nbl.field.hubMaterial", "ALU", "ST");
    static final Field.Choice SPIDER = new Field.Choice(
            "nbl.field.spider",
            catalog -> catalog.rows(NblTables.KINDS).stream()
                    .map(kind ->
                            Spiders.option(kind.spider(), kind.minC(), JawMethod.hottest(false, kind.maxC(), catalog)))
                    .toList());

    private static final List<Table<?>> TABLES =
            Stream.concat(NblTables.ALL.stream(), JawMethod.TABLES.stream()).toList();

    private static final List<Step> STEPS = List.of(
            JawMethod.DRIVE,
            Steps.machine(JawMethod.APPLICATIONS),
            Steps.SHAFTS
                    .and("nbl.group.fixing", STYLE)
                    .folding("step.group.hubs", Hubs.SPECIAL, Hubs.length(Side.DRIVE), Hubs.length(Side.DRIVEN)),
            JawMethod.CONDITIONS.folding("step.group.design", SPIDER, MATERIAL));

    static String name(String size) {
        return "SPIDEX NBL " + size;
    }

    static Text materialName(String material) {
        return Text.of(MATERIAL.key() + "." + material);
    }

    public NblFamily() {
        super(FamilyDeclaration.withId("nbl")
                .position(30)
                .connects(Arrangement.SHAFTS)
                .dampsVibration()
                .tables(TABLES)
                .steps(STEPS)
                .options(SIZE, SPIDER, STYLE)
                .applications(JawMethod.APPLICATIONS));
    }

    @Override
    public List<FieldError> validate(Duty duty, Snapshot catalog) {
        return JawMethod.APPLICATIONS.validate(duty, catalog);
    }

    @Override
    public List<Candidate> candidates(Duty duty, Snapshot catalog) {
        JawMethod method = JawMethod.borrowed(duty, catalog);
        List<Check> dutyChecks = method.dutyChecks();
        NblTables.HubStyle driveStyle = NblHub.style(duty.choice(STYLE), duty.bore(Side.DRIVE), catalog);
        NblTables.HubStyle drivenStyle = NblHub.style(duty.choice(STYLE), duty.bore(Side.DRIVEN), catalog);
        List<Candidate> candidates = new ArrayList<>();
        for (NblTables.DimensionRow row : catalog.rows(NblTables.DIMENSIONS)) {
            for (NblTables.SpiderKind kind : catalog.rows(NblTables.KINDS)) {
                if (!duty.allows(SIZE, row.size()) || !duty.allows(SPIDER, kind.spider())) {
                    continue;
                }
                Candidate.Identity identity = new Candidate.Identity(
                        row.size(), "", name(row.size()), Answers.NONE.with(SPIDER, kind.spider()));
                NblTables.RatingRow rating = catalog.find(NblTables.RATINGS, row.size(), kind.spider());
                if (!duty.allows(MATERIAL, row.hubMaterial())) {
                    candidates.add(Candidate.notMade(identity, otherMaterial(row, catalog)));
                } else if (rating == null) {
                    candidates.add(Candidate.notMade(identity, noSpider(row, kind, catalog)));
                } else {
                    NblHub drive = NblHub.of(Side.DRIVE, row, driveStyle, duty);
                    NblHub driven = NblHub.of(Side.DRIVEN, row, drivenStyle, duty);
                    NblCoupling coupling =
                            new NblCoupling(rating, drive, driven, method, method.factors(false), duty, catalog);
                    candidates.add(new Candidate(
                            identity,
                            new Candidate.Rank(
                                    catalog.position(NblTables.KINDS, kind),
                                    row.aMm().value(),
                                    rating.tknNm().value(),
                                    0),
                            coupling.factors().demand(),
                            coupling.checks(dutyChecks),
                            coupling::details));
                }
            }
        }
        return candidates;
    }

    private static Check otherMaterial(NblTables.DimensionRow row, Snapshot catalog) {
        return new Criterion("spidex.check.hub-material", Source.of(catalog, NblTables.DIMENSIONS))
                .fail("not-made", Text.plain(row.size()));
    }

    private static Check noSpider(NblTables.DimensionRow row, NblTables.SpiderKind kind, Snapshot catalog) {
        return new Criterion("spidex.check.spider", Source.of(catalog, NblTables.RATINGS))
                .fail("not-made", Text.plain(kind.spider()), Text.plain(row.size()));
    }

    @Override
    public Optional<Code> readCode(String typed, Snapshot catalog) throws Refused {
        return NblCodes.read(typed, catalog);
    }

    @Override
    public List<String> articles(Snapshot catalog) {
        return Stream.concat(
                        catalog.rows(NblTables.DIMENSIONS).stream()
                                .map(row -> NblHubCode.article(row.hubMaterial(), row.size())),
                        catalog.rows(NblTables.RATINGS).stream()
                                .map(row -> OrderLine.code(NblCoupling.spiderDesignation(row.size(), row.spider()))))
                .toList();
    }

    @Override
    public Map<String, Text> assumptions(Duty duty) {
        return JawMethod.assumptions(duty);
    }
}
