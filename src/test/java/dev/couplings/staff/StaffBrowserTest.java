package dev.couplings.staff;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import dev.couplings.mail.Letter;
import dev.couplings.mail.Outbox;
import dev.couplings.testing.Chromium;
import dev.couplings.testing.Staff;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@QuarkusTest
@Tag("browser")
class StaffBrowserTest {
    @Inject
    Outbox outbox;

    private Page page;

    @BeforeEach
    void open() {
        page = Chromium.open();
    }

    @AfterEach
    void close() {
        if (page != null) {
            page.context().close();
        }
    }

    @Test
    void aFormOutlivesTheSessionInWhichItWasTyped() {
        Staff.signIn(page, "admin");
        page.navigate("/admin");
        page.fill("#label", "Žďár & Søn's <ERP>");
        page.context().clearCookies();
        page.click("text=Make the token");
        assertThat(page.locator("h1")).hasText("You are no longer signed in");
        page.click("summary");
        accessible();

        Page tab = page.context().waitForPage(() -> page.click("text=opens a new tab"));
        Staff.signIn(tab, "admin");
        page.click("text=Send again");
        assertThat(page.locator("#tokens table")).containsText("Žďár & Søn's <ERP>");
        assertThat(page.locator("#secret")).isVisible();
        accessible();
    }

    @Test
    void theStaffPagesAreAccessibleWithAndWithoutErrors() {
        page.navigate("/login");
        page.fill("#name", "nobody at all");
        page.press("#password", "Enter");
        assertThat(page.locator("#error-summary")).isFocused();
        accessible();

        Staff.signIn(page, "admin");
        page.navigate("/admin/accounts/" + Staff.newAccount(false).id());
        page.click("text=Set the password");
        assertThat(page.locator("#newPassword-error")).isVisible();
        accessible();
        page.navigate("/sales/password");
        accessible();

        Letter.Attachment pdf = new Letter.Attachment("quote.pdf", "application/pdf", new byte[] {1});
        outbox.enqueue(new Letter("reader@example.com", "A letter to read", "Dear reader,\n\nHello.", List.of(pdf)));
        page.navigate("/sales/outbox");
        accessible();
        page.click("text=A letter to read");
        assertThat(page.locator(".letter")).containsText("Dear reader");
        accessible();
    }

    private void accessible() {
        page.waitForLoadState();
        Chromium.assertAccessible(page);
    }
}
