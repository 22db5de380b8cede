package dev.couplings.platform.database;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** A PostgreSQL server that has a data folder to itself from start to close. */
final class EmbeddedServer implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(EmbeddedServer.class);

    private final DataFolder folder;
    private final PostgresProcess postmaster;
    private @Nullable DatabaseLogin login;

    private EmbeddedServer(DataFolder folder, PostgresProcess postmaster, DatabaseLogin login) {
        this.folder = folder;
        this.postmaster = postmaster;
        this.login = login;
    }

    static EmbeddedServer start(Path dataDir) {
        DataFolder folder = DataFolder.lock(dataDir);
        PostgresProcess postmaster = null;
        try {
            PostgresCluster.checkVersion(folder);
            PostgresPrograms programs =
                    new PostgresPrograms(folder, PostgresBinaries.unpack(folder), OperatingSystemUser.choose(folder));
            postmaster = new PostgresProcess(folder, programs);
            // We hold the lock, so whatever still runs here was left by an application that was killed.
            postmaster.stop();
            PostgresBinaries.removeOthers(folder, programs.binaries());
            String password = PostgresCluster.createIfMissing(folder, programs);
            DatabaseLogin login = new DatabaseLogin(postmaster.start(), password);
            login.createIfMissing();
            return new EmbeddedServer(folder, postmaster, login);
        } catch (IOException | SQLException | RuntimeException e) {
            release(folder, postmaster);
            throw e instanceof DatabaseException known ? known : failure(folder, e);
        }
    }

    synchronized DatabaseLogin ensureRunning() {
        if (login == null) {
            throw new DatabaseException("The embedded database has been shut down.");
        }
        try {
            if (!postmaster.isRunning()) {
                LOG.warn("The embedded database has stopped; starting it again.");
                postmaster.stop();
                login = new DatabaseLogin(postmaster.start(), login.password());
            }
            return login;
        } catch (IOException e) {
            throw failure(folder, e);
        }
    }

    @Override
    public synchronized void close() {
        if (login != null) {
            login = null;
            release(folder, postmaster);
        }
    }

    private static void release(DataFolder folder, @Nullable PostgresProcess postmaster) {
        try (folder) {
            if (postmaster != null) {
                postmaster.stop();
            }
        } catch (IOException e) {
            LOG.warnf("The embedded database in %s did not stop cleanly (%s).", folder.root(), e);
        }
    }

    private static DatabaseException failure(DataFolder folder, Exception cause) {
        return new DatabaseException("The embedded database in " + folder.root() + " cannot start (" + cause + ").");
    }
}
