package dev.couplings.sizing.input.internal;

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
public final class TypedUnits {
    private static final double M_PER_FOOT = 12 * M_PER_INCH;
    private static final double N_PER_KGF = N_PER_LBF / KG_PER_POUND;
    private static final double OUNCES_PER_POUND = 16;
    private static final Pattern PUNCTUATION = Pattern.compile("[ ·⋅.*^⁻−-]");

    private record UnitSpelling(Unit unit, Pattern pattern, double factor, double offset) {
        UnitSpelling(Unit unit, String pattern, double factor) {
            this(unit, Pattern.compile(pattern), factor, 0);
        }
    }

    private static final List<UnitSpelling> SPELLINGS = List.of(
            new UnitSpelling(Unit.KW, "kw|kilowatts?", 1),
            new UnitSpelling(Unit.KW, "w|watts?", 0.001),
            new UnitSpelling(Unit.KW, "mw|megawatts?", 1000),
            new UnitSpelling(Unit.KW, "b?hp|horse(power)?", KW_PER_HP),
            new UnitSpelling(Unit.KW, "ps|k|cv|kon[ií]", 0.73549875),
            new UnitSpelling(Unit.NM, "nm|newtonmet(er|re)s?", 1),
            new UnitSpelling(Unit.NM, "ncm", 0.01),
            new UnitSpelling(Unit.NM, "nmm", 0.001),
            new UnitSpelling(Unit.NM, "danm", 10),
            new UnitSpelling(Unit.NM, "(kgf?|kp)m|mk[gp]", N_PER_KGF),
            new UnitSpelling(Unit.NM, "(kgf?|kp)cm", N_PER_KGF / 100),
            new UnitSpelling(Unit.NM, "ozf?/?in(ch)?|inozf?", N_PER_LBF * M_PER_INCH / OUNCES_PER_POUND),
            new UnitSpelling(Unit.NM, "knm", 1000),
            new UnitSpelling(Unit.NM, "lb[fs]?in|in(ch)?/?(lb[fs]?|pounds?)", N_PER_LBF * M_PER_INCH),
            new UnitSpelling(Unit.NM, "lb[fs]?/?ft|(ft|foot)/?(lb[fs]?|pounds?)", N_PER_LBF * M_PER_FOOT),
            new UnitSpelling(
                    Unit.RPM,
                    "rpms?|revs|upm|umin|umdr(ehungen)?|touren|ot([aá][cč](ek|ky))?|(1|u|ot|r|revs?|umdr(ehungen)?|tr)?/min(ute)?|min[1¹]",
                    1),
            new UnitSpelling(Unit.HZ, "hz|hertz", 1),
            new UnitSpelling(Unit.MM, "mm", 1),
            new UnitSpelling(Unit.MM, "cm", 10),
            new UnitSpelling(Unit.MM, "m", 1000),
            new UnitSpelling(Unit.MM, "in|inch|inches|zoll|pal(ec|ce|c[ůu])|''|\"|″|”", MM_PER_INCH),
            new UnitSpelling(Unit.MM, "ft", 12 * MM_PER_INCH),
            new UnitSpelling(Unit.MM, "mils?|thou", MM_PER_INCH / 1000),
            new UnitSpelling(Unit.DEGREE, "°|deg|degrees?|grad|stup(e[nň]|n[eě]|[nň][uů])", 1),
            // A laser gives an angle as a slope, which at these angles is its size in radians.
            new UnitSpelling(Unit.DEGREE, "mrad|mm/m|(mils?|thou)/(in|inch|\")", Math.toDegrees(0.001)),
            new UnitSpelling(Unit.DEGREE, "mm/100(mm)?", Math.toDegrees(0.01)),
            new UnitSpelling(Unit.CELSIUS, "(°|º|deg|degrees|grad)?c(elsius)?", 1),
            new UnitSpelling(Unit.CELSIUS, Pattern.compile("(°|º|deg|degrees)?f"), 5.0 / 9, -32),
            new UnitSpelling(Unit.KG, "kg", 1),
            new UnitSpelling(Unit.KG, "lbs?", KG_PER_POUND),
            new UnitSpelling(Unit.KGM2, "kgm[2²]|nms[2²]", 1),
            new UnitSpelling(Unit.KGM2, "kgmm[2²]", 1e-6),
            new UnitSpelling(Unit.KGM2, "gcm[2²]", 1e-7),
            new UnitSpelling(Unit.KGM2, "ozin[2²]", KG_PER_POUND * M_PER_INCH * M_PER_INCH / OUNCES_PER_POUND),
            new UnitSpelling(Unit.KGM2, "ozf?ins(ec)?[2²]", N_PER_LBF * M_PER_INCH / OUNCES_PER_POUND),
            new UnitSpelling(Unit.KGM2, "(lbf?in|inlbf?)s(ec)?[2²]", N_PER_LBF * M_PER_INCH),
            new UnitSpelling(Unit.KGM2, "(lbf?ft|ftlbf?)s(ec)?[2²]", N_PER_LBF * M_PER_FOOT),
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

    public static @Nullable Double convert(double value, String typedUnit, Unit target) {
        String spelt = spelt(typedUnit);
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

    /** What a typed unit measures; null if it is no unit that we know. */
    public static @Nullable Unit measured(String typedUnit) {
        String spelt = spelt(typedUnit);
        for (UnitSpelling spelling : SPELLINGS) {
            if (spelling.pattern().matcher(spelt).matches()) {
                return spelling.unit();
            }
        }
        return null;
    }

    /** The unit as the patterns spell it. Only its capital tells a megawatt from a milliwatt, which we do not take. */
    private static String spelt(String typedUnit) {
        return typedUnit.strip().equals("mW")
                ? ""
                : PUNCTUATION.matcher(typedUnit.toLowerCase(Locale.ROOT)).replaceAll("");
    }
}
