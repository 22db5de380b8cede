package dev.couplings.family.cv;

import dev.couplings.text.Text;
import java.util.Locale;

/** The two kinds of joint. A plunging joint takes up changes of length; a fixed joint does not, and bends further. */
enum JointKind {
    FIXED,
    PLUNGING;

    static JointKind of(String id) {
        return valueOf(id.toUpperCase(Locale.ROOT));
    }

    String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    Text label() {
        return Text.of("cv.joint." + id());
    }
}
