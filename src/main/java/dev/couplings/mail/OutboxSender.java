package dev.couplings.mail;

import dev.couplings.platform.Outages;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import org.jboss.logging.Logger;

/** Sends the letters that are due. Every replica does; a row lock gives each letter to one of them. */
@Singleton
class OutboxSender {
    private static final Logger LOG = Logger.getLogger(OutboxSender.class);
    private static final Duration FIRST_WAIT = Duration.ofSeconds(5);
    private static final Duration LONGEST_WAIT = Duration.ofHours(4);

    private final EntityManager database;
    private final SmtpServer smtp;
    private final MailConfig config;
    private volatile boolean stopping;

    OutboxSender(EntityManager database, SmtpServer smtp, MailConfig config) {
        this.database = database;
        this.smtp = smtp;
        this.config = config;
    }

    static Duration waitAfter(int failures) {
        Duration doubled = FIRST_WAIT.multipliedBy(1L << Math.min(failures - 1, 30));
        return doubled.compareTo(LONGEST_WAIT) < 0 ? doubled : LONGEST_WAIT;
    }

    @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void sendDue() {
        try {
            boolean more = smtp.configured();
            while (more && !stopping) {
                more = QuarkusTransaction.requiringNew().call(this::sendNext);
            }
        } catch (RuntimeException e) {
            // An outage would fill the log with a trace a second; the letters wait for the next round.
            if (!stopping && !Outages.databaseAway(e)) {
                throw e;
            }
        }
    }

    void stop(@Observes ShutdownEvent shutdown) {
        stopping = true;
    }

    @Transactional
    @Scheduled(every = "1h", delayed = "10m")
    void forgetOldLetters() {
        LetterEntity.delete("sentAt < ?1", Instant.now().minus(config.keepSent()));
    }

    private boolean sendNext() {
        LetterEntity row = (LetterEntity) database.createNativeQuery(
                        "select * from mail_letter where due_at <= ?1 order by due_at limit 1 for update skip locked",
                        LetterEntity.class)
                .setParameter(1, Instant.now())
                .getSingleResultOrNull();
        if (row == null) {
            return false;
        }
        Letter letter = row.letter();
        row.attempts++;
        try {
            smtp.send(letter);
            row.sentAt = Instant.now();
            row.dueAt = null;
            row.lastError = null;
        } catch (RuntimeException e) {
            row.dueAt = row.attempts < config.mostAttempts() ? Instant.now().plus(waitAfter(row.attempts)) : null;
            row.lastError = reason(e);
            // The server's answer often repeats the address, so it is shown in the outbox and not logged.
            LOG.warnf("Attempt %d to send letter %d failed; /sales/outbox says why.", row.attempts, row.id);
        }
        return true;
    }

    private static String reason(RuntimeException failure) {
        Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
        return Objects.requireNonNullElse(cause.getMessage(), cause.getClass().getSimpleName())
                .replaceAll("\\p{Cc}+", " ");
    }
}
