package dev.couplings.family.lk;

import dev.couplings.catalog.Snapshot;
import dev.couplings.family.flywheel.BoredHub;
import dev.couplings.family.flywheel.Flywheels;
import dev.couplings.family.flywheel.PumpShaft;
import dev.couplings.family.flywheel.SizeCodes;
import dev.couplings.sizing.Bore;
import dev.couplings.sizing.Family;
import dev.couplings.sizing.Fields;
import dev.couplings.sizing.OrderLine;
import dev.couplings.sizing.OrderLine.Segment;
import dev.couplings.sizing.input.Answers;
import dev.couplings.sizing.input.Refused;
import dev.couplings.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Writes and reads LK's designations. LK has no order key, so its line is a plain designation: {@code LK 100 SAE 10,
 * hub 30H7}.
 */
final class LkCodes {
    static final String PART = "coupling";

    private static final Pattern CODE = Pattern.compile(
            "LK(?<size>\\d{2,3}D?)(?:(?<element>-[\\d-]+)|,?(?<flywheel>SAE[\\d.]+))?(?:,?HUB(?<bore>.+?)(?<lock>"
                    + BoredHub.LOCK_PATTERN + ")?)?");

    private LkCodes() {}

    static List<Segment> sae(String size, String flywheel) {
        return List.of(
                new Segment(LkFamily.name(size), Text.of("lk.code.size", Text.plain(size))),
                Segment.SPACE,
                Flywheels.segment(flywheel));
    }

    static List<Segment> withHub(List<Segment> flange, BoredHub hub) {
        return Stream.of(flange, List.of(Segment.punctuation(", hub ")), hub.lockSegments())
                .flatMap(List::stream)
                .toList();
    }

    static Optional<Family.Code> read(String typed, Family family, Snapshot catalog) throws Refused {
        Matcher code = CODE.matcher(Flywheels.squash(typed));
        if (!code.matches()) {
            return Optional.empty();
        }
        String size = SizeCodes.size(code.group("size"), family, catalog);
        Answers answers = Answers.NONE.with(Fields.SIZE, size);
        List<Segment> flange;
        if (code.group("element") != null) {
            String element = "LK" + size + code.group("element");
            flange = List.of(new Segment(element, null));
            answers = answers.with(LkFit.ELEMENT, element);
        } else if (code.group("flywheel") != null) {
            flange = sae(size, code.group("flywheel"));
            answers = answers.with(Flywheels.FIELD, code.group("flywheel"));
        } else if (code.group("bore") == null) {
            return Optional.of(new Family.Code(LkFamily.name(size), "", answers));
        } else {
            throw new Refused(Text.of("lk.code.no-flange"));
        }
        Bore bore = code.group("bore") == null ? Bore.UNBORED : PumpShaft.read(code.group("bore"), catalog);
        BoredHub hub = new BoredHub(bore, code.group("lock") != null);
        answers = answers.withAll(PumpShaft.answers(bore, catalog).typed())
                .with(BoredHub.STYLE, BoredHub.style(hub.clamping()));
        return Optional.of(new Family.Code(OrderLine.code(withHub(flange, hub)), PART, answers));
    }
}
