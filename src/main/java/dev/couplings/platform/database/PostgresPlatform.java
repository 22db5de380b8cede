package dev.couplings.platform.database;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** The operating system and processor, in the words that name the PostgreSQL archives. */
record PostgresPlatform(String system, String processor, boolean alpine) {
    private static final PostgresPlatform CURRENT = of(
            System.getProperty("os.name"), System.getProperty("os.arch"), Files.exists(Path.of("/etc/alpine-release")));

    static PostgresPlatform current() {
        return CURRENT;
    }

    static PostgresPlatform of(String osName, String osArch, boolean alpine) {
        String name = osName.toLowerCase(Locale.ROOT);
        if (name.startsWith("windows")) {
            // There is no ARM build for Windows, which emulates x86-64.
            return new PostgresPlatform("windows", "x86_64", false);
        }
        String processor =
                switch (osArch) {
                    case "amd64" -> "x86_64";
                    case "aarch64" -> "arm_64";
                    default -> osArch;
                };
        return new PostgresPlatform(name.startsWith("mac") ? "darwin" : name, processor, alpine);
    }

    boolean isWindows() {
        return system.equals("windows");
    }

    boolean isMac() {
        return system.equals("darwin");
    }

    String archive() {
        return "postgres-" + system + "-" + processor + (alpine ? "-alpine_linux" : "") + ".txz";
    }
}
