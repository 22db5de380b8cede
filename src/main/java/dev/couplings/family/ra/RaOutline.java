package dev.couplings.family.ra;

import dev.couplings.catalog.Figure;
import dev.couplings.family.steel.InchThread;
import dev.couplings.family.steel.Rings;
import dev.couplings.sizing.Bore;
import dev.couplings.sizing.Duty;
import dev.couplings.sizing.Side;
import dev.couplings.sizing.outline.Outline;
import dev.couplings.text.Text;
import java.util.ArrayList;
import java.util.List;

/** The envelope of a rigid coupling. Whatever it is longer than type II is the spacer. */
record RaOutline(RaTables.DimensionRow row, Figure lengthMm, Duty duty) {

    // The printed part lengths add up to no overall length, so these shares of type II's length stand in,
    // undimensioned.
    private static final double HUB = 0.44;
    private static final double FLANGE = 0.1;

    Outline draw() {
        double plain = row.oalTypeIiMm().value();
        double length = lengthMm.value();
        double motorFace = plain * HUB;
        double nutFrom = motorFace + (length - plain);
        double pumpFace = length - plain * HUB;
        double flange = plain * FLANGE;
        double inside = Math.max(
                duty.bore(Side.DRIVE).drawnDiameterMm(), duty.bore(Side.DRIVEN).drawnDiameterMm());

        List<Outline.Part> parts = new ArrayList<>(List.of(hub(Side.DRIVE, motorFace, 0)));
        List<Outline.BoltCircle> circles = new ArrayList<>();
        if (length > plain) {
            double rim = Math.min(flange, (nutFrom - motorFace) / 3);
            parts.add(new Outline.Part(
                    Text.of("steel.part.spacer"),
                    Outline.Finish.METAL,
                    new Outline.Ring(
                            motorFace, motorFace + rim, inside, row.fdMm().value()),
                    new Outline.Ring(
                            motorFace + rim, nutFrom - rim, inside, row.dMm().value()),
                    new Outline.Ring(nutFrom - rim, nutFrom, inside, row.fdMm().value())));
            circles.add(bolts(motorFace - flange, motorFace + rim));
            circles.add(bolts(nutFrom - rim, pumpFace + flange));
        } else {
            circles.add(bolts(motorFace - flange, pumpFace + flange));
        }
        parts.add(new Outline.Part(
                Text.of("ra.part.nut"),
                Outline.Finish.METAL,
                new Outline.Ring(
                        nutFrom,
                        pumpFace,
                        duty.bore(Side.DRIVEN).drawnDiameterMm(),
                        row.fdMm().value())));
        parts.add(hub(Side.DRIVEN, pumpFace, length));

        List<Outline.Dimension> dimensions = new ArrayList<>(Rings.bores(duty, length));
        dimensions.add(new Outline.Length("OAL", 0, lengthMm));
        dimensions.add(new Outline.Diameter("D", 0, row.dMm()));
        dimensions.add(new Outline.Diameter("FD", pumpFace + flange, row.fdMm()));
        return new Outline(parts, circles, dimensions);
    }

    private Outline.Part hub(Side side, double faceMm, double endMm) {
        Bore bore = duty.bore(side);
        double flangeEnd = faceMm + Rings.outwards(side) * row.oalTypeIiMm().value() * FLANGE;
        return Rings.hub(
                side,
                bore,
                Rings.between(
                        faceMm, flangeEnd, bore.drawnDiameterMm(), row.fdMm().value()),
                Rings.between(
                        flangeEnd, endMm, bore.drawnDiameterMm(), row.dMm().value()));
    }

    private Outline.BoltCircle bolts(double fromMm, double toMm) {
        return new Outline.BoltCircle(
                fromMm, toMm, row.boltCircleMm().value(), InchThread.diameterMm(row.thread()), (int)
                        row.boltCount().value());
    }
}
