package dev.couplings.platform.web;

import dev.couplings.platform.BaseUrl;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Tells browsers to stay with TLS, where the public address has it. Other hosts of the domain are not ours to bind. */
@Singleton
class StrictTransportHeader {
    private static final CharSequence HEADER = HttpHeaders.createOptimized("Strict-Transport-Security");
    private static final CharSequence ONE_YEAR = HttpHeaders.createOptimized("max-age=31536000");

    void announce(@Observes Router router, BaseUrl baseUrl) {
        if (baseUrl.secure()) {
            router.route().order(Integer.MIN_VALUE).handler(request -> {
                request.response().putHeader(HEADER, ONE_YEAR);
                request.next();
            });
        }
    }
}
