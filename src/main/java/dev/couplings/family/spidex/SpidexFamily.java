package dev.couplings.family.spidex;

import dev.couplings.catalog.Snapshot;
import dev.couplings.catalog.Table;
import dev.couplings.sizing.Arrangement;
import dev.couplings.sizing.Candidate;
import dev.couplings.sizing.Duty;
import dev.couplings.sizing.Fields;
import dev.couplings.sizing.Motors;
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

/** SPIDEX jaw couplings: two hubs with a polyurethane spider between their jaws. */
@Singleton
public final class SpidexFamily extends DeclaredFamily {
    private static final Field.Choice SIZE =
            Fields.size(catalog -> catalog.rows(Spiders.SIZES).stream().map(Spiders.Size::size));

    public static final Table<Motors.Preselection> PRESELECTION =
            Motors.preselectionTable("spidex").refers("size", Spiders.SIZES);

    public static final List<Table<?>> TABLES = Stream.of(
                    Spiders.TABLES, Hubs.TABLES, JawMethod.TABLES, Misalignment.TABLES, List.<Table<?>>of(PRESELECTION))
            .flatMap(List::stream)
            .toList();

    private static final List<Step> STEPS = List.of(
            JawMethod.DRIVE,
            Steps.machine(JawMethod.APPLICATIONS),
            Hubs.STEP,
            JawMethod.CONDITIONS.folding("step.group.design", Spiders.FIELD, Hubs.MATERIAL));

    static final List<String> SIZES_ON_REQUEST = List.of("140", "160", "180");
    static final List<String> HUBS_ON_REQUEST = List.of("A100", "A110", "A125");

    static String name(String size) {
        return "SPIDEX " + size;
    }

    public SpidexFamily() {
        super(FamilyDeclaration.withId("spidex")
                .position(10)
                .connects(Arrangement.SHAFTS)
                .dampsVibration()
                .hasBacklash()
                .tables(TABLES)
                .steps(STEPS)
                .options(SIZE, Spiders.FIELD, Hubs.MATERIAL)
                .applications(JawMethod.APPLICATIONS));
    }

    @Override
    public List<FieldError> validate(Duty duty, Snapshot catalog) {
        return JawMethod.APPLICATIONS.validate(duty, catalog);
    }

    @Override
    public List<Candidate> candidates(Duty duty, Snapshot catalog) {
        SpidexCandidates tried = new SpidexCandidates(duty, catalog);
        List<Candidate> candidates = new ArrayList<>();
        for (Spiders.Size size : catalog.rows(Spiders.SIZES)) {
            if (duty.allows(SIZE, size.size())) {
                candidates.addAll(tried.of(size));
            }
        }
        return candidates;
    }

    @Override
    public Optional<Code> readCode(String typed, Snapshot catalog) throws Refused {
        return SpidexCodes.read(typed, catalog);
    }

    @Override
    public List<String> articles(Snapshot catalog) {
        return catalog.rows(Spiders.SIZES).stream()
                .flatMap(size -> Hubs.articles(size, catalog).stream())
                .toList();
    }

    @Override
    public List<Text> notes(Duty duty, Snapshot catalog) {
        return JawMethod.notes(PRESELECTION, duty, catalog);
    }

    @Override
    public List<OnRequest> onRequest(Snapshot catalog) {
        Stream<OnRequest> sizes =
                SIZES_ON_REQUEST.stream().map(size -> new OnRequest(name(size), Text.of("spidex.on-request.size")));
        Stream<OnRequest> hubs =
                HUBS_ON_REQUEST.stream().map(hub -> new OnRequest(name(hub), Text.of("spidex.on-request.hub")));
        return Stream.concat(sizes, hubs).toList();
    }

    @Override
    public Map<String, Text> assumptions(Duty duty) {
        return JawMethod.assumptions(duty);
    }
}
