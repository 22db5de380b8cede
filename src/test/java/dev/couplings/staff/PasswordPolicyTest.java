package dev.couplings.staff;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PasswordPolicyTest {
    @Test
    void everyCharacterOfALongPasswordCounts() {
        String start = "correct horse ".repeat(8);
        String hash = PasswordPolicy.hash(start + "a");
        assertThat(PasswordPolicy.matches(start + "a", hash)).isTrue();
        assertThat(PasswordPolicy.matches(start + "b", hash)).isFalse();
    }

    @Test
    void anAccentMayBeTypedAsOneCharacterOrTwo() {
        assertThat(PasswordPolicy.matches("z\u030cluty kun pel ody", PasswordPolicy.hash("žluty kun pel ody")))
                .isTrue();
    }

    @Test
    void aPasswordHasTwelveToTwoHundredCharactersOfWhichFiveDiffer() {
        assertThat(PasswordPolicy.fault("abcdeabcdeab")).isEmpty();
        assertThat(PasswordPolicy.fault("abcde".repeat(40))).isEmpty();
        assertThat(PasswordPolicy.fault("abcdeabcdea")).isPresent();
        assertThat(PasswordPolicy.fault("abcde".repeat(40) + "a")).isPresent();
        assertThat(PasswordPolicy.fault("abcdabcdabcd")).isPresent();
    }
}
