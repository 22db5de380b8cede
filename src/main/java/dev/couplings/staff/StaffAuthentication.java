package dev.couplings.staff;

import dev.couplings.platform.web.Cookies;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusPrincipal;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.quarkus.security.spi.runtime.BlockingSecurityExecutor;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds out who is calling. Under /api only a bearer token counts, and elsewhere only the session cookie. It runs only
 * for routes that name a role, and asks the database each time, so that a change to an account holds at once on every
 * replica.
 */
@Singleton
class StaffAuthentication implements HttpAuthenticationMechanism {
    static final String ACCOUNT = Account.class.getName();

    private static final Pattern BEARER = Pattern.compile("(?i)Bearer +(.+)");

    private final Passes passes;
    private final Tokens tokens;
    private final Cookies cookies;
    private final BlockingSecurityExecutor worker;

    StaffAuthentication(Passes passes, Tokens tokens, Cookies cookies, BlockingSecurityExecutor worker) {
        this.passes = passes;
        this.tokens = tokens;
        this.cookies = cookies;
        this.worker = worker;
    }

    @Override
    public Uni<SecurityIdentity> authenticate(RoutingContext request, IdentityProviderManager unused) {
        boolean api = request.normalizedPath().startsWith("/api/");
        Optional<String> secret = api ? bearer(request) : cookies.read(request, Passes.Kind.SESSION.cookie);
        if (secret.isEmpty()) {
            return Uni.createFrom().nullItem();
        }
        Function<String, Optional<Account>> holder =
                api ? tokens::holder : session -> passes.holder(Passes.Kind.SESSION, session);
        return worker.executeBlocking(() -> secret.flatMap(holder))
                .map(found -> found.map(account -> admit(request, account, api)).orElse(null));
    }

    @Override
    public Uni<ChallengeData> getChallenge(RoutingContext request) {
        return Uni.createFrom().item(new ChallengeData(401, "WWW-Authenticate", "Bearer"));
    }

    private static Optional<String> bearer(RoutingContext request) {
        return Optional.ofNullable(request.request().getHeader("Authorization"))
                .map(header -> BEARER.matcher(header.strip()))
                .filter(Matcher::matches)
                .map(match -> match.group(1));
    }

    private static SecurityIdentity admit(RoutingContext request, Account account, boolean api) {
        request.put(ACCOUNT, account);
        Set<String> staffRoles = account.admin() ? Set.of(Roles.SALES, Roles.ADMIN) : Set.of(Roles.SALES);
        return QuarkusSecurityIdentity.builder()
                .setPrincipal(new QuarkusPrincipal(account.name()))
                .addRoles(api ? Set.of(Roles.API) : staffRoles)
                .build();
    }
}
