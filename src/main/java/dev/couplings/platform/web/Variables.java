package dev.couplings.platform.web;

import io.quarkus.qute.Mapper;
import io.quarkus.qute.ResolutionContext;
import io.quarkus.qute.SectionHelper.SectionResolutionContext;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/** The names that a place in a {@link CompiledSection} can see, the innermost first. */
final class Variables implements Mapper {

    private final SectionResolutionContext section;
    private final @Nullable Object words;
    private final @Nullable Variables outer;
    private final String name;
    private final @Nullable Object value;

    private Variables(
            SectionResolutionContext section,
            @Nullable Object words,
            @Nullable Variables outer,
            String name,
            @Nullable Object value) {
        this.section = section;
        this.words = words;
        this.outer = outer;
        this.name = name;
        this.value = value;
    }

    static Variables none(SectionResolutionContext section) {
        return new Variables(section, section.resolutionContext().getAttribute(Say.WORDS), null, "", null);
    }

    /** What Qute gave. No template of ours waits for anything, so it is there at once. */
    static <T> T await(CompletionStage<T> stage) {
        try {
            return stage.toCompletableFuture().join();
        } catch (CompletionException failed) {
            throw failed.getCause() instanceof RuntimeException cause ? cause : failed;
        }
    }

    Variables with(String otherName, @Nullable Object otherValue) {
        return new Variables(section, words, this, otherName, otherValue);
    }

    /** For a tag, which sees none of its caller's. */
    Variables cleared() {
        return new Variables(section, words, null, "", null);
    }

    /** For {@link Say}. */
    @Nullable
    Object words() {
        return words;
    }

    /** For what is left to Qute. */
    ResolutionContext forQute() {
        return section.newResolutionContext(this, null);
    }

    @Override
    public boolean appliesTo(String key) {
        return named(key) != null;
    }

    @Override
    public @Nullable Object get(String key) {
        Variables found = named(key);
        return found == null ? null : found.value;
    }

    private @Nullable Variables named(String key) {
        Variables found = this;
        while (found != null && !found.name.equals(key)) {
            found = found.outer;
        }
        return found;
    }
}
