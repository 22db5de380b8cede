package dev.couplings.platform.limits;

import dev.couplings.platform.Secrets;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.time.Duration;

/**
 * Limits how often something may be done. Counts in PostgreSQL, so that all replicas share one limit. Keys are stored
 * hashed: they may hold an address.
 */
@ApplicationScoped
public class RateLimiter {
    private final EntityManager database;

    RateLimiter(EntityManager database) {
        this.database = database;
    }

    /**
     * Counts one use, and tells whether it is among the first {@code most} of its window. A window begins with its
     * first use, and refused uses do not prolong it. Inside a transaction, a rollback takes the use back.
     */
    @Transactional
    public boolean allow(String key, int most, Duration window) {
        return !database.createNativeQuery("""
                        insert into rate_limit as old (key_hash, uses, ends_at)
                        select ?1, 1, now() + make_interval(secs => ?2) where ?3 > 0
                        on conflict (key_hash) do update set
                            uses = case when old.ends_at <= now() then 1 else old.uses + 1 end,
                            ends_at = case when old.ends_at <= now() then excluded.ends_at else old.ends_at end
                        where old.ends_at <= now() or old.uses < ?3
                        returning uses""", Integer.class)
                .setParameter(1, Secrets.hash(key))
                .setParameter(2, window.toMillis() / 1000.0)
                .setParameter(3, most)
                .getResultList()
                .isEmpty();
    }

    /** Takes back an allowed use that turned out not to count. */
    @Transactional
    public void giveBack(String key) {
        database.createNativeQuery("update rate_limit set uses = uses - 1 where key_hash = ?1 and uses > 0")
                .setParameter(1, Secrets.hash(key))
                .executeUpdate();
    }

    @Transactional
    @Scheduled(every = "1h", delayed = "10m")
    void forgetEndedWindows() {
        database.createNativeQuery("delete from rate_limit where ends_at <= now()")
                .executeUpdate();
    }
}
