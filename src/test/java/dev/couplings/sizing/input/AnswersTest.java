package dev.couplings.sizing.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class AnswersTest {

    private static final Answers THREE = Answers.parse("a=1&b=2&c=3");

    @Test
    void aChangedAnswerKeepsItsPlaceAndANewOneComesLast() {
        assertThat(THREE.with("b", "5").with("d", "6").query()).isEqualTo("a=1&b=5&c=3&d=6");
        assertThat(THREE.query()).isEqualTo("a=1&b=2&c=3");
    }

    @Test
    void aBlankAnswerIsNoAnswer() {
        assertThat(THREE.with("a", null).query()).isEqualTo("b=2&c=3");
        assertThat(THREE.with("c", " \u00a0").query()).isEqualTo("a=1&b=2");
        assertThat(THREE.withAll(Map.of("b", "")).query()).isEqualTo("a=1&c=3");
        assertThat(Answers.parse("a=+1+&b=+").typed()).isEqualTo(Map.of("a", "1"));
    }

    @Test
    void namesWithTheSameHashStayApart() {
        assertThat(Answers.parse("Aa=1").with("BB", "2").query()).isEqualTo("Aa=1&BB=2");
    }

    @Test
    void answersAreEqualInAnyOrder() {
        assertThat(Answers.parse("c=3&a=1&b=2")).isEqualTo(THREE).hasSameHashCodeAs(THREE);
        assertThat(THREE.with("c", "4")).isNotEqualTo(THREE);
    }

    @Test
    void nothingChangesThemAfterwards() {
        Map<String, String> typed = new HashMap<>(Map.of("a", "1"));
        Answers answers = new Answers(typed);
        typed.put("a", "2");
        assertThatThrownBy(() -> answers.typed().put("a", "3")).isInstanceOf(UnsupportedOperationException.class);
        assertThatThrownBy(() -> answers.typed().remove("a")).isInstanceOf(UnsupportedOperationException.class);
        assertThat(answers.query()).isEqualTo("a=1");
    }

    @Test
    void aQueryEncodesAllButLettersDigitsPointsDashesAndSlashes() {
        assertThat(Answers.NONE
                        .with("a", "azAZ09-./")
                        .with("b", ",")
                        .with("c", ":")
                        .with("d", "@")
                        .with("e", "[")
                        .with("f", "`")
                        .with("g", "{")
                        .with("h", "ř &")
                        .query())
                .isEqualTo("a=azAZ09-./&b=%2C&c=%3A&d=%40&e=%5B&f=%60&g=%7B&h=%C5%99+%26");
    }
}
