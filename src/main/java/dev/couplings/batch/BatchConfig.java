package dev.couplings.batch;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;

/** The settings of batches. */
@ConfigMapping(prefix = "couplings.batch")
public interface BatchConfig {

    /** Spreadsheets that one replica reads or writes at once; and, apart from them, ZIPs of datasheets. */
    @WithDefault("2")
    int atOnce();

    /** How long a request waits for its turn before it is refused. */
    @WithDefault("5s")
    Duration patience();

    /** After this long, a request that has its turn is cut off. */
    @WithDefault("10m")
    Duration longestTurn();

    /** Unfinished batches, on all replicas together. */
    @WithDefault("20")
    int mostWaiting();

    /** Uploads on the page from one address; and, apart from them, its ZIPs of datasheets. */
    @WithDefault("30")
    int perHour();

    @WithDefault("7")
    int keepDays();
}
