package dev.couplings.sizing;

import dev.couplings.text.Text;
import dev.couplings.text.Unit;

/** The values that can be compared across families. The id is the name in the API. */
public enum Measure {
    RATED_TORQUE("ratedTorqueNm", Unit.NM),
    PEAK_TORQUE("maxTorqueNm", Unit.NM),
    MAX_SPEED("maxSpeedRpm", Unit.RPM),
    DIAMETER("diameterMm", Unit.MM),
    LENGTH("lengthMm", Unit.MM),
    GAP("gapMm", Unit.MM),
    MAX_BORE("maxBoreMm", Unit.MM),
    MASS("massKg", Unit.KG),
    INERTIA("inertiaKgm2", Unit.KGM2),
    STIFFNESS("stiffnessNmPerRad", Unit.NM_PER_RAD),
    AXIAL("permittedAxialMm", Unit.MM),
    RADIAL("permittedRadialMm", Unit.MM),
    ANGULAR("permittedAngularDeg", Unit.DEGREE),
    NATURAL_FREQUENCY("naturalFrequencyHz", Unit.HZ),
    RESONANCE("resonanceRpm", Unit.RPM),
    CRITICAL_SPEED("criticalSpeedRpm", Unit.RPM),
    LIFE("lifeHours", Unit.HOURS);

    private final String id;
    private final String labelKey;
    private final Unit unit;

    Measure(String id, Unit unit) {
        this.id = id;
        this.labelKey = "sizing.measure." + id;
        this.unit = unit;
    }

    public String id() {
        return id;
    }

    public Unit unit() {
        return unit;
    }

    public Text label() {
        return Text.of(labelKey);
    }
}
