package dev.couplings.family.flange;

import dev.couplings.catalog.Snapshot;
import dev.couplings.sizing.Codes;
import dev.couplings.sizing.Family;
import dev.couplings.sizing.OrderLine;
import dev.couplings.sizing.input.Answers;
import dev.couplings.sizing.input.Refused;
import dev.couplings.sizing.internal.UnknownSize;
import dev.couplings.text.Text;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a flange's order code or a flange coupling's name. Hubs and spiders are those of the plain SPIDEX. */
final class FlangeCodes {
    private static final String SIZE = "(?<size>\\d{2,3})(?:/\\d{2,3})?";
    private static final Pattern FLANGE = Pattern.compile("(?:SPIDEX)?(?<material>ALU?|GGG?|ST|SI)?A" + SIZE
            + "\\.?(?:FLANSCH|FLANGE|PŘÍRUBA)(?<design>[A-Z]{1,3})?");
    private static final Pattern COUPLING = Pattern.compile("(?:SPIDEX)?(?<series>B?FF?)-?" + SIZE);

    private FlangeCodes() {}

    static Optional<Family.Code> read(String typed, Snapshot catalog) throws Refused {
        String squashed = Codes.squash(typed);
        Matcher flange = FLANGE.matcher(squashed);
        if (flange.matches()) {
            return Optional.of(flange(flange, catalog));
        }
        Matcher coupling = COUPLING.matcher(squashed);
        if (!coupling.matches()) {
            return Optional.empty();
        }
        FlangeSeries series = FlangeSeries.valueOf(coupling.group("series"));
        String size = size(coupling, catalog);
        Answers answers = Answers.of(FlangeFamily.SIZE, size, FlangeFamily.SERIES, series.name());
        return Optional.of(new Family.Code(series.couplingName(size), "", answers));
    }

    private static Family.Code flange(Matcher code, Snapshot catalog) throws Refused {
        String size = size(code, catalog);
        String design = code.group("design");
        if (design != null && FlangeFamily.DESIGNS_ON_REQUEST.contains(design)) {
            throw onRequest(design);
        }
        Answers answers = Answers.of(FlangeFamily.SIZE, size, FlangeFamily.SERIES, design)
                .with(FlangeFamily.DRILLING, design == null ? "undrilled" : null);
        String material = Objects.requireNonNullElse(code.group("material"), JawFlange.MATERIAL);
        return new Family.Code(OrderLine.code(JawFlange.code(material, size, design)), JawFlange.PART, answers);
    }

    private static String size(Matcher code, Snapshot catalog) throws Refused {
        String size = code.group("size");
        if (catalog.find(FlangeTables.WITH_HUB, size) != null) {
            return size;
        }
        if (FlangeFamily.SIZE_ON_REQUEST.equals("A" + size)) {
            throw onRequest(FlangeFamily.SIZE_ON_REQUEST);
        }
        throw UnknownSize.refusal(
                size,
                Text.of("spidex-flange.name"),
                catalog.rows(FlangeTables.WITH_HUB).stream().map(FlangeTables.FlangeAndHubRow::size));
    }

    private static Refused onRequest(String design) {
        return new Refused(Text.of("code.on-request", Text.plain(FlangeFamily.onRequestName(design))));
    }
}
