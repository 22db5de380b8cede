package dev.couplings.sales.enquiry;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;

/** The settings of enquiries. */
@ConfigMapping(prefix = "couplings.enquiry")
public interface EnquiryConfig {
    /** How many enquiries one network address may send in an hour. */
    @WithDefault("10")
    int perHour();

    /** How many lists one network address may begin in an hour. */
    @WithDefault("120")
    int listsPerHour();

    /** How many confirmations go to one mail address in a day, whoever asks for them. */
    @WithDefault("10")
    int mailsPerDay();

    /** How long a list is kept after its last change. */
    @WithDefault("30d")
    Duration keepLists();
}
