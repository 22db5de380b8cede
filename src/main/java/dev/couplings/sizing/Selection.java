package dev.couplings.sizing;

import dev.couplings.catalog.Snapshot;
import dev.couplings.sizing.input.Answers;
import dev.couplings.sizing.input.Field;
import dev.couplings.sizing.input.Syntax;
import dev.couplings.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A family's answer to one duty. The page, the JSON and the datasheet are all written from it. */
public final class Selection {
    private static final Comparator<Candidate> NEAREST_FIRST = (a, b) -> {
        int order = a.verdict().compareTo(b.verdict());
        order = order != 0 ? order : Double.compare(a.shortfall(), b.shortfall());
        return order != 0 ? order : Candidate.BEST_FIRST.compare(a, b);
    };

    private static final Comparator<Candidate> SMALLEST_FIRST =
            Comparator.comparingDouble(candidate -> candidate.rank().diameterMm());

    private static final List<Field.Numeric> LIMITS = List.of(
            Fields.AXIAL, Fields.RADIAL, Fields.ANGULAR, Fields.PEAK_TORQUE, Fields.MAX_DIAMETER, Fields.MAX_LENGTH);

    /** They describe the setting and ask nothing of the product, so not using them is worth no remark. */
    private static final Set<Field> DESCRIPTIVE =
            Set.of(Fields.ARRANGEMENT, Fields.CYLINDERS, Fields.STROKES, Fields.THRUST, Fields.ATEX);

    private final Family family;
    private final Duty duty;
    private final Snapshot catalog;
    private final List<Candidate> tried;
    private final Candidate best;

    private Selection(Family family, Duty duty, Snapshot catalog, List<Candidate> tried) {
        this.family = family;
        this.duty = duty;
        this.catalog = catalog;
        this.tried = tried;
        this.best = Collections.min(tried, NEAREST_FIRST);
    }

    /** The duty must have been read without errors. */
    public static Selection of(Family family, Duty duty, Snapshot catalog) {
        List<Candidate> tried = family.candidates(duty, catalog);
        List<Check> always = checksOfEveryFamily(family, duty, catalog);
        if (!always.isEmpty()) {
            tried = tried.stream()
                    .map(candidate -> candidate.made() ? candidate.with(always) : candidate)
                    .toList();
        }
        return new Selection(family, duty, catalog, tried);
    }

    /** Empty if the answers, which are in their canonical spelling, are not complete and valid. */
    public static Optional<Selection> of(Family family, Answers answers, Snapshot catalog) {
        DutyReader.Reading reading = DutyReader.read(family, answers, catalog, Syntax.STRICT);
        return reading.valid() ? Optional.of(of(family, reading.duty(), catalog)) : Optional.empty();
    }

    /** A demand that a family has no figures for must not slip through as if it had been met. */
    private static List<Check> checksOfEveryFamily(Family family, Duty duty, Snapshot catalog) {
        List<Check> checks = new ArrayList<>();
        if (!duty.sized()) {
            checks.add(new Criterion("check.sizing", Source.RULING).confirm("none"));
        }
        if (duty.number(Fields.THRUST, 0) > 0 && !Families.asks(family, Fields.THRUST)) {
            checks.add(new Criterion("check.thrust", Source.RULING).confirm("unrated"));
        }
        if (duty.has(Fields.ATEX) && !Families.asks(family, Fields.ATEX)) {
            checks.add(Atex.check(duty, new Atex.Product(family.id()), catalog));
        }
        for (Field.Numeric limit : LIMITS) {
            if (duty.number(limit, 0) > 0 && !Families.asks(family, limit)) {
                checks.add(new Criterion("check.unchecked", Source.RULING).confirm("field", limit.label()));
            }
        }
        return checks;
    }

    public Family family() {
        return family;
    }

    public Duty duty() {
        return duty;
    }

    public Snapshot catalog() {
        return catalog;
    }

    public List<Candidate> tried() {
        return tried;
    }

    /** Null when nothing fits. */
    public @Nullable Candidate recommended() {
        return best.usable() ? best : null;
    }

    /** The recommended candidate, or else the one that comes nearest to fitting. */
    public Candidate best() {
        return best;
    }

    public boolean sizeGiven() {
        return duty.answers().get(Fields.SIZE) != null;
    }

    /** What a result page and a datasheet show: the recommendation, or the size asked for whatever its verdict. */
    public @Nullable Candidate featured() {
        return best.usable() || (sizeGiven() && best.made()) ? best : null;
    }

    /** The best candidate of each size of each series, in the order tried. */
    public List<Candidate> bySize() {
        List<Candidate> bySize = new ArrayList<>();
        Map<String, Integer> firstOfSize = new HashMap<>();
        for (Candidate candidate : tried) {
            int at = firstOfSize.computeIfAbsent(candidate.size(), unused -> bySize.size());
            while (at < bySize.size() && !sameSizeAndSeries(bySize.get(at), candidate)) {
                at++;
            }
            if (at == bySize.size()) {
                bySize.add(candidate);
            } else if (NEAREST_FIRST.compare(candidate, bySize.get(at)) < 0) {
                bySize.set(at, candidate);
            }
        }
        return bySize;
    }

    private static boolean sameSizeAndSeries(Candidate a, Candidate b) {
        return a.identity().series().equals(b.identity().series()) && a.size().equals(b.size());
    }

    /** The size below the recommended one with the same element, to show why it was not taken. */
    public @Nullable Candidate nextSmaller() {
        return firstOfSmaller(
                other -> other.made()
                        && other.rank().element() == best.rank().element()
                        && other.identity().series().equals(best.identity().series()),
                SMALLEST_FIRST.reversed().thenComparing(NEAREST_FIRST));
    }

    /** A smaller coupling that another element would give, if there is one with no worse a verdict. */
    public @Nullable Candidate smallerAlternative() {
        return firstOfSmaller(
                other -> other.usable() && other.verdict() == best.verdict(),
                SMALLEST_FIRST.thenComparing(Candidate.BEST_FIRST));
    }

    private @Nullable Candidate firstOfSmaller(Predicate<Candidate> eligible, Comparator<Candidate> order) {
        Candidate first = null;
        for (Candidate other : tried) {
            if (other.rank().diameterMm() < best.rank().diameterMm()
                    && eligible.test(other)
                    && (first == null || order.compare(other, first) < 0)) {
                first = other;
            }
        }
        return first;
    }

    /** The family's remarks, and the answers that its method has no use for. */
    public List<Text> notes() {
        List<Text> notes = new ArrayList<>(family.notes(duty, catalog));
        List<Text> unused = new ArrayList<>();
        for (Field field : Fields.COMMON) {
            if (duty.has(field) && !Families.asks(family, field) && !DESCRIPTIVE.contains(field)) {
                unused.add(field.label());
            }
        }
        if (!unused.isEmpty()) {
            notes.add(Text.of("sizing.unused", Text.list(unused)));
        }
        return notes;
    }
}
