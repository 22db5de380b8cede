package dev.couplings.staff;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.util.Optional;

/** The settings of the first admin account. */
@ConfigMapping(prefix = "couplings.admin")
public interface AdminConfig {
    Optional<String> password();

    Optional<String> token();

    /** Makes this start treat the account as new: an enabled admin, with the set or a random password. */
    @WithDefault("false")
    boolean reset();
}
