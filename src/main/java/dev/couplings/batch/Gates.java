package dev.couplings.batch;

import dev.couplings.platform.limits.internal.ConcurrencyLimit;
import jakarta.inject.Singleton;

/** The batches' two concurrency limits. Datasheets take minutes, so they have their own and hold up no upload. */
@Singleton
class Gates {
    private static final int MOST_WAITING = 16;

    final ConcurrencyLimit spreadsheets;
    final ConcurrencyLimit datasheets;

    Gates(BatchConfig config) {
        spreadsheets = new ConcurrencyLimit(config.atOnce(), MOST_WAITING, config.patience());
        datasheets = new ConcurrencyLimit(config.atOnce(), MOST_WAITING, config.patience());
    }
}
