package dev.couplings.sizing.internal;

/** The ids by which code finds a check that a family made. An id is the last segment of the check's message key. */
public final class CheckIds {
    public static final String TORQUE = "torque";
    public static final String LIFE = "life";
    public static final String SPEED = "speed";
    public static final String TEMPERATURE = "temperature";
    public static final String SHAFT_GAP = "shaft-gap";
    public static final String SPAN = "span";
    public static final String DRIVE_BORE = "drive-bore";
    public static final String DRIVEN_BORE = "driven-bore";
    public static final String DRIVE_KEY = "drive-key";
    public static final String DRIVEN_KEY = "driven-key";
    public static final String AXIAL = "axial";
    public static final String RADIAL = "radial";
    public static final String ANGULAR = "angular";
    public static final String MISALIGNMENT = "misalignment";
    public static final String MOUNTING_PLATE = "mounting-plate";
    public static final String POSITION = "position";
    public static final String TRAVEL = "travel";

    private CheckIds() {}
}
