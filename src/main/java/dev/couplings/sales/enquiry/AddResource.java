package dev.couplings.sales.enquiry;

import dev.couplings.configurator.Form;
import dev.couplings.platform.web.Html;
import dev.couplings.platform.web.Problem;
import dev.couplings.platform.web.Redirects;
import dev.couplings.platform.web.Visitor;
import dev.couplings.sales.customers.Typed;
import dev.couplings.sizing.input.Answers;
import dev.couplings.sizing.input.Refused;
import dev.couplings.text.Text;
import dev.couplings.text.Words;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Set;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** Puts a configuration, a part, a duty or a design on the visitor's list. */
@Path(AddResource.PATH)
@PermitAll
public class AddResource {
    static final String PATH = "/enquiry/add";
    static final String FAMILY = "family";
    static final String QUERY = "query";
    static final String DUTY = "duty";
    static final String CODE = "code";
    static final String DESIGN = "design";

    private static final Set<String> NAMING = Set.of(FAMILY, QUERY, DUTY, CODE, DESIGN);

    private final Items items;
    private final EnquiryLists lists;
    private final VisitorLimits allowance;
    private final Visitor visitor;

    AddResource(Items items, EnquiryLists lists, VisitorLimits allowance, Visitor visitor) {
        this.items = items;
        this.lists = lists;
        this.allowance = allowance;
        this.visitor = visitor;
    }

    @GET
    @Operation(hidden = true)
    public Response ask() {
        Typed typed = new Typed(visitor.query().answers().typed());
        try {
            return EnquiryTemplates.uncachedPage(200, page(named(typed), typed, false))
                    .build();
        } catch (Refused refused) {
            return Html.refused(EnquiryTemplates.notAdded(refused.reason()));
        }
    }

    @POST
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Operation(hidden = true)
    public Response add(MultivaluedMap<String, String> form) {
        Typed typed = Typed.of(form);
        visitor.switchesLeadTo(PATH, naming(typed));
        try {
            return add(named(typed), typed);
        } catch (Refused refused) {
            return Html.refused(EnquiryTemplates.notAdded(refused.reason()));
        }
    }

    private Response add(Position position, Typed typed) {
        int sets = typed.has(PositionFields.QUANTITY) ? PositionFields.quantity(typed, PositionFields.QUANTITY) : 1;
        String remark = PositionFields.remark(typed, PositionFields.REMARK);
        try {
            if (typed.valid()) {
                if (!lists.current().stored() && !allowance.mayBeginList()) {
                    return EnquiryTemplates.tooMany(page(position, typed, true));
                }
                lists.add(position.with(sets, remark).items());
                return Redirects.to(ListResource.PATH);
            }
        } catch (Refused refused) {
            typed.refuse(PositionFields.QUANTITY, refused.reason());
        }
        return EnquiryTemplates.uncachedPage(Problem.UNPROCESSABLE, page(position, typed, false))
                .build();
    }

    private Position named(Typed typed) throws Refused {
        Words words = visitor.words();
        String family = typed.get(FAMILY);
        if (typed.has(CODE)) {
            return new Position(items.ofCode(typed.get(CODE), 1, words));
        }
        if (typed.has(DESIGN)) {
            return new Position(items.ofDesign(family, typed.get(DESIGN), 1, words));
        }
        if (!typed.has(DUTY) && !typed.has(QUERY)) {
            throw new Refused(Text.of("enquiry.error.broken-link"));
        }
        return new Position(
                typed.has(DUTY)
                        ? items.ofDuty(family, answers(typed.get(DUTY)), 1, words)
                        : items.ofConfiguration(family, answers(typed.get(QUERY)), 1, words));
    }

    private static Answers answers(String query) throws Refused {
        try {
            return Answers.parse(query);
        } catch (IllegalArgumentException brokenEscape) {
            throw new Refused(Text.of("enquiry.error.broken-link"));
        }
    }

    private static Answers naming(Typed typed) {
        return new Answers(typed.values()).only(NAMING::contains);
    }

    private TemplateInstance page(Position position, Typed typed, boolean limited) {
        PositionView view = PositionView.of(position, items, visitor.words());
        List<Form.Hidden> hidden = naming(typed).typed().entrySet().stream()
                .map(entry -> new Form.Hidden(entry.getKey(), entry.getValue()))
                .toList();
        return EnquiryTemplates.add(
                new AddPage(view, PositionFields.controls(view, typed, ""), hidden, typed.errors(), limited));
    }
}
