package dev.couplings.releases.internal.watch;

import dev.couplings.releases.Releases;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.binder.MeterBinder;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/**
 * Reports the live release to the health check and the metrics. A replica listens only once it holds a release, and
 * from then on it is ready. Both routes tell which release.
 */
@Readiness
@Singleton
class LiveReleaseWatch implements HealthCheck {
    private final Releases releases;

    LiveReleaseWatch(Releases releases) {
        this.releases = releases;
    }

    @Override
    public HealthCheckResponse call() {
        return HealthCheckResponse.named("catalogue")
                .up()
                .withData("release", releases.live().release())
                .build();
    }

    @Produces
    MeterBinder gauge() {
        return registry -> Gauge.builder(
                        "couplings.catalog.release", () -> releases.live().release())
                .description("The live release on this replica")
                .register(registry);
    }
}
