package dev.couplings.family.spidex;

import dev.couplings.catalog.Snapshot;
import dev.couplings.sizing.Candidate;
import dev.couplings.sizing.Check;
import dev.couplings.sizing.Duty;
import dev.couplings.sizing.TwoMasses;
import dev.couplings.sizing.input.Answers;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tries a size with each spider that a duty allows, and finds the hub material for it. */
final class SpidexCandidates {

    private final Duty duty;
    private final Snapshot catalog;
    private final JawMethod method;
    private final SpiderChecks spiderChecks;
    private final List<Spiders.Kind> kinds;
    private final boolean inertiasGiven;

    SpidexCandidates(Duty duty, Snapshot catalog) {
        this.duty = duty;
        this.catalog = catalog;
        method = new JawMethod(duty, catalog);
        spiderChecks = new SpiderChecks(method, duty, catalog);
        kinds = Spiders.allowed(duty, catalog);
        inertiasGiven = TwoMasses.of(duty) != null;
    }

    List<Candidate> of(Spiders.Size size) {
        List<Mounting> mountings = Mounting.inEachMaterial(size, method.keys(), duty, catalog);
        String name = SpidexFamily.name(size.size());
        List<Candidate> candidates = new ArrayList<>(kinds.size());
        for (Spiders.Kind kind : kinds) {
            Spider spider = Spider.of(size, kind, catalog);
            if (spider != null && !mountings.isEmpty()) {
                candidates.add(inBestMaterial(name, spider, mountings));
            } else {
                candidates.add(Candidate.notMade(
                        identity(name, size, kind, duty.choice(Hubs.MATERIAL)),
                        spider == null ? Spider.notMade(size, kind, catalog) : Hubs.notMade(size.size(), catalog)));
            }
        }
        return candidates;
    }

    /** In the most usual material that no other one does better than. */
    private Candidate inBestMaterial(String name, Spider spider, List<Mounting> mountings) {
        // Hubs bear on a spider only by being steel, and by their inertia's share in a shock.
        boolean hubsMatter = spider.kind().steelHubsOnly() || inertiasGiven;
        Mounting best = mountings.get(0);
        List<Check> bestJoint = coupling(spider, best).jointChecks();
        double least = best.objections(bestJoint);
        for (int i = 1; i < mountings.size() && least > 0; i++) {
            Mounting mounting = mountings.get(i);
            List<Check> joint = hubsMatter ? coupling(spider, mounting).jointChecks() : bestJoint;
            double objections = mounting.objections(joint);
            if (objections < least) {
                best = mounting;
                bestJoint = joint;
                least = objections;
            }
        }
        Hub hub = best.drive();
        SpidexCoupling coupling = coupling(spider, best);
        List<Check> checks =
                spiderChecks.inCoupling(spider, spiderChecks.of(spider), best.checks(bestJoint), best.keyChecks());
        checks.addAll(method.vibration().checks(coupling::spring));
        return new Candidate(
                identity(name, spider.size(), spider.kind(), hub.material().material()),
                new Candidate.Rank(
                        spider.rank(catalog),
                        hub.row().aMm().value(),
                        spider.rating().tknNm().value(),
                        catalog.position(Hubs.MATERIALS, hub.material())),
                spider.factors(method).demand(),
                checks,
                coupling::details);
    }

    private SpidexCoupling coupling(Spider spider, Mounting mounting) {
        return new SpidexCoupling(spider, mounting.drive(), mounting.driven(), method, duty, catalog);
    }

    private static Candidate.Identity identity(
            String name, Spiders.Size size, Spiders.Kind kind, @Nullable String material) {
        return new Candidate.Identity(
                size.size(), "", name, Answers.of(Spiders.FIELD, kind.spider(), Hubs.MATERIAL, material));
    }
}
