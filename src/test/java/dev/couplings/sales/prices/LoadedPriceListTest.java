package dev.couplings.sales.prices;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.couplings.sizing.Extra;
import dev.couplings.testing.TestCatalog;
import java.math.BigDecimal;
import java.util.Currency;
import java.util.List;
import org.junit.jupiter.api.Test;

class LoadedPriceListTest {
    private static final Extra BORE = Extra.of(Extra.Kind.BORE_METRIC);
    private static final LoadedPriceList LIST = new LoadedPriceList(
            "Spring",
            Currency.getInstance("EUR"),
            false,
            List.of(
                    entry("spidex", "hub", null, 1, "19.99"),
                    entry("spidex", "hub", null, 10, "17.50"),
                    entry("spidex", "big hub", null, 1, "40.00"),
                    entry("cv", "shaft", null, 1, "12345.00"),
                    entry("cv", "screw", null, 50, "0.40"),
                    entry("", "", Extra.Kind.BORE_METRIC, 1, "9.00"),
                    entry("spidex", "", Extra.Kind.BORE_METRIC, 1, "5.00"),
                    entry("spidex", "", Extra.Kind.BORE_METRIC, 20, "4.00"),
                    entry("spidex", "big hub", Extra.Kind.BORE_METRIC, 1, "0.00"),
                    entry("", "", Extra.Kind.LENGTH, 1, "10.10")));

    @Test
    void aBreakHoldsFromItsOwnQuantityOn() {
        assertThat(listed("hub", 9).unit()).isEqualTo("19.99");
        assertThat(listed("hub", 10).unit()).isEqualTo("17.50");
        assertThat(listed("hub", 5000).unit()).isEqualTo("17.50");
    }

    @Test
    void anArticlesSurchargeComesBeforeItsFamilysAndThatBeforeTheGeneralOne() {
        assertThat(listed("big hub", 1, BORE).unit()).isEqualTo("40.00");
        assertThat(listed("hub", 1, BORE).unit()).isEqualTo("24.99");
        assertThat(listed("hub", 20, BORE).unit()).isEqualTo("21.50");
        assertThat(listed("shaft", 1, BORE).unit()).isEqualTo("12354.00");
    }

    @Test
    void addedLengthIsChargedInProportionAndRoundedHalfUp() {
        // 2.45 x 10.10 = 24.745
        Price.Listed price = listed("shaft", 1, new Extra(Extra.Kind.LENGTH, 2.4499999999999997));
        assertThat(price.unit()).isEqualTo("12369.75");
        assertThat(said(price))
                .containsExactly(
                        "shaft in the price list “Spring”: 12\u00a0345.00 EUR.",
                        "245 mm of added length at 10.10 EUR per 100 mm: plus 24.75 EUR.");
    }

    @Test
    void theStepsNameTheBreakAndWhatIsIncluded() {
        assertThat(said(listed("hub", 12, BORE)))
                .containsExactly(
                        "hub in the price list “Spring”: 17.50 EUR (from 10 pieces).", "Metric bore: plus 5.00 EUR.");
        assertThat(said(listed("big hub", 1, BORE))).contains("Metric bore: included.");
    }

    @Test
    void whatTheListDoesNotCoverIsOnRequestWithItsReason() {
        assertThat(reason("spider", 1)).contains("no price for spider");
        assertThat(reason("screw", 49)).contains("only from 50 pieces");
        assertThat(reason("hub", 1, BORE, Extra.of(Extra.Kind.CLAMPING))).contains("no surcharge", "Clamping");
        assertThat(reason("hub", 1, BORE, Extra.of(Extra.Kind.SPECIAL))).contains("made to order");
    }

    @Test
    void aStepSurvivesBeingStoredAsJson() throws Exception {
        ObjectMapper json = new ObjectMapper();
        for (Step step : listed("hub", 10, BORE).steps()) {
            assertThat(json.readValue(json.writeValueAsString(step), Step.class))
                    .isEqualTo(step);
        }
    }

    private static Entry entry(String family, String article, Extra.Kind kind, int from, String amount) {
        return new Entry(family, article, kind, from, new BigDecimal(amount));
    }

    private static Price.Listed listed(String article, int quantity, Extra... extras) {
        return (Price.Listed) LIST.price(article, List.of(extras), quantity);
    }

    private static String reason(String article, int quantity, Extra... extras) {
        return TestCatalog.say(((Price.OnRequest) LIST.price(article, List.of(extras), quantity)).reason());
    }

    private static List<String> said(Price.Listed price) {
        return price.steps().stream().map(Step::text).map(TestCatalog::say).toList();
    }
}
