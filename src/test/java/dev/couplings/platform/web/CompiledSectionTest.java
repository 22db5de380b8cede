package dev.couplings.platform.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.qute.Engine;
import org.junit.jupiter.api.Test;

class CompiledSectionTest {
    @Test
    @SuppressWarnings("deprecation")
    void itRendersItsContentWithItsParameters() {
        Engine engine = Engine.builder()
                .addDefaults()
                .addSectionHelper(new CompiledSection())
                .build();
        assertThat(engine.parse("{#compiled name=size}SPIDEX {name}{/compiled}")
                        .data("size", "28/38")
                        .render())
                .isEqualTo("SPIDEX 28/38");
    }
}
