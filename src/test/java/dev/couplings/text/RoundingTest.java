package dev.couplings.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoundingTest {

    @ParameterizedTest
    @CsvSource({
        "1.005, 2, 1.01",
        "-1.005, 2, -1.01",
        "2.5, 0, 3",
        "-2.5, 0, -3",
        "1.00499, 2, 1",
        "84.036, 2, 84.04",
        "99.996, 2, 100",
        "1200, 3, 1200",
        "-0.0004, 3, 0",
        "1234567.8, -1, 1234570",
        "123456789012.345, 2, 123456789012.35",
        "0.0000000000123456, 13, 0.0000000000123"
    })
    void aTieGoesAwayFromZeroAndNoZeroTrails(double value, int decimals, String rounded) {
        assertThat(Rounding.toDecimals(value, decimals)).isEqualTo(new BigDecimal(rounded));
    }

    @Test
    void itAgreesWithDecimalArithmeticOnNumbersThatOftenTie() {
        Random random = new Random(1);
        for (int i = 0; i < 50_000; i++) {
            BigDecimal exact =
                    BigDecimal.valueOf(random.nextLong() % (long) Math.pow(10, 1 + i % 12), random.nextInt(9));
            int decimals = exact.scale() - random.nextInt(3);
            assertThat(Rounding.toDecimals(exact.doubleValue(), decimals))
                    .as("%s to %d places", exact, decimals)
                    .isEqualByComparingTo(exact.setScale(decimals, RoundingMode.HALF_UP));
        }
    }
}
