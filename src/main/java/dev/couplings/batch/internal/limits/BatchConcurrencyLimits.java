package dev.couplings.batch.internal.limits;

import dev.couplings.batch.BatchConfig;
import dev.couplings.platform.limits.internal.ConcurrencyLimit;
import jakarta.inject.Singleton;

/** The batches' two concurrency limits. Datasheets take minutes, so they have their own and hold up no upload. */
@Singleton
public class BatchConcurrencyLimits {
    private static final int MOST_WAITING = 16;

    public final ConcurrencyLimit spreadsheets;
    final ConcurrencyLimit datasheets;

    BatchConcurrencyLimits(BatchConfig config) {
        spreadsheets = new ConcurrencyLimit(config.atOnce(), MOST_WAITING, config.patience());
        datasheets = new ConcurrencyLimit(config.atOnce(), MOST_WAITING, config.patience());
    }
}
