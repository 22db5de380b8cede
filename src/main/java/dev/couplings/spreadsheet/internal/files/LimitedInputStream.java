package dev.couplings.spreadsheet.internal.files;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Fails once too much is read at a stretch. Parsers hold a whole row or token in memory, however long it is. */
public final class LimitedInputStream extends FilterInputStream {
    private final long mostBytes;
    private long taken;

    public static final class LimitExceededException extends IOException {}

    public LimitedInputStream(InputStream in, long mostBytes) {
        super(in);
        this.mostBytes = mostBytes;
    }

    public void restart() {
        taken = 0;
    }

    @Override
    public int read() throws IOException {
        int next = in.read();
        count(next < 0 ? 0 : 1);
        return next;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int read = in.read(into, offset, length);
        count(Math.max(read, 0));
        return read;
    }

    private void count(int bytes) throws LimitExceededException {
        taken += bytes;
        if (taken > mostBytes) {
            throw new LimitExceededException();
        }
    }
}
