package dev.couplings.operations;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ManualTest {
    @Test
    void theManualListsExactlyTheSettingsThatThereAre() throws IOException {
        Set<String> settings = new TreeSet<>();
        for (Path file : files("src/main/java")) {
            String source = Files.readString(file);
            found("name = \"(couplings\\.[\\w.-]+)\"", source).forEach(name -> settings.add(variable(name)));
            for (String prefix : found("@ConfigMapping\\(prefix = \"([^\"]+)\"", source)) {
                found("(?m)^    [\\w<>.]+ (\\w+)\\(\\);", source)
                        .forEach(method -> settings.add(
                                variable(source.contains("@WithParentName") ? prefix : prefix + "." + method)));
            }
        }
        assertThat(settings).contains("COUPLINGS_BASE_URL", "COUPLINGS_DATA_DIR", "COUPLINGS_BRAND_IMPRINT_URL");
        assertThat(Set.copyOf(found("(COUPLINGS_[A-Z_]+)", Files.readString(Path.of("docs/operators/settings.md")))))
                .containsExactlyInAnyOrderElementsOf(settings);
        for (Path file : files("deploy")) {
            assertThat(settings).as(file.toString()).containsAll(found("(COUPLINGS_[A-Z_]+)", Files.readString(file)));
        }
    }

    private static String variable(String property) {
        return property.replaceAll("[.-]|(?=[A-Z])", "_").toUpperCase(Locale.ROOT);
    }

    private static List<String> found(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static List<Path> files(String folder) throws IOException {
        try (Stream<Path> all = Files.walk(Path.of(folder))) {
            return all.filter(Files::isRegularFile).toList();
        }
    }
}
