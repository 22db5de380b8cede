package dev.couplings.sales.enquiry;

import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Instant;

/** Deletes the lists whose cookie has run out. It does no harm if every replica does so. */
@Singleton
class ExpiredListCleanup {
    private final EnquiryConfig config;

    ExpiredListCleanup(EnquiryConfig config) {
        this.config = config;
    }

    @Transactional
    @Scheduled(every = "1h", delayed = "5m")
    void delete() {
        EnquiryList.delete("changedAt < ?1", Instant.now().minus(config.keepLists()));
    }
}
