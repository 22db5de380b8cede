package dev.couplings.text;

/** The units that figures are held in, each with what US customary units show in its place. */
public enum Unit {
    NONE(3),
    PERCENT(0),
    KW(3, Definitions.KW_PER_HP, 2),
    NM(2, Definitions.NM_PER_LBF_INCH, 1),
    RPM(0),
    MM(3, Definitions.MM_PER_INCH, 3),
    /** A size that is named in millimetres the world over, such as a metric bore. */
    NOMINAL_MM(3),
    DEGREE(2),
    CELSIUS(1, 5.0 / 9, 1),
    KG(2, Definitions.KG_PER_POUND, 2),
    KGM2(4, Definitions.KG_PER_POUND * Definitions.M_PER_INCH * Definitions.M_PER_INCH, 2),
    NM_PER_RAD(0, Definitions.NM_PER_LBF_INCH, 0),
    N_PER_MM(0, Definitions.N_PER_LBF / Definitions.MM_PER_INCH, 0),
    HZ(1),
    KN(2, Definitions.N_PER_LBF / 1000, 0),
    HOURS(0),
    PER_HOUR(0),
    LITRE(3),
    MPA(0, Definitions.N_PER_LBF / (Definitions.MM_PER_INCH * Definitions.MM_PER_INCH), 0),
    M_PER_S(1, 12 * Definitions.M_PER_INCH, 0);

    /** Exact, by the units' definitions. */
    public static final class Definitions {
        public static final double MM_PER_INCH = 25.4;
        public static final double M_PER_INCH = MM_PER_INCH / 1000;
        public static final double KG_PER_POUND = 0.45359237;
        public static final double N_PER_LBF = KG_PER_POUND * 9.80665;
        public static final double NM_PER_LBF_INCH = N_PER_LBF * M_PER_INCH;
        public static final double KW_PER_HP = 550 * 12 * NM_PER_LBF_INCH / 1000;

        private Definitions() {}
    }

    private final int decimals;
    private final double perUsUnit;
    private final int usDecimals;
    private final String symbolKey = "unit." + name();
    private final String usSymbolKey = symbolKey + ".us";

    Unit(int decimals) {
        this(decimals, 1, decimals);
    }

    Unit(int decimals, double perUsUnit, int usDecimals) {
        this.decimals = decimals;
        this.perUsUnit = perUsUnit;
        this.usDecimals = usDecimals;
    }

    public Quantity of(double value) {
        return new Quantity(value, this, null);
    }

    public double toUs(double value) {
        return value / perUsUnit + (this == CELSIUS ? 32 : 0);
    }

    public double fromUs(double value) {
        return (value - (this == CELSIUS ? 32 : 0)) * perUsUnit;
    }

    public boolean differsInUs() {
        return perUsUnit != 1;
    }

    int decimals(boolean us) {
        return us ? usDecimals : decimals;
    }

    String symbolKey(boolean us) {
        return us && differsInUs() ? usSymbolKey : symbolKey;
    }
}
