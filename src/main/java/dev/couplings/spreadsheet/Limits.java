package dev.couplings.spreadsheet;

/** What one upload may hold. Together these keep the reading of any file inside a 256 MB heap. */
public final class Limits {
    public static final int MB = 1024 * 1024;

    public static final int UPLOAD_BYTES = 20 * MB;
    public static final int UNPACKED_BYTES = 100 * MB;
    /** Files in a ZIP or a folder, and parts of an XLSX. */
    public static final int FILES = 2000;

    /** Filled rows. */
    public static final int ROWS = 200_000;
    /** Of a CSV file, empty ones included: as many as Excel saves when a whole column is formatted. */
    public static final int LINES = 1_048_576;
    /** For {@link Layout#atMost}. */
    public static final int BATCH_ROWS = 10_000;
    /** Counted in each row up to its last filled cell. */
    public static final int CELLS = 1_000_000;

    public static final int CHARACTERS = 20_000_000;
    /** Excel's own limit. */
    public static final int CELL_CHARACTERS = 32_767;
    /** The header is among this many filled rows at the top. */
    public static final int HEADER_ROWS = 50;

    private Limits() {}
}
