package dev.couplings.family.cv;

import dev.couplings.catalog.Figure;
import dev.couplings.catalog.Snapshot;
import dev.couplings.text.Text;
import java.util.List;
import java.util.Objects;

/** One end of a shaft. The joint's size is its own, which is not always the shaft's. */
record ShaftEnd(
        JointKind joint, String size, Figure maxAngleDeg, JointConnection connection, List<Screws.Screw> screws) {

    static ShaftEnd of(Shafts.Shaft shaft, JointKind joint, String connection, Snapshot catalog) {
        Shafts.Dimensions row = catalog.get(Shafts.DIMENSIONS, shaft.sheet(), shaft.size());
        boolean fixed = joint == JointKind.FIXED;
        return new ShaftEnd(
                joint,
                fixed ? shaft.size() : Objects.requireNonNullElse(shaft.plungingJointSize(), shaft.size()),
                Objects.requireNonNull(fixed ? shaft.fixedMaxAngleDeg() : shaft.plungingMaxAngleDeg()),
                connection.equals("disc") ? DiscJoint.of(shaft, row, catalog) : FlangeJoint.of(row),
                catalog.where(Screws.SCREWS, shaft.type(), shaft.size()).stream()
                        .filter(screw -> screw.connection().equals(connection))
                        .toList());
    }

    Text name() {
        return Text.of("cv.joint.sized", joint.label(), Text.plain(size));
    }
}
