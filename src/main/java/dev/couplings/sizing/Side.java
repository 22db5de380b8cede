package dev.couplings.sizing;

import dev.couplings.sizing.input.Field;
import dev.couplings.text.Text;

/** The drive side or the driven side of a coupling. */
public enum Side {
    DRIVE("drive"),
    DRIVEN("driven");

    private final String id;

    Side(String id) {
        this.id = id;
    }

    public String id() {
        return id;
    }

    public Text label() {
        return Text.of("sizing.side." + id);
    }

    /** The key of the check of its bore. */
    public String boreCheck() {
        return this == DRIVE ? "check.drive-bore" : "check.driven-bore";
    }

    public Field.Shaft shaft() {
        return this == DRIVE ? Fields.DRIVE_SHAFT : Fields.DRIVEN_SHAFT;
    }

    public Field.Numeric shaftLength() {
        return this == DRIVE ? Fields.DRIVE_SHAFT_LENGTH : Fields.DRIVEN_SHAFT_LENGTH;
    }
}
