package dev.couplings.sizing;

import static dev.couplings.testing.TestCatalog.FAMILIES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.couplings.testing.TestCatalog;
import dev.couplings.text.Quantity;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** The resonances of seeded engine drives, over all families. */
class EngineResonancePropertyTest {

    /** The orders and their speeds are worked out again from the answers, and the frequency from the printed stiffness. */
    @Test
    void noSuitableEngineDriveHasAnOrderResonatingInItsSpeedRange() {
        Random random = new Random(13);
        Map<String, Integer> suitable = new TreeMap<>();
        for (int i = 0; i < 500; i++) {
            int cylinders = new int[] {1, 2, 3, 4, 4, 6, 6, 8, 12}[random.nextInt(9)];
            int strokes = random.nextInt(6) == 0 ? 2 : 4;
            int speed = 1500 + 100 * random.nextInt(16);
            Integer idle = random.nextBoolean() ? null : 600 + 50 * random.nextInt(12);
            double drive = 0.1 * Math.pow(50, random.nextDouble());
            double load = 0.003 * Math.pow(2000, random.nextDouble());
            String query = "driver=engine&applicationFactor=1&powerKw=" + (5 + random.nextInt(200)) + "&speedRpm="
                    + speed + "&cylinders=" + cylinders + "&strokes=" + strokes + "&driveInertiaKgm2=" + drive
                    + "&loadInertiaKgm2=" + load + (idle == null ? "" : "&idleRpm=" + idle);
            double main = cylinders * 2.0 / strokes;
            double lowest = idle == null ? 700 : idle;
            for (Family family : FAMILIES.all()) {
                String own = family.id().equals("cv")
                        ? "&lengthMm=800&lifeHours=1000"
                        : Set.of("lk", "dentex-fl").contains(family.id()) ? "&flywheel=SAE11.5" : "";
                for (Candidate candidate :
                        TestCatalog.select(family.id(), query + own).bySize()) {
                    if (candidate.verdict() != Verdict.SUITABLE) {
                        continue;
                    }
                    suitable.merge(family.id(), 1, Integer::sum);
                    Quantity ownInertia = candidate.details().measure(Measure.INERTIA);
                    double whole = ownInertia == null ? 0 : ownInertia.value();
                    double stiffness =
                            candidate.details().measure(Measure.STIFFNESS).value();
                    double hz = candidate
                            .details()
                            .measure(Measure.NATURAL_FREQUENCY)
                            .value();
                    assertThat(hz)
                            .as(family.id() + "?" + query)
                            .isBetween(
                                    hertz(stiffness, drive + whole, load + whole) - 1e-9,
                                    hertz(stiffness, drive, load) + 1e-9);
                    assertThat(60 * hz / main)
                            .as(family.id() + "?" + query)
                            .matches(rpm -> rpm <= lowest / 1.5 || rpm >= 1.5 * speed);
                    for (double order : cylinders <= 2 ? List.of(0.5, 1.0, 1.5, 2.0, 2 * main) : List.of(2 * main)) {
                        assertThat(60 * hz / order)
                                .as(family.id() + "?" + query)
                                .matches(rpm -> rpm <= lowest || rpm >= 1.1 * speed);
                    }
                }
            }
        }
        assertThat(suitable)
                .containsOnlyKeys("lf", "lk", "dentex-fl", "disc")
                .allSatisfy((family, count) -> assertThat(count).isGreaterThan(50));
    }

    private static double hertz(double stiffness, double drive, double load) {
        return Math.sqrt(stiffness * (1 / drive + 1 / load)) / (2 * Math.PI);
    }
}
