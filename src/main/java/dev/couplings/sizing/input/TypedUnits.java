package dev.couplings.sizing.input;

import static dev.couplings.text.Unit.Definitions.KG_PER_POUND;
import static dev.couplings.text.Unit.Definitions.KW_PER_HP;
import static dev.couplings.text.Unit.Definitions.MM_PER_INCH;
import static dev.couplings.text.Unit.Definitions.M_PER_INCH;
import static dev.couplings.text.Unit.Definitions.N_PER_LBF;

import dev.couplings.text.Unit;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The units that a form accepts after a number. The factors are the units' definitions. */
final class TypedUnits {
    private static final double M_PER_FOOT = 12 * M_PER_INCH;

    private record UnitSpelling(Unit unit, Pattern pattern, double factor, double offset) {
        UnitSpelling(Unit unit, String pattern, double factor) {
            this(unit, Pattern.compile(pattern), factor, 0);
        }
    }

    private static final List<UnitSpelling> SPELLINGS = List.of(
            new UnitSpelling(Unit.KW, "kw", 1),
            new UnitSpelling(Unit.KW, "w", 0.001),
            new UnitSpelling(Unit.KW, "b?hp", KW_PER_HP),
            new UnitSpelling(Unit.KW, "ps|k", 0.73549875),
            new UnitSpelling(Unit.NM, "nm", 1),
            new UnitSpelling(Unit.NM, "knm", 1000),
            new UnitSpelling(Unit.NM, "lb[fs]?in|inlb[fs]?", N_PER_LBF * M_PER_INCH),
            new UnitSpelling(Unit.NM, "lb[fs]?ft|ftlb[fs]?", N_PER_LBF * M_PER_FOOT),
            new UnitSpelling(Unit.RPM, "rpm|(1|u|ot|r)?/min|min1", 1),
            new UnitSpelling(Unit.MM, "mm", 1),
            new UnitSpelling(Unit.MM, "cm", 10),
            new UnitSpelling(Unit.MM, "m", 1000),
            new UnitSpelling(Unit.MM, "in|inch|inches|\"|″|”", MM_PER_INCH),
            new UnitSpelling(Unit.MM, "ft", 12 * MM_PER_INCH),
            new UnitSpelling(Unit.DEGREE, "°|deg", 1),
            new UnitSpelling(Unit.CELSIUS, "°?c", 1),
            new UnitSpelling(Unit.CELSIUS, Pattern.compile("°?f"), 5.0 / 9, -32),
            new UnitSpelling(Unit.KG, "kg", 1),
            new UnitSpelling(Unit.KG, "lbs?", KG_PER_POUND),
            new UnitSpelling(Unit.KGM2, "kgm[2²]", 1),
            new UnitSpelling(Unit.KGM2, "kgcm[2²]", 1e-4),
            new UnitSpelling(Unit.KGM2, "lbs?in[2²]", KG_PER_POUND * M_PER_INCH * M_PER_INCH),
            new UnitSpelling(Unit.KGM2, "lbs?ft[2²]", KG_PER_POUND * M_PER_FOOT * M_PER_FOOT),
            new UnitSpelling(Unit.KN, "kn", 1),
            new UnitSpelling(Unit.KN, "n", 0.001),
            new UnitSpelling(Unit.KN, "lbf", N_PER_LBF / 1000),
            new UnitSpelling(Unit.HOURS, "h", 1),
            new UnitSpelling(Unit.PER_HOUR, "1?/h|perhour", 1),
            new UnitSpelling(Unit.PERCENT, "%", 1));

    private TypedUnits() {}

    static @Nullable Double convert(double value, String typedUnit, Unit target) {
        String spelt = typedUnit.toLowerCase(Locale.ROOT).replaceAll("[ ·.*^-]", "");
        for (UnitSpelling spelling : SPELLINGS) {
            if (spelling.unit() == target && spelling.pattern().matcher(spelt).matches()) {
                double converted = (value + spelling.offset()) * spelling.factor();
                // Twelve digits drop the binary noise, so that 86 °F is 30 °C and not a hair above it.
                return Double.isFinite(converted)
                        ? BigDecimal.valueOf(converted)
                                .round(new MathContext(12))
                                .doubleValue()
                        : converted;
            }
        }
        return null;
    }
}
