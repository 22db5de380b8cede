package dev.couplings.family.cv;

import dev.couplings.catalog.Figure;
import dev.couplings.catalog.Snapshot;
import dev.couplings.sizing.Details;
import dev.couplings.sizing.Duty;
import dev.couplings.sizing.Fact;
import dev.couplings.sizing.Load;
import dev.couplings.sizing.Measure;
import dev.couplings.sizing.Side;
import dev.couplings.sizing.Source;
import dev.couplings.sizing.Working;
import dev.couplings.sizing.internal.PeakLoad;
import dev.couplings.text.Text;
import dev.couplings.text.Unit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** All that is shown of a complete shaft beyond its checks. */
record ShaftDetails(DriveShaft shaft) {

    Details build() {
        Details.Builder details = new Details.Builder().calculation(calculation());
        shaft.service().vibration().describe(details, shaft.spring());
        measures(details);
        facts(details);
        parts(details);
        notes(details);
        return details.chart(shaft.whirling().chart()).build(ShaftOutline.of(shaft));
    }

    private List<Working> calculation() {
        ShaftDuty service = shaft.service();
        Load load = service.duty().load();
        ShockFactor ks = service.ks();
        List<Working> lines = new ArrayList<>();
        if (load != null && ks != null) {
            double wanted = JointLife.wantedHours(service);
            Figure kl = Diagrams.kl(wanted, service.catalog());
            lines.add(load.working(service.source(ShockFactor.APPLICATIONS.entries())));
            lines.add(ks.working());
            lines.addAll(PeakLoad.calculation(service.duty()));
            lines.add(Working.of(
                    "cv.working.kl",
                    Diagrams.source(kl, Diagrams.KL, service.catalog()),
                    Unit.HOURS.of(wanted),
                    kl.in(Unit.NONE)));
            for (JointLife life : shaft.lives()) {
                JointAngle angle = life.joint().angle();
                lines.add(new Working(
                        Text.of("cv.working.angle", life.joint().side().label()), angle.origin(), angle.source()));
                lines.addAll(life.calculation(ks.value(), service));
            }
        }
        List<String> standIns = shaft.lives().stream()
                .flatMap(life -> life.standIns().stream())
                .distinct()
                .toList();
        if (!standIns.isEmpty()) {
            Text formulas = new Text.Listing(
                    standIns.stream()
                            .map(symbol -> Text.of("cv.working.stand-in." + symbol))
                            .toList(),
                    " ");
            lines.add(new Working(Text.of("cv.working.stand-in"), formulas, Source.RULING));
        }
        lines.add(shaft.whirling().working());
        return lines;
    }

    private void measures(Details.Builder details) {
        ShaftLength span = shaft.span();
        ShaftModel model = shaft.model();
        Shafts.Shaft row = model.shaft();

        Figure angle = Stream.of(model.first(), model.second())
                .map(ShaftEnd::maxAngleDeg)
                .min(Comparator.comparingDouble(Figure::value))
                .orElseThrow();
        double lastingDeg = Math.min(
                angle.value(), shaft.service().limits().maxContinuousAngleDeg().value());
        details.measure(Measure.PEAK_TORQUE, row.staticTorqueNm())
                .measure(Measure.MAX_SPEED, shaft.whirling().greatestRpm(span.lengthMm()))
                .measure(Measure.CRITICAL_SPEED, shaft.whirling().criticalRpm())
                .measure(Measure.DIAMETER, model.diameterMm())
                .measure(Measure.LENGTH, Figure.of(span.lengthMm()))
                .measure(Measure.MASS, row.massKg().plus(row.addedMassKg().times(shaft.addedSteps())))
                .measure(Measure.INERTIA, shaft.inertiaKgm2())
                .measure(Measure.AXIAL, Objects.requireNonNullElse(model.plungeMm(), Figure.of(span.travelMm())))
                .measure(Measure.ANGULAR, angle)
                .measure(Measure.RADIAL, angle.derive(span.centresMm() * Math.sin(Math.toRadians(lastingDeg))));
        shaft.shorterLife()
                .ifPresent(life ->
                        details.measure(Measure.LIFE, life.hours()).measure(Measure.RATED_TORQUE, life.allowedNm()));
    }

    private void facts(Details.Builder details) {
        ShaftModel model = shaft.model();
        Shafts.Shaft row = model.shaft();
        Snapshot catalog = shaft.service().catalog();
        Figure wall = row.wallMm();
        details.fact(
                        wall == null
                                ? Fact.of("cv.fact.bar", model.outerMm(), Unit.MM)
                                : Fact.of(
                                        "cv.fact.tube",
                                        Text.of(
                                                "cv.fact.tube.value",
                                                model.outerMm().in(Unit.MM),
                                                wall.in(Unit.MM))))
                .fact(Fact.of("cv.fact.least-length", row.minLengthMm(), Unit.MM));
        if (model.slip()) {
            details.fact(Fact.of("cv.fact.travels", shaft.span().preferred()));
        }
        for (FittedJoint joint : shaft.joints()) {
            details.fact(new Fact(
                    joint.side().label(),
                    Text.of(
                            "cv.fact.joint",
                            joint.end().name(),
                            joint.end().maxAngleDeg().in(Unit.DEGREE))));
        }
        shaft.joints().stream()
                .map(joint -> joint.end().connection().fact())
                .distinct()
                .forEach(details::fact);
        Screws.tightening(catalog.where(Screws.SCREWS, row.type(), row.size()), catalog)
                .forEach(details::fact);
        details.fact(Fact.of("cv.fact.parts", Text.plainList(Parts.codesOnSheet(row, catalog))));
    }

    private void parts(Details.Builder details) {
        Duty duty = shaft.service().duty();
        Snapshot catalog = shaft.service().catalog();
        details.order(ShaftCode.orderLine(shaft.span()));
        for (FittedJoint joint : shaft.joints()) {
            int holes = joint.end().connection().boltCircle().holes();
            joint.end().screws().forEach(screw -> details.order(screw.orderLine(holes)));
        }
        List<CompanionFlanges.Flange> flanges = Stream.of(Side.values())
                .flatMap(side -> Stream.ofNullable(CompanionFlanges.chosen(side, duty, catalog)))
                .toList();
        flanges.forEach(flange -> details.order(flange.orderLine()));
        flanges.stream().distinct().forEach(flange -> details.fact(flange.fact()));
        if (!flanges.isEmpty()) {
            details.note(Text.of("cv.note.companion"));
        }
        String part = duty.choice(Parts.FIELD);
        if (part != null) {
            details.order(Parts.get(part, catalog).orderLine(catalog));
        }
    }

    private void notes(Details.Builder details) {
        ShaftLength span = shaft.span();
        if (span.wantedMm() < span.lengthMm()) {
            details.note(Text.of("cv.note.too-short", Unit.MM.of(span.lengthMm())));
        }
        if (shaft.model().slip()) {
            details.note(Text.of(
                    "cv.note.slip", Unit.MM.of(span.lengthMm()), Unit.MM.of(span.lengthMm() + span.travelMm())));
        }

        details.note(Text.of("cv.note.maxima"))
                .note(Text.of("cv.note.drawing"))
                .fitting(Text.of("cv.fitting.handling"))
                .fitting(Text.of("cv.fitting.screws"))
                .fitting(Text.of(shaft.model().slip() ? "cv.fitting.slip" : "cv.fitting.plunge"))
                .fitting(Text.of("cv.fitting.care"))
                .fitting(Text.of("sizing.fitting.guard"));
    }
}
