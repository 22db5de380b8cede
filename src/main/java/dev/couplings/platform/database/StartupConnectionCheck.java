package dev.couplings.platform.database;

import io.quarkus.flyway.FlywayConfigurationCustomizer;
import io.quarkus.runtime.configuration.ConfigurationException;
import jakarta.inject.Singleton;
import java.sql.SQLException;
import org.flywaydb.core.api.configuration.FluentConfiguration;

/** Stops a start that cannot reach its database with one sentence, where Flyway would print a stack trace. */
@Singleton
class StartupConnectionCheck implements FlywayConfigurationCustomizer {

    @Override
    public void customize(FluentConfiguration flyway) {
        if (flyway.getConnectRetries() > 0) {
            // The operator has asked Flyway to wait for it.
            return;
        }
        try {
            flyway.getDataSource().getConnection().close();
        } catch (SQLException refused) {
            // A complaint about the URL repeats it, password and all.
            String reason = String.valueOf(refused.getMessage());
            throw new ConfigurationException(
                    reason.contains("jdbc:") ? DirectAccess.BAD_URL : "The database cannot be used: " + reason);
        }
    }
}
