package dev.couplings.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BaseUrlTest {

    @ParameterizedTest
    @CsvSource({
        "https://example.com, https://example.com/quote/a, true",
        "https://example.com/, https://example.com/quote/a, true",
        "http://example.com:8080, http://example.com:8080/quote/a, false"
    })
    void aLinkBeginsWithTheConfiguredAddress(String configured, String link, boolean secure) {
        assertThat(baseUrl(configured).resolve("/quote/a")).hasToString(link);
        assertThat(baseUrl(configured).secure()).isEqualTo(secure);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "example.com",
                "ftp://example.com",
                "https://example.com/shop",
                "https://a:b@example.com",
                "https://example.com?a"
            })
    void anAddressThatLinksCouldNotBeginWithIsRefusedByItsSetting(String configured) {
        assertThatThrownBy(() -> baseUrl(configured)).hasMessageStartingWith("COUPLINGS_BASE_URL must look like");
    }

    private static BaseUrl baseUrl(String configured) {
        return new BaseUrl(Optional.of(URI.create(configured)), "127.0.0.1", null);
    }
}
