package dev.couplings.cli;

import dev.couplings.platform.backup.Restore;
import dev.couplings.platform.database.DirectAccess;
import dev.couplings.sizing.input.Refused;
import dev.couplings.text.Text;
import dev.couplings.text.Words;
import io.quarkus.runtime.QuarkusApplication;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;

/** {@code restore FILE}: into an empty database, which is then brought up to this version. */
final class RestoreCommand extends FileCommand {
    /** Starting is all the work: it runs the migrations, and takes in this version's catalogue. */
    public static final class MigrationTask implements QuarkusApplication {
        @Override
        public int run(String... arguments) {
            return DONE;
        }
    }

    @Override
    public String name() {
        return "restore";
    }

    @Override
    Text work(Path file, PrintStream out) throws IOException, SQLException, Refused {
        if (!Files.isRegularFile(file)) {
            throw new Refused(Text.of("backup.no-file", Text.plain(file.toString())));
        }
        Restore restore = Restore.of(file);
        try (DirectAccess database = DirectAccess.open()) {
            List<String> leftOut = restore.into(database.connection());
            if (!leftOut.isEmpty()) {
                out.println(Words.ENGLISH.say("backup.left-out", Text.plainList(leftOut)));
            }
        }
        if (DatabaseTaskRunner.run(MigrationTask.class) != DONE) {
            throw new Refused(Text.of("backup.not-migrated"));
        }
        return Text.of("backup.restored");
    }

    @Override
    Text failure(Text cause) {
        return Text.of("backup.restore-failed", cause);
    }
}
