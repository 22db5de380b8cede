package dev.couplings.platform.database;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryFlag;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** File operations that differ between systems or must survive a crash. */
final class DurableFiles {
    private DurableFiles() {}

    static void restrictToOwner(Path path) throws IOException {
        boolean folder = Files.isDirectory(path);
        if (!PostgresPlatform.current().isWindows()) {
            Files.setPosixFilePermissions(path, PosixFilePermissions.fromString(folder ? "rwx------" : "rw-------"));
        } else if (folder) {
            // Files inherit this. It names the user, since an administrator's files belong to a group that PostgreSQL
            // drops.
            AclEntry user = AclEntry.newBuilder()
                    .setType(AclEntryType.ALLOW)
                    .setPrincipal(path.getFileSystem()
                            .getUserPrincipalLookupService()
                            .lookupPrincipalByName(System.getProperty("user.name")))
                    .setPermissions(AclEntryPermission.values())
                    .setFlags(AclEntryFlag.FILE_INHERIT, AclEntryFlag.DIRECTORY_INHERIT)
                    .build();
            Files.getFileAttributeView(path, AclFileAttributeView.class).setAcl(List.of(user));
        }
    }

    /** Gives a finished file or folder its name in one step, so that nothing half made ever bears that name. */
    static void renameAtomically(Path draft, Path target) throws IOException {
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        if (!PostgresPlatform.current().isWindows()) {
            try (FileChannel parent = FileChannel.open(target.resolveSibling("."))) {
                parent.force(true);
            }
        }
    }

    /** The path and all below it, children first. Links are not followed. */
    static List<Path> listChildrenFirst(Path path) throws IOException {
        if (!Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
            return List.of();
        }
        try (Stream<Path> paths = Files.walk(path)) {
            return paths.sorted(Comparator.reverseOrder()).toList();
        }
    }

    static void deleteTree(Path path) throws IOException {
        for (Path each : listChildrenFirst(path)) {
            Files.delete(each);
        }
    }
}
