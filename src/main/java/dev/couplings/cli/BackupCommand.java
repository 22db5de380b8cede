package dev.couplings.cli;

import dev.couplings.platform.backup.Backup;
import dev.couplings.platform.database.DirectAccess;
import dev.couplings.sizing.input.Refused;
import dev.couplings.text.Text;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Objects;
import java.util.Optional;

/**
 * The command that writes a backup: {@code backup FILE}. It migrates nothing, so a new version can take the backup
 * before its first start.
 */
final class BackupCommand extends FileCommand {
    @Override
    public String name() {
        return "backup";
    }

    @Override
    Text work(Path file, PrintStream out) throws IOException, SQLException, Refused {
        if (Files.exists(file)) {
            throw new Refused(Text.of("backup.exists", Text.plain(file.toString())));
        }
        Path folder = Objects.requireNonNull(file.getParent());
        if (!Files.isDirectory(folder)) {
            throw new Refused(Text.of("backup.no-folder", Text.plain(folder.toString())));
        }
        Optional<Path> absent = DirectAccess.absentFolder();
        if (absent.isPresent()) {
            throw new Refused(
                    Text.of("backup.no-database", Text.plain(absent.get().toString())));
        }
        try (DirectAccess database = DirectAccess.open()) {
            Backup.write(database.connection(), file);
        }
        return Text.of("backup.written", Text.plain(file.toString()));
    }

    @Override
    Text failure(Text cause) {
        return Text.of("backup.failed", cause);
    }
}
