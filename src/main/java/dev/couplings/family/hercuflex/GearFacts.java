package dev.couplings.family.hercuflex;

import dev.couplings.catalog.Figure;
import dev.couplings.catalog.Snapshot;
import dev.couplings.family.steel.InchThread;
import dev.couplings.sizing.Details;
import dev.couplings.sizing.Duty;
import dev.couplings.sizing.Fact;
import dev.couplings.sizing.Side;
import dev.couplings.text.Text;
import dev.couplings.text.Unit;

/** The technical data of a standard coupling's hubs, sleeve, bolts and grease. */
record GearFacts(GearDesign design, Duty duty, Snapshot catalog) {

    void addTo(Details.Builder details, GearMethod.LimitRow limits) {
        GearModel model = design.model();
        Figure rough = model.hub().rsbMm();
        details.fact(Fact.of(
                        "hercuflex.fact.rough-bore",
                        rough == null ? Text.of("hercuflex.fact.solid") : rough.in(Unit.MM)))
                .fact(Fact.of("hercuflex.fact.universal-hub", model.hub().ltb1Mm(), Unit.MM))
                .fact(Fact.of("hercuflex.fact.mesh-distance", model.row().tsMm(), Unit.MM));
        if (model.row() instanceof GearTables.CxRow cx) {
            details.fact(Fact.of("hercuflex.fact.sleeve", cx.lsMm(), Unit.MM));
        }
        GearParts.BoltRow bolts = design.bolts(catalog);
        if (bolts != null) {
            details.fact(Fact.of(
                            "hercuflex.fact.half-sleeve",
                            catalog.get(GearParts.SLEEVES, model.size()).lsMm(),
                            Unit.MM))
                    .fact(Fact.of(
                            "hercuflex.fact.bolts",
                            Text.of(
                                    "hercuflex.fact.bolts.value",
                                    bolts.boltCount().in(Unit.NONE),
                                    Text.plain(bolts.thread()),
                                    bolts.lengthMm().in(Unit.MM),
                                    bolts.boltCircleMm().in(Unit.MM))));
        }
        addPullerHoles(details);
        GearParts.GreaseRow grade = catalog.find(GearParts.GREASE, "nlgi-grade");
        Text range = Text.of(
                "text.range", limits.minC().in(Unit.CELSIUS), limits.maxC().in(Unit.CELSIUS));
        details.fact(Fact.of(
                "hercuflex.fact.grease",
                grade == null ? range : Text.of("hercuflex.fact.grease.value", Text.wording(grade.valueEn()), range)));
    }

    private void addPullerHoles(Details.Builder details) {
        GearParts.PullerHoles holes =
                catalog.find(GearParts.PULLER_HOLES, design.model().size());
        if (holes == null || holes.thread() == null || holes.boltCircleIn() == null || holes.depthIn() == null) {
            return;
        }
        Figure circle = holes.boltCircleIn().times(Unit.Definitions.MM_PER_INCH);
        Figure depth = holes.depthIn().times(Unit.Definitions.MM_PER_INCH);
        details.fact(Fact.of(
                "hercuflex.fact.puller",
                Text.of(
                        "hercuflex.fact.puller.value",
                        Text.plain(holes.thread()),
                        depth.in(Unit.MM),
                        circle.in(Unit.MM))));
        double widestBore = Math.max(
                duty.bore(Side.DRIVE).drawnDiameterMm(), duty.bore(Side.DRIVEN).drawnDiameterMm());
        if (widestBore > circle.value() - InchThread.diameterMm(holes.thread())) {
            details.note(Text.of("hercuflex.note.puller"));
        }
    }
}
