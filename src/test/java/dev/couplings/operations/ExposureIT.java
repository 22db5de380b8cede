package dev.couplings.operations;

import static dev.couplings.operations.Trade.ok;
import static org.assertj.core.api.Assertions.assertThat;

import dev.couplings.testing.Browsing;
import dev.couplings.testing.Mailbox;
import dev.couplings.testing.ReadPdf;
import dev.couplings.testing.Staff;
import io.restassured.response.Response;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a replica behind TLS shows to the world. */
@OnTheSite
@Tag("packaged")
class ExposureIT {
    private final Trade trade;
    private final Trade measured;

    ExposureIT(Site site) {
        trade = new Trade(site.first);
        measured = new Trade(site.second);
    }

    @ParameterizedTest
    @CsvSource({
        "/, 200",
        "/site.css, 200",
        "/login, 200",
        "/sales, 303",
        "/q/openapi, 200",
        "/api/v1/quotes/1, 401",
        "/api/v1/selections/spidex, 422",
        "/select/spidex/datasheet.pdf, 422",
        "/no/such/page, 404"
    })
    void everyKindOfAnswerHasTheHeadersAndNoTrace(String path, int status) {
        Response answer = trade.visitor().request().get(path);
        assertThat(answer.statusCode()).isEqualTo(status);
        assertThat(answer.header("Content-Security-Policy"))
                .contains("default-src 'self'", "frame-ancestors 'none'")
                .doesNotContain("unsafe");
        assertThat(answer.header("Strict-Transport-Security")).isEqualTo("max-age=31536000");
        assertThat(answer.header("X-Content-Type-Options")).isEqualTo("nosniff");
        assertThat(answer.header("Referrer-Policy")).isEqualTo("same-origin");
        assertThat(answer.asString()).doesNotContain("Exception", "at dev.couplings");
    }

    @Test
    void everyCookieIsSecureHttpOnlyAndSameSite() {
        Browsing visitor = trade.visitor();
        String csrf = visitor.csrfToken();
        List<Response> answers = List.of(
                trade.get("/login?lang=de&units=us"),
                visitor.form(Map.of("csrf", csrf, "name", "admin", "password", Staff.PASSWORD))
                        .post("/login"),
                visitor.form(Map.of("csrf", csrf, "family", "spidex", "query", Trade.PUMP))
                        .post("/enquiry/add"));
        assertThat(answers)
                .allSatisfy(answer -> assertThat(answer.headers().getValues("Set-Cookie"))
                        .isNotEmpty()
                        .allSatisfy(cookie -> assertThat(cookie)
                                .matches("(__Host-[\\w-]+|lang|units)=.*")
                                .containsIgnoringCase("; Secure")
                                .containsIgnoringCase("; HttpOnly")
                                .containsIgnoringCase("; SameSite=Lax")));
    }

    @Test
    void linksInMailAndPdfsIgnoreTheHostHeader() throws IOException {
        String claimed = "elsewhere.invalid";
        Browsing visitor = trade.visitor().with("Host", claimed).with("X-Forwarded-Host", claimed);
        try (ReadPdf sheet = new ReadPdf(
                ok(visitor.get("/select/spidex/datasheet.pdf?" + Trade.PUMP)).asByteArray())) {
            assertThat(sheet.links()).isNotEmpty().allMatch(link -> link.startsWith(Site.PUBLIC + "/"));
        }
        String email = Trade.newMailAddress();
        ok(visitor.with("Authorization", "Bearer " + Staff.TOKEN)
                .post(Trade.QUOTES + "/" + trade.draft(email) + "/issue", Map.of()));
        assertThat(Mailbox.await(email).body())
                .contains(Site.PUBLIC + "/quote/")
                .doesNotContain(claimed);
    }

    @Test
    void metricsNeedTheirTokenAndAreOffWithoutOne() {
        assertThat(metrics(trade, Site.METRICS_TOKEN).statusCode()).isEqualTo(404);
        assertThat(measured.get("/q/metrics").statusCode()).isEqualTo(401);
        assertThat(measured.get("/q/metrics/prometheus").statusCode()).isEqualTo(401);
        assertThat(metrics(measured, Staff.TOKEN).statusCode()).isEqualTo(401);
    }

    @Test
    void metricsCountRequestsWithoutRepeatingTheirPaths() {
        for (String path : List.of("/api/v1/order-codes/typed-1", "/api/v1/order-codes/typed-2", "/typed-3")) {
            measured.get(path);
        }
        assertThat(ok(metrics(measured, Site.METRICS_TOKEN)).asString())
                .contains("http_server_requests_seconds_count{route=\"/api/v1/order-codes\",status=\"404\"} 2.0\n")
                .contains("couplings_catalog_release " + measured.liveRelease() + ".0")
                .contains("jvm_memory_used_bytes", "couplings_files_waiting")
                .doesNotContain("typed");
    }

    private static Response metrics(Trade replica, String token) {
        return replica.visitor().with("Authorization", "Bearer " + token).get("/q/metrics");
    }
}
