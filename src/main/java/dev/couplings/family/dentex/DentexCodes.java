package dev.couplings.family.dentex;

import dev.couplings.catalog.Snapshot;
import dev.couplings.family.spidex.CodeEnding;
import dev.couplings.family.spidex.Hubs;
import dev.couplings.sizing.Bore;
import dev.couplings.sizing.BoreReader;
import dev.couplings.sizing.Family;
import dev.couplings.sizing.Fields;
import dev.couplings.sizing.OrderLine;
import dev.couplings.sizing.Side;
import dev.couplings.sizing.input.Answers;
import dev.couplings.sizing.input.Refused;
import dev.couplings.sizing.internal.UnknownSize;
import dev.couplings.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a DENTEX hub's order code, a sleeve's designation, or a coupling's name. */
final class DentexCodes {
    private static final String PRODUCT = "(?<series>B(?:[34]R)?)-?(?<size>\\d{2,3})";
    private static final Pattern HUB =
            Pattern.compile("(?:DENTEX)?(?<clamp>KL)?" + PRODUCT + "(?:\\.(?<bore>.+?))?" + CodeEnding.PATTERN);
    private static final Pattern SLEEVE =
            Pattern.compile("(?:DENTEX)?SLEEVE" + PRODUCT + "(?:STANDARD|(?<hot>HEAT-?STABILI[SZ]ED))?");
    private static final Pattern COUPLING = Pattern.compile("(?:DENTEX)?" + PRODUCT);
    private static final Pattern SIZE_ALONE = Pattern.compile("DENTEX(?<size>\\d{2,3})");

    private DentexCodes() {}

    static Optional<Family.Code> read(String typed, Snapshot catalog) throws Refused {
        String squashed = CodeEnding.squash(typed);
        Matcher code = SIZE_ALONE.matcher(squashed);
        if (code.matches()) {
            return Optional.of(coupling(firstOfSize(code, catalog).series(), code, catalog));
        }
        if (code.usePattern(COUPLING).matches()) {
            return Optional.of(coupling(code.group("series"), code, catalog));
        }
        if (code.usePattern(SLEEVE).matches()) {
            String series = code.group("series");
            String sleeve = code.group("hot") == null ? SleeveChoice.STANDARD : SleeveChoice.HEAT_STABILISED;
            String canonical = OrderLine.code(SleeveChoice.designation(series, code.group("size"), sleeve));
            return Optional.of(new Family.Code(
                    canonical, SleeveChoice.PART, product(series, code, catalog).with(SleeveChoice.FIELD, sleeve)));
        }
        return code.usePattern(HUB).matches() ? Optional.of(hub(code, catalog)) : Optional.empty();
    }

    private static Family.Code coupling(String series, Matcher code, Snapshot catalog) throws Refused {
        return new Family.Code(DentexFamily.name(series, code.group("size")), "", product(series, code, catalog));
    }

    private static Family.Code hub(Matcher code, Snapshot catalog) throws Refused {
        String series = code.group("series");
        Answers product = product(series, code, catalog);
        if (code.group("bore") == null) {
            throw new Refused(Text.of("dentex.code.no-bore"));
        }
        boolean clamping = code.group("clamp") != null;
        Bore bore = BoreReader.read(code.group("bore"), catalog);
        CodeEnding ending = CodeEnding.read(code);
        Answers answers = product.with(Fields.DRIVE_SHAFT, bore.answer())
                .with(Hubs.STYLE, clamping ? "clamp" : "keyed")
                .withAll(ending.answers().typed());
        String canonical =
                OrderLine.code(DentexHub.code(clamping, DentexHub.product(series, code.group("size")), bore, ending));
        return new Family.Code(canonical, Side.DRIVE.id() + "-hub", answers);
    }

    private static Answers product(String series, Matcher code, Snapshot catalog) throws Refused {
        return Answers.of(DentexFamily.SIZE, firstOfSize(code, catalog).size(), DentexFamily.SERIES, series);
    }

    private static DentexTables.DimensionRow firstOfSize(Matcher code, Snapshot catalog) throws Refused {
        String size = code.group("size");
        List<DentexTables.DimensionRow> all = catalog.get(DentexTables.BY_SIZE);
        return all.stream()
                .filter(row -> row.size().equals(size))
                .findFirst()
                .orElseThrow(() -> UnknownSize.refusal(
                        size,
                        Text.of("dentex.name"),
                        all.stream().map(DentexTables.DimensionRow::size).distinct()));
    }
}
