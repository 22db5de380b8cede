package dev.couplings.sizing.words.internal;

import dev.couplings.sizing.Fields;
import dev.couplings.sizing.input.Field;
import dev.couplings.sizing.input.NumberReader;
import dev.couplings.sizing.input.internal.TypedUnits;
import dev.couplings.text.Text;
import dev.couplings.text.Unit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the surroundings' temperatures out of a description: "60 °C", "300 F", "minus 30 Grad", "-50 bis +40 °C". */
final class TemperatureReader {
    private static final Vocabulary WORDS = Vocabulary.DRIVE;
    private static final String SIGNED =
            "(?:(?<![^ (:=/.…])-|\\+ ?|(?<=bis |to |do |az )- |minus |plus )?\\d{1,3}(?:[.,]\\d)?";
    private static final String DEGREES = "(?:[°º]|deg(?:rees?)?\\.?|grad|stup(?:en|ne|nu)|(?<=-\\d\\d? )st\\.)";
    private static final String SCALE = "(?:c|f|celsius|celsia|fahrenheit)";
    private static final Pattern TEMPERATURE =
            Pattern.compile(UnreadText.FIGURE_START + "(?:(?<from>" + SIGNED + "|- \\d{1,2})(?: ?" + DEGREES
                    + " ?[cf]?)?(?:-| - | ?(?:/|\\.{2,3}|…) ?| (?:to|bis|az|do) ))?(?<to>" + SIGNED
                    + ") ?(?:(?<degrees>" + DEGREES + ")(?: ?(?<scale>" + SCALE + "))?|(?<bare>" + SCALE
                    + "))(?![\\p{L}\\d]|-f|/h)");

    /** What makes a temperature that of the pumped fluid: "oil at 280 °C", but not "oil pump, 50 °C". */
    private static final Pattern OF_FLUID = Pattern.compile(
            WORDS.regex("label.fluid") + "(?:[ .]{1,2}" + WORDS.regex("label.fluid-filler") + "){0,3}[ .:=(]{0,3}$");

    /** An angle this wide is no misalignment, so a plain "120 Grad" is a temperature. */
    private static final double STEEPEST_DEG = Fields.ANGULAR.max();

    private static final Set<Double> GEARBOX_ANGLES = Set.of(90.0, 180.0);
    private static final String CELSIUS = "c";
    private static final String FAHRENHEIT = "f";

    private final UnreadText text;
    private final DescriptionDraft draft;
    private final boolean usUnits;

    TemperatureReader(UnreadText text, DescriptionDraft draft, boolean usUnits) {
        this.text = text;
        this.draft = draft;
        this.usUnits = usUnits;
    }

    void read() {
        List<Double> celsius = new ArrayList<>();
        for (Matcher found = TEMPERATURE.matcher(text.rest()); found.find(); ) {
            String before = text.wordsBefore(found.start());
            if (WORDS.isIn("label.other-temperature", before)
                    || OF_FLUID.matcher(before).find()
                    || !isTemperature(found, before)) {
                continue;
            }
            String scale = scale(found);
            if (scale != null) {
                Stream.of(found.group("from"), found.group("to"))
                        .filter(Objects::nonNull)
                        .map(number -> TypedUnits.convert(value(number), scale, Unit.CELSIUS))
                        .filter(Objects::nonNull)
                        .forEach(celsius::add);
            }
            text.readWordsBefore(found.start(), "label.temperature");
            text.read(TextSpan.of(found));
        }
        if (!celsius.isEmpty()) {
            set(Collections.min(celsius), Collections.max(celsius));
        }
    }

    /** Whether it is one where its unit leaves doubt: degrees may be an angle, and a lone letter a design's. */
    private boolean isTemperature(Matcher found, String before) {
        if (found.group("scale") != null || WORDS.isIn("label.temperature", before)) {
            return true;
        }
        double value = value(found.group("to"));
        if (found.group("bare") != null) {
            return Math.abs(value) >= 10 && (found.start() == 0 || text.folded().charAt(found.start() - 1) != '-');
        }
        boolean cold = value < 0 || (found.group("from") != null && value(found.group("from")) < 0);
        return !WORDS.isIn("angle", before) && (cold || (value > STEEPEST_DEG && !GEARBOX_ANGLES.contains(value)));
    }

    /** The scale; null while the question is open that plain degrees raise in US units. */
    private @Nullable String scale(Matcher found) {
        String named = found.group("scale") != null ? found.group("scale") : found.group("bare");
        if (named != null || !usUnits) {
            return named == null ? CELSIUS : named.substring(0, 1);
        }
        String number = NumberReader.canonical(value(found.group("to")));
        return draft.choose(
                "degrees",
                Text.of("find.ask.which", Fields.AMBIENT.label()),
                List.of(
                        new Field.Option(FAHRENHEIT, Text.plain(number + " °F")),
                        new Field.Option(CELSIUS, Text.plain(number + " °C"))));
    }

    private void set(double lowestC, double highestC) {
        if (highestC > 0) {
            draft.set(Fields.AMBIENT, highestC);
            draft.assume(Fields.AMBIENT, Text.of("find.assumed.ambient", Unit.CELSIUS.of(highestC)));
        }
        if (lowestC < highestC || lowestC <= 0) {
            draft.set(Fields.MIN_AMBIENT, lowestC);
        }
    }

    private static double value(String signed) {
        return Double.parseDouble(signed.replace("minus ", "-")
                .replace("plus ", "")
                .replace(" ", "")
                .replace(',', '.'));
    }
}
