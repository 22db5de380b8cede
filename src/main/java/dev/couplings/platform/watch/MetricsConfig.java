package dev.couplings.platform.watch;

import io.smallrye.config.ConfigMapping;
import java.util.Optional;

/** The settings of the metrics route. */
@ConfigMapping(prefix = "couplings.metrics")
public interface MetricsConfig {
    /** The bearer token that Prometheus sends. Without one nothing is measured, and there is no route. */
    Optional<String> token();
}
