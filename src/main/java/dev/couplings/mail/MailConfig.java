package dev.couplings.mail;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;

/** The settings of the outbox. The server itself is set by {@code quarkus.mailer.*}. */
@ConfigMapping(prefix = "couplings.mail")
public interface MailConfig {
    @WithDefault("24")
    int mostAttempts();

    /** How long a letter stays readable once it has been sent. */
    @WithDefault("90d")
    Duration keepSent();
}
