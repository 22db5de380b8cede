package dev.couplings.drawing;

import dev.couplings.sizing.Candidate;
import dev.couplings.sizing.internal.CheckIds;
import java.util.Set;

/**
 * Tells whether a candidate can be drawn. An outline holds the bores as they were asked for, even those that would
 * leave nothing of the hub.
 */
public final class Drawable {
    private static final Set<String> BORE_CHECKS = Set.of(CheckIds.DRIVE_BORE, CheckIds.DRIVEN_BORE);

    private Drawable() {}

    /** Whether the outline of a candidate that is made shows something that could exist. */
    public static boolean test(Candidate candidate) {
        return candidate.checks().stream().noneMatch(check -> check.failed() && BORE_CHECKS.contains(check.id()))
                && candidate.details().outline().parts().stream()
                        .flatMap(part -> part.rings().stream())
                        .allMatch(ring -> ring.innerDiameterMm() <= ring.outerDiameterMm());
    }
}
