package dev.couplings.platform;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;

/** The settings of the brand. */
@ConfigMapping(prefix = "couplings.brand")
public interface Brand {

    @WithDefault("Coupling Configurator")
    String name();

    /** On one line; a semicolon separates the lines of a letterhead. */
    Optional<String> address();

    Optional<String> email();

    /** A PNG or JPEG file. */
    Optional<Path> logo();

    /** As #rrggbb. It carries white text, so it must be dark. */
    @WithDefault("#14508c")
    String colour();

    Optional<URI> imprintUrl();

    Optional<URI> privacyUrl();

    Optional<URI> termsUrl();
}
