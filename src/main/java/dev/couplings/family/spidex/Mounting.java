package dev.couplings.family.spidex;

import dev.couplings.catalog.Snapshot;
import dev.couplings.sizing.Atex;
import dev.couplings.sizing.Candidate;
import dev.couplings.sizing.Check;
import dev.couplings.sizing.Duty;
import dev.couplings.sizing.Side;
import dev.couplings.sizing.Source;
import dev.couplings.sizing.Status;
import dev.couplings.sizing.internal.KeyChecks;
import java.util.ArrayList;
import java.util.List;

/** The two hubs of one size and material, with the checks that no spider changes: they are made once for all spiders. */
final class Mounting {

    private final Hub drive;
    private final Hub driven;
    private final List<Check> boreChecks = new ArrayList<>(4);
    private final List<Check> roomChecks;
    private final List<Check> keyChecks;
    private final int openPoints;
    private final double shortfall;

    private Mounting(Hub drive, Hub driven, KeyChecks keys, Duty duty, Snapshot catalog) {
        this.drive = drive;
        this.driven = driven;
        Hubs.Dimensions row = drive.row();
        boreChecks.addAll(drive.checks(duty, catalog));
        boreChecks.addAll(driven.checks(duty, catalog));
        HubPair pair = new HubPair(drive.length(), row.eMm(), driven.length());
        roomChecks = new ArrayList<>(4);
        roomChecks.addAll(pair.space(
                duty, row.aMm(), drive.clamping() || driven.clamping(), Source.of(catalog, Hubs.DIMENSIONS)));
        roomChecks.add(Atex.check(
                duty,
                new Atex.Product(
                        "spidex",
                        "all",
                        drive.size().nominal().value(),
                        drive.material().material()),
                catalog));
        keyChecks = keys.checks(List.of(drive.seated(), driven.seated()));
        openPoints = openPoints(boreChecks) + openPoints(roomChecks) + openPoints(keyChecks);
        shortfall = Candidate.shortfall(boreChecks) + Candidate.shortfall(roomChecks) + Candidate.shortfall(keyChecks);
    }

    /** The most usual material first. */
    static List<Mounting> inEachMaterial(Spiders.Size size, KeyChecks keys, Duty duty, Snapshot catalog) {
        List<Hub> drive = Hub.inEachMaterial(Side.DRIVE, size, duty, catalog);
        List<Hub> driven = Hub.inEachMaterial(Side.DRIVEN, size, duty, catalog);
        List<Mounting> mountings = new ArrayList<>(drive.size());
        for (int i = 0; i < drive.size(); i++) {
            mountings.add(new Mounting(drive.get(i), driven.get(i), keys, duty, catalog));
        }
        return mountings;
    }

    Hub drive() {
        return drive;
    }

    Hub driven() {
        return driven;
    }

    /** 0 if it is suitable with a spider that adds these checks; the more is wrong, the higher. */
    double objections(List<Check> withSpider) {
        double missed = shortfall + Candidate.shortfall(withSpider);
        return missed > 0 ? missed : openPoints + openPoints(withSpider);
    }

    List<Check> keyChecks() {
        return keyChecks;
    }

    List<Check> checks(List<Check> withSpider) {
        List<Check> checks = new ArrayList<>(boreChecks.size() + withSpider.size() + roomChecks.size());
        checks.addAll(boreChecks);
        checks.addAll(withSpider);
        checks.addAll(roomChecks);
        return checks;
    }

    private static int openPoints(List<Check> checks) {
        int count = 0;
        for (Check check : checks) {
            count += check.status() == Status.CONFIRM ? 1 : 0;
        }
        return count;
    }
}
