package dev.couplings.cli;

import dev.couplings.sizing.Families;
import dev.couplings.sizing.Family;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The families, for a command that runs without the container: each is a class named …Family in its own package. */
final class PackagedFamilyLoader {
    private PackagedFamilyLoader() {}

    static Families find() {
        try {
            Path code = Path.of(Families.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            if (Files.isDirectory(code)) {
                return under(code);
            }
            try (FileSystem jar = FileSystems.newFileSystem(code)) {
                return under(jar.getPath("/"));
            }
        } catch (IOException | URISyntaxException | ReflectiveOperationException e) {
            throw new IllegalStateException("The application's own classes cannot be read", e);
        }
    }

    private static Families under(Path root) throws IOException, ReflectiveOperationException {
        List<Family> families = new ArrayList<>();
        try (Stream<Path> files = Files.walk(root.resolve("dev/couplings/family"))) {
            for (Path file : files.filter(path -> path.toString().endsWith("Family.class"))
                    .toList()) {
                String name =
                        root.relativize(file).toString().replace(".class", "").replaceAll("[/\\\\]", ".");
                families.add(Class.forName(name)
                        .asSubclass(Family.class)
                        .getConstructor()
                        .newInstance());
            }
        }
        return new Families(families);
    }
}
