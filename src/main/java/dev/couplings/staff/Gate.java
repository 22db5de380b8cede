package dev.couplings.staff;

import dev.couplings.platform.web.ErrorPages;
import dev.couplings.platform.web.Link;
import dev.couplings.platform.web.Redirects;
import dev.couplings.platform.web.Visitor;
import dev.couplings.text.Text;
import io.quarkus.security.ForbiddenException;
import io.quarkus.security.UnauthorizedException;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** Guards the staff's routes. Answers those who may not pass, and keeps what the others see out of caches. */
@Singleton
public class Gate {
    private final ErrorPages errors;
    private final Visitor visitor;

    Gate(ErrorPages errors, Visitor visitor) {
        this.errors = errors;
        this.visitor = visitor;
    }

    @ServerExceptionMapper(value = UnauthorizedException.class, priority = Priorities.AUTHENTICATION)
    public Response signedOut(RoutingContext request) {
        if (visitor.api()) {
            return errors.answer(401, "staff.no-token", null, false)
                    .header("WWW-Authenticate", "Bearer")
                    .build();
        }
        // htmx would swap the sign-in page into its target, and a redirect would lose a form.
        if (visitor.htmx()
                || !Set.of("GET", "HEAD").contains(request.request().method().name())) {
            Link signIn = new Link(Text.of("staff.signed-out.sign-in"), LoginResource.PATH);
            return errors.answer(401, "staff.signed-out", signIn, true).build();
        }
        String query = request.request().query();
        String back = visitor.path() + (query == null ? "" : "?" + query);
        return Redirects.to(LoginResource.PATH + "?next=" + URLEncoder.encode(back, StandardCharsets.UTF_8));
    }

    @ServerExceptionMapper(value = ForbiddenException.class, priority = Priorities.AUTHORIZATION)
    public Response notAllowed() {
        return errors.answer(403, "staff.not-allowed", null, false).build();
    }

    @ServerResponseFilter
    public void keepOutOfCaches(RoutingContext request, ContainerResponseContext response) {
        if (request.get(StaffAuthentication.ACCOUNT) != null || visitor.path().startsWith(LoginResource.PATH)) {
            response.getHeaders().putSingle("Cache-Control", "no-store");
        }
    }
}
