package dev.couplings.platform.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.couplings.sizing.Fact;
import dev.couplings.text.Language;
import dev.couplings.text.Text;
import dev.couplings.text.Unit;
import dev.couplings.text.Words;
import io.quarkus.arc.Arc;
import io.quarkus.qute.Engine;
import io.quarkus.qute.RawString;
import io.quarkus.qute.Variant;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each template is rendered by Qute alone and inside the section, and both must give what is written here. */
@QuarkusTest
class CompiledSectionTest {

    public record Sample(String typed, String nothing, boolean yes, boolean no, List<String> letters, Text length) {
        public RawString markup() {
            return new RawString("<svg/>");
        }

        public Optional<String> perhaps() {
            return Optional.of("<");
        }

        public Set<String> one() {
            return Set.of("x");
        }

        public List<String> empty() {
            return List.of();
        }

        public String twice(String text) {
            return text + text;
        }

        public boolean isOpen() {
            return true;
        }

        public List<Fact> facts() {
            return List.of(new Fact(Text.plain("L<"), length));
        }

        public String broken() {
            return Objects.requireNonNull(nothing, "broken on purpose");
        }
    }

    private static final Sample SAMPLE =
            new Sample("<a href=\"'&\">", null, true, false, List.of("a", "b"), Unit.MM.of(38.1));

    @Inject
    Engine engine;

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            {s.typed}                                                     ¦ &lt;a href=&quot;&#39;&amp;&quot;&gt;
            {s.markup}{s.perhaps}[{s.nothing}]{s.yes}                     ¦ <svg/>&lt;[]true
            {s.twice('<')}{s.twice(s.letters.get(1))}                     ¦ &lt;&lt;bb
            {s.open} {s.letters.size} {s.nothing ?: 'none'}               ¦ true 2 none
            {s.length.said}; {s.length.saidInMetric}                      ¦ 1,5 in; 38,1 mm
            {t:say('text.pair', '<', s.length)}                           ¦ &lt;: 1,5 in
            {t:say('text.quoted', s.twice('<'))}{t:say('unit.KG')}        ¦ „&lt;&lt;“kg
            {#if s.yes}1{/if}{#if s.no}2{/if}{#if !s.nothing}3{/if}       ¦ 13
            {#if s.no}1{#else if !s.letters}2{#else}3{/if}                ¦ 3
            {#if s.no}1{#else if s.letters}2{#else}3{/if}                 ¦ 2
            {#if s.yes && !s.no}1{/if}{#if s.yes && s.no}2{#else}3{/if}   ¦ 13
            {#if s.no && s.broken}1{#else}2{/if}                          ¦ 2
            {#if s.no || s.yes}1{/if}{#if s.letters.size == 3}2{/if}      ¦ 1
            {#if s.no}1{#else if s.no || s.yes}2{#else}3{/if}             ¦ 2
            {#if !(s.yes && s.no)}1{/if}{#if (s.no && s.no) || s.yes}2{/if} ¦ 12
            {#if s??}1{/if}{#if absent??}2{/if}                           ¦ 1
            {#for a in s.letters}{#for b in s.letters}{a}{b} {/for}{/for}.¦ aa ab ba bb .
            {#for s in s.letters}{s}{/for}{s.yes}                         ¦ abtrue
            {#for a in s.letters}{a_count}{a}{/for}                       ¦ 1a2b
            {#for a in s.one}{a}{/for}{#for a in s.nothing}{a}{/for}      ¦ x
            {#for a in s.empty}{a}{#else}none{/for}                       ¦ none
            {#let x=s.typed.length}{x}{/let}                              ¦ 13
            {#facts s.facts /}                                            ¦ <dl class="facts"><div><dt>L&lt;</dt><dd>1,5 in</dd></div></dl>
            """)
    void itGivesWhatQuteGives(String template, String expected) {
        assertThat(render(template)).isEqualTo(expected);
        assertThat(render(compiled(template))).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"{absent}", "{s.absent}", "{s.nothing.length}", "{#facts /}"})
    void whatIsNotThereIsAnErrorAndNeverEmptyText(String template) {
        assertThatThrownBy(() -> render(template)).hasMessageContaining("not found");
        assertThatThrownBy(() -> render(compiled(template))).hasMessageContaining("not found");
    }

    @Test
    void aFailureKeepsItsCause() {
        assertThatThrownBy(() -> render(compiled("{s.broken}"))).hasMessage("broken on purpose");
    }

    private static String compiled(String template) {
        return "{#compiled s=s}" + template + "{/compiled}";
    }

    private String render(String template) {
        // The test's request has no visitor to choose the words.
        Arc.container().requestContext().deactivate();
        return engine.parse(template, Variant.forContentType(Variant.TEXT_HTML))
                .data("s", SAMPLE)
                .setAttribute(Say.WORDS, Words.of(Language.DE, true))
                .render()
                .strip();
    }
}
