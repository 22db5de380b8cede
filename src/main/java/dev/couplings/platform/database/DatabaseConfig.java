package dev.couplings.platform.database;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import io.smallrye.config.WithParentName;
import java.nio.file.Path;

/**
 * The setting of the embedded database's folder. The prefix is the whole name of the setting: a mapping of {@code
 * couplings} would reject other features' settings.
 */
@ConfigMapping(prefix = "couplings.data-dir")
public interface DatabaseConfig {
    /** The folder of the embedded database. */
    @WithParentName
    @WithDefault("data")
    Path dataDir();
}
