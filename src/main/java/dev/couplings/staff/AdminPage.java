package dev.couplings.staff;

import dev.couplings.platform.web.Control;
import dev.couplings.sizing.input.Field;
import dev.couplings.text.Text;
import dev.couplings.text.Words;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The accounts and the tokens, each with a form for one more.
 *
 * @param secret a token that has just been made
 */
record AdminPage(
        List<Account> accounts,
        List<Tokens.Token> tokens,
        Map<String, String> typed,
        StaffFormFields form,
        @Nullable String secret,
        Words words) {

    public List<Control> accountControls() {
        return List.of(form.text("name", value("name")), form.role(value("role")), form.newPassword());
    }

    public List<Control> tokenControls() {
        List<Field.Option> owners = accounts.stream()
                .filter(Account::enabled)
                .map(account -> new Field.Option(account.name(), Text.plain(account.name())))
                .toList();
        return List.of(form.text("label", value("label")), form.select("account", value("account"), owners));
    }

    public String date(@Nullable LocalDate date) {
        return date == null ? words.get("staff.token.unused") : words.date(date);
    }

    private String value(String field) {
        return typed.getOrDefault(field, "");
    }
}
