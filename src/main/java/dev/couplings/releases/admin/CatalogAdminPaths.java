package dev.couplings.releases.admin;

import jakarta.ws.rs.core.Response;

/** The addresses of the catalogue's upkeep. */
final class CatalogAdminPaths {
    static final String HOME = "/admin/catalog";

    private CatalogAdminPaths() {}

    static String draft(long id) {
        return HOME + "/drafts/" + id;
    }

    static String release(int number) {
        return HOME + "/releases/" + number;
    }

    static Response goTo(String path) {
        // Relative, since behind a proxy the request does not tell the site's own address.
        return Response.status(Response.Status.SEE_OTHER)
                .header("Location", path)
                .build();
    }
}
