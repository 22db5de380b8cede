package dev.couplings.sales.quotes.content;

import java.util.Locale;

/** Writes quote numbers: Q-2026-0001, and for its revisions Q-2026-0001-A, -B … -Z, -AA. */
public final class QuoteNumbers {
    private static final int LETTERS = 26;

    private QuoteNumbers() {}

    public static String of(int year, int serial) {
        return String.format(Locale.ROOT, "Q-%d-%04d", year, serial);
    }

    public static String revised(String number, int revision) {
        StringBuilder letters = new StringBuilder();
        for (int rest = revision; rest > 0; rest = (rest - 1) / LETTERS) {
            letters.insert(0, (char) ('A' + (rest - 1) % LETTERS));
        }
        return revision == 0 ? number : number + "-" + letters;
    }
}
