package dev.couplings.configurator.api;

import dev.couplings.text.Rounding;
import dev.couplings.text.Unit;
import java.math.BigDecimal;

/** Rounds a value for the API: to six significant digits, but a torque of 10 Nm or more to two decimals. */
final class JsonNumbers {
    private static final int DIGITS = 6;

    private JsonNumbers() {}

    static Number of(double value, Unit unit) {
        if (value == Math.rint(value)) {
            return (long) value;
        }
        BigDecimal bare =
                Rounding.toDecimals(value, unit == Unit.NM && value >= 10 ? 2 : DIGITS - Rounding.wholeDigits(value));
        return bare.scale() > 0 ? bare : (Number) bare.longValue();
    }
}
