package dev.couplings.platform.watch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.sql.SQLException;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.SimpleFormatter;
import org.junit.jupiter.api.Test;

class PrivateLogTest {
    @Test
    void causesAndSuppressedExceptionsLoseTheirMessagesAndKeepTheirPlaces() {
        SQLException cause = new SQLException("Key (email)=(jo@example.com) exists", "23505");
        RuntimeException failure = new IllegalStateException("For Jo", cause);
        cause.addSuppressed(new NumberFormatException("For input string: Jo"));
        cause.addSuppressed(failure);
        assertThat(logged("dev.couplings.Any", "Failed", failure))
                .contains("IllegalStateException", "SQLException, SQL state 23505", "NumberFormatException")
                .contains("PrivateLogTest.causesAndSuppressed")
                .doesNotContain("Jo", "jo@");
    }

    @Test
    void theAddressOfAFailedRequestIsLeftOut() {
        assertThat(logged(
                        io.quarkus.vertx.http.runtime.QuarkusErrorHandler.class.getName(),
                        "HTTP Request to /quote/secret failed",
                        new IllegalStateException()))
                .doesNotContain("secret");
    }

    @Test
    void aJdbcUrlIsLeftOutOfAMessageAndOfItsParameters() {
        LogRecord line = new LogRecord(Level.WARNING, "Not jdbc:postgres://db/a?password=one nor {0} of {1}");
        line.setParameters(new Object[] {"jdbc:postgresql://db?password=two", 2});
        new PrivateLog().isLoggable(line);
        assertThat(new SimpleFormatter().formatMessage(line)).isEqualTo("Not jdbc:… nor jdbc:… of 2");
    }

    @Test
    void aFailedStartKeepsItsReason() {
        assertThat(logged(
                        io.quarkus.runtime.Application.class.getName(),
                        "Failed",
                        new SQLException("Connection refused")))
                .contains("Connection refused");
    }

    private static String logged(String logger, String message, Throwable failure) {
        LogRecord line = new LogRecord(Level.SEVERE, message);
        line.setLoggerName(logger);
        line.setThrown(failure);
        assertThat(new PrivateLog().isLoggable(line)).isTrue();
        StringWriter text = new StringWriter();
        line.getThrown().printStackTrace(new PrintWriter(text));
        return line.getMessage() + text;
    }
}
