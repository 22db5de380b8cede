package dev.couplings.family.cv;

import dev.couplings.catalog.Figure;
import dev.couplings.sizing.Source;
import dev.couplings.sizing.Working;
import dev.couplings.text.Text;
import dev.couplings.text.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * The life of one joint: MG = TN · KB · KL · KS and L = (MGel / MG)³ · LS in each stage, and 1 / L = Σ share / L.
 *
 * @param requiredNm MG; for a duty cycle, the MG that would give the same life at the rated speed
 * @param allowedNm MGel at the rated speed
 */
record JointLife(FittedJoint joint, List<InStage> stages, Figure requiredNm, Figure allowedNm, Figure hours) {

    record InStage(DutyCycleStage stage, Figure kb, Figure kl, Figure mgNm, Figure mgelNm, Figure hours) {}

    static JointLife of(FittedJoint joint, DutyCycleStage rated, Figure ks, ShaftDuty service) {
        double wanted = wantedHours(service);
        Figure exponent = service.limits().lifeExponent();
        Figure kl = Diagrams.kl(wanted, service.catalog());
        List<InStage> stages = new ArrayList<>();
        Figure wearPerHour = Figure.of(0);
        for (DutyCycleStage stage : service.cycle().isEmpty() ? List.of(rated) : service.cycle()) {
            Figure kb = Diagrams.kb(joint.angleDeg(stage), service.catalog());
            Figure mg = kb.times(kl).times(ks).times(stage.torqueNm());
            Figure mgel = Diagrams.mgel(joint.end(), stage.speedRpm(), service.catalog());
            Figure hours = mgel.derive(Math.pow(mgel.value() / mg.value(), exponent.value()) * wanted, mg, exponent);
            stages.add(new InStage(stage, kb, kl, mg, mgel, hours));
            wearPerHour = wearPerHour.plus(Figure.of(stage.sharePercent() / 100).over(hours));
        }
        Figure hours = Figure.of(1).over(wearPerHour);
        Figure allowed = Diagrams.mgel(joint.end(), rated.speedRpm(), service.catalog());
        Figure required = service.cycle().isEmpty()
                ? stages.get(0).mgNm()
                : hours.derive(allowed.value() * Math.pow(wanted / hours.value(), 1 / exponent.value()), allowed);
        return new JointLife(joint, stages, required, allowed, hours);
    }

    /** The symbols of the diagrams for which a formula stood in. */
    List<String> standIns() {
        List<String> symbols = new ArrayList<>();
        if (stages.stream().map(InStage::kb).anyMatch(Diagrams::standsIn)) {
            symbols.add("KB");
        }
        if (stages.stream().map(InStage::kl).anyMatch(Diagrams::standsIn)) {
            symbols.add("KL");
        }
        if (stages.stream().map(InStage::mgelNm).anyMatch(Diagrams::standsIn)) {
            symbols.add("MGel");
        }
        return symbols;
    }

    static double wantedHours(ShaftDuty service) {
        return Objects.requireNonNull(service.duty().number(CvQuestions.LIFE), "a sized duty has a wanted life");
    }

    boolean restsOnAnAssumedAngle() {
        return joint.angle().assumed()
                && stages.stream().anyMatch(each -> each.stage().angleDeg(joint.side()) == null);
    }

    List<Working> calculation(Figure ks, ShaftDuty service) {
        Source method = service.source(Diagrams.MGEL);
        Text side = joint.side().label();
        List<Working> lines = new ArrayList<>();
        if (service.cycle().isEmpty()) {
            InStage only = stages.get(0);
            lines.add(line(
                    "mg",
                    side,
                    Diagrams.source(only.kb(), Diagrams.KB, service.catalog()),
                    Unit.NM.of(only.stage().torqueNm()),
                    only.kb().in(Unit.NONE),
                    only.kl().in(Unit.NONE),
                    ks.in(Unit.NONE),
                    only.mgNm().in(Unit.NM)));
            lines.add(line(
                    "life",
                    side,
                    Diagrams.source(only.mgelNm(), Diagrams.MGEL, service.catalog()),
                    only.mgelNm().in(Unit.NM),
                    only.mgNm().in(Unit.NM),
                    service.limits().lifeExponent().in(Unit.NONE),
                    Unit.HOURS.of(wantedHours(service)),
                    hours.in(Unit.HOURS)));
            return lines;
        }
        for (InStage each : stages) {
            lines.add(line(
                    "stage",
                    Text.of(
                            "cv.working.in-stage",
                            side,
                            Unit.NONE.of(each.stage().number())),
                    Diagrams.source(each.mgelNm(), Diagrams.MGEL, service.catalog()),
                    Unit.DEGREE.of(joint.angleDeg(each.stage())),
                    each.mgNm().in(Unit.NM),
                    each.mgelNm().in(Unit.NM),
                    each.hours().in(Unit.HOURS)));
        }
        lines.add(line("cycle", side, method.byRuling(), hours.in(Unit.HOURS), requiredNm.in(Unit.NM)));
        return lines;
    }

    private static Working line(String id, Text where, Source source, Text... arguments) {
        String key = "cv.working." + id;
        return new Working(Text.of(key, where), Text.of(key + ".formula", arguments), source);
    }
}
