package dev.couplings.sales.quotes;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.couplings.testing.Chromium.assertAccessible;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import dev.couplings.mail.Letter;
import dev.couplings.sales.quotes.content.Examples;
import dev.couplings.staff.Roles;
import dev.couplings.testing.Chromium;
import dev.couplings.testing.Mailbox;
import dev.couplings.testing.ReadPdf;
import dev.couplings.testing.Staff;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.net.URI;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@QuarkusTest
@Tag("browser")
class QuoteBrowserTest {
    @Test
    void aConfigurationBecomesAnEnquiryAQuoteAMailAndAnAcceptance() throws IOException {
        String address = Desk.unique() + "@pumps.example";
        Page buyer = Chromium.open(options -> options.setExtraHTTPHeaders(Map.of("X-Forwarded-For", "192.0.2.105")));
        collect(buyer, Examples.DUTY);
        buyer.fill("#company", Examples.ODD_NAME);
        buyer.fill("#name", "Jiří Dvořák");
        buyer.fill("#email", address);
        press(buyer, "Send the enquiry");
        String reference = buyer.locator("#reference").innerText();
        Assertions.assertThat(Mailbox.await(address).body()).contains(reference);

        Page sales = Chromium.open();
        Staff.signIn(sales, Roles.SALES);
        sales.getByText(reference).click();
        press(sales, "Make a quote");
        assertThat(sales.locator("#line-1")).containsText("GG A28/38.38H7");
        sales.fill("#quantity-1", "0");
        press(sales, "Save");
        assertThat(sales.locator("#error-summary")).containsText("Line 1: “0” is not a possible quantity");
        assertAccessible(sales);
        sales.fill("#quantity-1", "2");
        sales.fill("#price-1", "500");
        sales.fill("#price-2", "100");
        sales.fill("#vat", "21");
        press(sales, "Save");
        assertThat(sales.locator("#sums")).containsText("1331.00 EUR");
        press(sales, "Issue the quote");
        assertThat(sales.locator("#status")).containsText("Open");
        assertAccessible(sales);

        Letter letter = Mailbox.await(address);
        try (ReadPdf pdf = new ReadPdf(letter.attachments().get(0).bytes())) {
            Assertions.assertThat(pdf.text())
                    .contains(Examples.ODD_NAME, reference, "1331.00 EUR", "Annex 1", "Page 1 of " + pdf.pages());
        }
        buyer.navigate(letter.body()
                .lines()
                .filter(line -> line.contains("/quote/"))
                .findFirst()
                .orElseThrow());
        press(buyer, "Accept the quote");
        assertThat(buyer.locator("#error-summary")).containsText("Your name");
        assertAccessible(buyer);
        buyer.fill("#name", "Jiří Dvořák");
        press(buyer, "Accept the quote");
        assertThat(buyer.locator("#status")).containsText("This quote is accepted");

        sales.reload();
        assertThat(sales.locator("#history")).containsText("Jiří Dvořák accepted it");
        sales.navigate("/sales/quotes?q=zdar");
        assertThat(sales.locator("#quotes tbody tr").first()).containsText("Won");
        assertAccessible(sales);
        sales.navigate("/sales/pipeline");
        assertAccessible(sales);
        buyer.context().close();
        sales.context().close();
    }

    @Test
    void staffTakeOverTheirOwnListAndSeeAConflict() {
        long id = Desk.draft();
        Page sales = Chromium.open();
        Staff.signIn(sales, Roles.SALES);
        collect(sales, Examples.DUTY + "&thrustKn=1");
        sales.navigate(Quote.href(id));
        press(sales, "Take over my enquiry list (1)");
        assertThat(sales.locator("#blockers")).containsText("Line 2 needs a named sign-off");
        assertThat(sales.getByText("Take over my enquiry list")).hasCount(0);

        Desk.send(Staff.admin(), id, "quantity-1", "4");
        sales.fill("#signoff-2", "Eva Novák");
        sales.press("#signoff-2", "Enter");
        assertThat(sales.locator("#conflict")).containsText("Eva Novák");
        assertAccessible(sales);
        press(sales, "Issue the quote");
        assertThat(sales.locator("#status")).containsText("Open");
        sales.context().close();
    }

    private static void collect(Page page, String duty) {
        page.navigate("/select/spidex?" + duty);
        page.getByText("Add to the enquiry list").first().click();
        press(page, "Add to the list");
        page.waitForURL(url -> URI.create(url).getPath().equals("/enquiry"));
    }

    private static void press(Page page, String button) {
        page.getByRole(
                        AriaRole.BUTTON,
                        new Page.GetByRoleOptions().setName(button).setExact(true))
                .click();
    }
}
