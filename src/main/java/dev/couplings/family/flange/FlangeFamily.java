package dev.couplings.family.flange;

import dev.couplings.catalog.Snapshot;
import dev.couplings.catalog.Table;
import dev.couplings.family.spidex.Hubs;
import dev.couplings.family.spidex.JawMethod;
import dev.couplings.family.spidex.Spiders;
import dev.couplings.family.spidex.SpidexFamily;
import dev.couplings.sizing.Arrangement;
import dev.couplings.sizing.Candidate;
import dev.couplings.sizing.Duty;
import dev.couplings.sizing.Fields;
import dev.couplings.sizing.Side;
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
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** SPIDEX flange couplings: the SPIDEX spider and method, with a flange in place of one hub or of both. */
@Singleton
public final class FlangeFamily extends DeclaredFamily {
    static final Field.Choice SIZE = Fields.size(
            catalog -> catalog.rows(FlangeTables.WITH_HUB).stream().map(FlangeTables.FlangeAndHubRow::size));
    static final Field.Choice SERIES = Field.Choice.of("spidex-flange.field.series", "F", "FF", "BF", "BFF");
    static final Field.Choice DRILLING = Field.Choice.of("spidex-flange.field.flangeDrilling", "drilled", "undrilled");

    static final List<String> DESIGNS_ON_REQUEST = List.of("CFA", "CFB", "CFD");
    static final String SIZE_ON_REQUEST = "A100";

    private static final List<Table<?>> TABLES = Stream.concat(
                    Stream.<Table<?>>of(FlangeTables.WITH_HUB, FlangeTables.PAIRED), SpidexFamily.TABLES.stream())
            .toList();

    private static final List<Step> STEPS = List.of(
            JawMethod.DRIVE,
            Steps.machine(JawMethod.APPLICATIONS),
            Hubs.STEP.and("spidex-flange.group.flange", SERIES, DRILLING),
            JawMethod.CONDITIONS.folding("step.group.design", Spiders.FIELD, Hubs.MATERIAL));

    static boolean drilled(Duty duty) {
        return duty.allows(DRILLING, "drilled");
    }

    static String onRequestName(String design) {
        return "SPIDEX flange " + design;
    }

    public FlangeFamily() {
        super(FamilyDeclaration.withId("spidex-flange")
                .position(20)
                .connects(Arrangement.SHAFTS)
                .dampsVibration()
                .hasBacklash()
                .specialDesign()
                .tables(TABLES)
                .steps(STEPS)
                .options(SIZE, SERIES, Spiders.FIELD, Hubs.MATERIAL)
                .applications(JawMethod.APPLICATIONS));
    }

    @Override
    public List<FieldError> validate(Duty duty, Snapshot catalog) {
        List<FieldError> errors = new ArrayList<>(JawMethod.APPLICATIONS.validate(duty, catalog));
        String series = duty.choice(SERIES);
        if (series != null && FlangeSeries.valueOf(series).threaded() && !drilled(duty)) {
            errors.add(new FieldError(DRILLING, Text.of("spidex-flange.error.undrilled", Text.plain(series))));
        }
        return errors;
    }

    @Override
    public List<Candidate> candidates(Duty duty, Snapshot catalog) {
        return new FlangeCandidates(duty, catalog).all();
    }

    @Override
    public Optional<Code> readCode(String typed, Snapshot catalog) throws Refused {
        return FlangeCodes.read(typed, catalog);
    }

    @Override
    public List<String> articles(Snapshot catalog) {
        List<String> articles = new ArrayList<>();
        for (FlangeTables.FlangeAndHubRow row : catalog.rows(FlangeTables.WITH_HUB)) {
            Stream.of(
                            new JawFlange(Side.DRIVE, row, FlangeSeries.F, true),
                            new JawFlange(Side.DRIVE, row, FlangeSeries.BF, true),
                            new JawFlange(Side.DRIVE, row, FlangeSeries.F, false))
                    .forEach(flange -> articles.add(flange.orderLine().article()));
            articles.addAll(Hubs.articles(catalog.get(Spiders.SIZES, row.spiderSize()), catalog));
        }
        return articles;
    }

    @Override
    public List<Text> notes(Duty duty, Snapshot catalog) {
        return JawMethod.notes(SpidexFamily.PRESELECTION, duty, catalog);
    }

    @Override
    public List<OnRequest> onRequest(Snapshot catalog) {
        return Stream.concat(
                        DESIGNS_ON_REQUEST.stream()
                                .map(design ->
                                        new OnRequest(onRequestName(design), Text.of("spidex-flange.on-request.pump"))),
                        Stream.of(new OnRequest(
                                onRequestName(SIZE_ON_REQUEST), Text.of("spidex-flange.on-request.size"))))
                .toList();
    }

    @Override
    public Map<String, Text> assumptions(Duty duty) {
        return JawMethod.assumptions(duty);
    }
}
