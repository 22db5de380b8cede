package dev.couplings.staff;

import dev.couplings.platform.web.Control;
import dev.couplings.sizing.input.FieldError;
import dev.couplings.text.Text;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.util.List;

/** The templates of the sign-in and account pages. */
@CheckedTemplate(basePath = "staff")
final class StaffTemplates {
    private StaffTemplates() {}

    static native TemplateInstance login(List<Control> controls, String next, List<FieldError> errors);

    static native TemplateInstance admin(AdminPage page);

    static native TemplateInstance account(Text title, AccountResource.AccountPage page);

    static native TemplateInstance password(List<Control> controls, boolean changed, List<FieldError> errors);
}
