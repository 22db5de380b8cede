package dev.couplings.configurator;

import dev.couplings.platform.web.Html;
import dev.couplings.platform.web.Visitor;
import dev.couplings.releases.Releases;
import dev.couplings.sizing.Arrangement;
import dev.couplings.sizing.CodeLookup;
import dev.couplings.sizing.Families;
import dev.couplings.sizing.Family;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** The start page, and the page that explains an order code. */
@Path("/")
@Produces(MediaType.TEXT_HTML)
public class HomeResource {
    private final Families families;
    private final Releases releases;
    private final Visitor visitor;

    HomeResource(Families families, Releases releases, Visitor visitor) {
        this.families = families;
        this.releases = releases;
        this.visitor = visitor;
    }

    @GET
    @Operation(hidden = true)
    public Response home() {
        List<Family> offered = families.in(releases.live());
        List<Arrangement> jobs = offered.stream()
                .flatMap(family -> family.arrangements().stream())
                .distinct()
                .sorted()
                .toList();
        return Html.ok(ConfiguratorTemplates.home(jobs, offered, CodePage.box("")));
    }

    @GET
    @Path("/order-code")
    @Operation(hidden = true)
    public Response orderCode() {
        String typed = Objects.toString(visitor.query().answers().get(CodePage.CODE), "");
        CodePage page = visitor.query().names().contains(CodePage.CODE)
                ? CodePage.of(typed, CodeLookup.read(typed, families, releases.live()))
                : CodePage.EMPTY;
        return page.errors().isEmpty()
                ? Html.ok(ConfiguratorTemplates.code(page))
                : Html.refused(ConfiguratorTemplates.code(page));
    }
}
