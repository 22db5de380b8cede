package dev.couplings.staff;

import static org.assertj.core.api.Assertions.assertThat;

import dev.couplings.testing.Browsing;
import dev.couplings.testing.PackagedApp;
import dev.couplings.testing.Staff;
import io.restassured.response.Response;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged application with no settings: its first start, a second replica, an outage, and a lost password. */
@Tag("packaged")
class OperatorIT {
    private static final Pattern PRINTED = Pattern.compile("shown only once: (\\S+)");

    @TempDir
    static Path home;

    private static String refusedStart;
    private static PackagedApp app;
    private static String password;

    @BeforeAll
    static void startOnABusyPortAndThenOnAFreeOne() throws IOException {
        try (ServerSocket busy = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                PackagedApp refused =
                        PackagedApp.launch(home, Map.of("QUARKUS_HTTP_PORT", String.valueOf(busy.getLocalPort())))) {
            refused.awaitExit();
            refusedStart = refused.output();
        }
        app = PackagedApp.start(home);
        password = printed(app.output()).get(0);
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    @Test
    void theRandomPasswordIsPrintedByTheFirstStartThatListens() {
        assertThat(refusedStart).contains("in use");
        assertThat(printed(refusedStart)).isEmpty();
        assertThat(printed(app.output())).singleElement().asString().hasSize(20);
        admin().get("/admin").then().statusCode(200);
    }

    @Test
    void withNoMailServerALetterStaysUnsentAndReadable() throws Exception {
        sql("insert into mail_letter (recipient, subject, body, created_at, attempts, due_at)"
                + " values ('buyer@example.com', 'Kept', 'Dear buyer', now(), 0, now())");
        Browsing admin = admin();
        Document list = admin.page("/sales/outbox");
        assertThat(list.text()).contains("No mail server is set up");
        Document letter = admin.page(list.select("tbody a").attr("href"));
        assertThat(letter.select(".badge, .letter").eachText()).containsExactly("Not sent", "Dear buyer");
    }

    @Test
    void whileTheDatabaseIsAwayFormsComeBackAndSelectionGoesOn() throws Exception {
        Browsing admin = admin();
        Map<String, String> typed = Map.of("label", "Žďár <ERP>", "account", "admin");
        sql("alter role couplings connection limit 0");
        try {
            sql("select pg_terminate_backend(pid, 60000) from pg_stat_activity where usename = 'couplings'");
            Response refused = admin.post("/admin/tokens", typed);
            assertThat(refused.statusCode()).isEqualTo(503);
            Document page = Browsing.html(refused);
            assertThat(page.select("h1").text()).isEqualTo("The database cannot be reached");
            assertThat(page.select("#kept [name=label]").val()).isEqualTo("Žďár <ERP>");
            admin.post("/login", Map.of("name", "admin", "password", password))
                    .then()
                    .statusCode(503);
            for (String path : List.of("/", "/login", "/select/spidex?powerKw=11&speedRpm=1500&applicationFactor=1")) {
                admin.get(path).then().statusCode(200);
            }
        } finally {
            sql("alter role couplings connection limit -1");
        }
        admin.post("/admin/tokens", typed).then().statusCode(200);
    }

    @Test
    void aSecondReplicaPrintsNoPasswordAndTakesTheFirstOnesSessionAndForm() throws IOException {
        Browsing first = admin();
        try (PackagedApp replica = replica(Map.of("COUPLINGS_ADMIN_TOKEN", Staff.TOKEN))) {
            assertThat(printed(replica.output())).isEmpty();
            Browsing second = new Browsing(replica.baseUrl());
            second.cookies().putAll(first.cookies());
            Document page = Browsing.html(second.post("/admin/tokens", Map.of("label", "Shop", "account", "admin")));
            assertThat(page.select("#tokens td").eachText()).contains("Shop", "COUPLINGS_ADMIN_TOKEN");
        }
    }

    @Test
    void aResetReplacesALostPasswordAndBehindTlsCookiesAreSecure() throws Exception {
        Browsing before = admin();
        String lost = password;
        sql("update staff_account set admin = false, enabled = false where name = 'admin'");
        try (PackagedApp reset =
                replica(Map.of("COUPLINGS_ADMIN_RESET", "true", "COUPLINGS_BASE_URL", "https://example.com"))) {
            password = printed(reset.output()).get(0);
            assertThat(new Browsing(reset.baseUrl())
                            .get("/login")
                            .detailedCookie("__Host-csrf")
                            .isSecured())
                    .isTrue();
        }
        assertThat(password).isNotEqualTo(lost);
        assertThat(SignInTest.signedIn(before)).isFalse();
        admin().get("/admin").then().statusCode(200);
    }

    private static Browsing admin() {
        Browsing admin = new Browsing(app.baseUrl());
        admin.post("/login", Map.of("name", "admin", "password", password, "next", "/admin"))
                .then()
                .statusCode(200);
        return admin;
    }

    private static PackagedApp replica(Map<String, String> settings) throws IOException {
        Map<String, String> all = new HashMap<>(settings);
        all.put("QUARKUS_DATASOURCE_JDBC_URL", app.jdbcUrl());
        all.put("QUARKUS_DATASOURCE_USERNAME", "couplings");
        all.put("QUARKUS_DATASOURCE_PASSWORD", app.databasePassword());
        return PackagedApp.start(home.resolve("replica"), all);
    }

    private static List<String> printed(String output) {
        return PRINTED.matcher(output).results().map(match -> match.group(1)).toList();
    }

    private static void sql(String statement) throws IOException, SQLException {
        try (Connection superuser = DriverManager.getConnection(app.jdbcUrl(), "postgres", app.databasePassword());
                Statement sql = superuser.createStatement()) {
            sql.execute(statement);
        }
    }
}
