package dev.couplings.text;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Rounds a double as its decimal digits would be rounded on paper: 1.005 to two places is 1.01. */
public final class Rounding {

    private static final double[] POWERS_OF_TEN = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10};

    /** Below this, scaling a double errs by far less than {@link #NEAR_A_TIE}. */
    private static final double LARGEST_SCALED = 1e9;

    private static final double NEAR_A_TIE = 1e-4;

    private Rounding() {}

    /** Half up, with no trailing zeros after the point. A negative number of decimals rounds to tens and so on. */
    public static BigDecimal toDecimals(double value, int decimals) {
        if (decimals >= 0 && decimals < POWERS_OF_TEN.length) {
            double scaled = value * POWERS_OF_TEN[decimals];
            // Working out a double's decimal digits is slow, and only near a tie can they change the result.
            if (Math.abs(scaled) < LARGEST_SCALED && Math.abs(scaled - Math.rint(scaled)) < 0.5 - NEAR_A_TIE) {
                long digits = Math.round(scaled);
                int scale = decimals;
                for (; scale > 0 && digits % 10 == 0; scale--) {
                    digits /= 10;
                }
                return BigDecimal.valueOf(digits, scale);
            }
        }
        BigDecimal bare = BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .stripTrailingZeros();
        return bare.scale() < 0 ? bare.setScale(0, RoundingMode.UNNECESSARY) : bare;
    }

    /** How many digits stand before the point: 2 for 38.5, 0 for 0.5 and -1 for 0.05. The value must not be 0. */
    public static int wholeDigits(double value) {
        return (int) Math.floor(Math.log10(Math.abs(value))) + 1;
    }
}
