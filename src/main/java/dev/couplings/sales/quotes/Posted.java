package dev.couplings.sales.quotes;

import dev.couplings.platform.web.Html;
import dev.couplings.sales.customers.Typed;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.Map;

/** Helpers for the quotes' posted forms. */
public final class Posted {
    private Posted() {}

    public static Map<String, String> values(MultivaluedMap<String, String> form) {
        return Typed.of(form).values();
    }

    /** A page with prices and names, which no cache and no search engine is to keep. */
    public static Response answer(int status, TemplateInstance page) {
        return Html.of(status, page)
                .header("Cache-Control", "no-store")
                .header("X-Robots-Tag", "noindex")
                .build();
    }
}
