package dev.couplings.spreadsheet;

import dev.couplings.text.Text;
import dev.couplings.text.Unit;
import dev.couplings.text.Words;

/** A file or a sheet that cannot be read at all. What is wrong with one row only is a {@link Fault}. */
public final class Unreadable extends Exception {
    private final transient Text reason;

    public Unreadable(Text reason) {
        super(Words.ENGLISH.say(reason));
        this.reason = reason;
    }

    public static Unreadable past(String key, int limit) {
        return new Unreadable(Text.of(key, Unit.NONE.of(limit)));
    }

    public static Unreadable damaged(Exception cause) {
        Unreadable damaged = damaged();
        damaged.initCause(cause);
        return damaged;
    }

    public static Unreadable damaged() {
        return new Unreadable(Text.of("sheet.damaged"));
    }

    public Text reason() {
        return reason;
    }
}
