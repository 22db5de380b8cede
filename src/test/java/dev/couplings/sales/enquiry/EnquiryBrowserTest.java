package dev.couplings.sales.enquiry;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.couplings.testing.Chromium;
import dev.couplings.testing.Staff;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@QuarkusTest
@Tag("browser")
class EnquiryBrowserTest {
    @Test
    void aBuyerSendsAListAndTheDeskOpensItOnAccessiblePages() {
        Page page = Chromium.open(options -> options.setExtraHTTPHeaders(Map.of("X-Forwarded-For", "198.18.6.1")));
        page.navigate("/select/spidex?" + Buyer.PUMP);
        page.click("text=Add to the enquiry list");
        check(page, "#quantity");
        page.fill("#quantity", "2");
        page.press("#quantity", "Enter");

        page.fill("#code", "GG A38.38H7");
        page.press("#code", "Enter");
        page.waitForSelector("text=It is not sent yet");
        assertThat(page.locator(".position").count()).isEqualTo(2);
        page.click("[name=send]");
        check(page, "#error-summary");

        page.fill("#name", "Jo Buyer");
        page.fill("#email", "alex@conveyors.example");
        page.fill("#message", "Two lines,\nplease.");
        page.click("[name=send]");
        check(page, "#reference");
        String reference = page.textContent("#reference");

        Staff.signIn(page, "sales");
        check(page, ".views");
        page.click("text=" + reference);
        check(page, "#owner");
        assertThat(page.textContent("main")).contains("Complete sets: 2");
        page.click("aside a:has-text('Jo Buyer')");
        page.fill("#discountPercent", "120");
        page.press("#discountPercent", "Enter");
        check(page, "#discountPercent-error");
        page.click("text=Erase the personal data");
        check(page, "#sure");
        page.navigate("/sales/customers");
        check(page, "#q");
        page.context().close();
    }

    private static void check(Page page, String landmark) {
        page.waitForSelector(landmark);
        Chromium.assertAccessible(page);
    }
}
