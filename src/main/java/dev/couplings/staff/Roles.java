package dev.couplings.staff;

/** The roles that {@code @RolesAllowed} names. */
public final class Roles {
    /** Every signed-in member of staff. */
    public static final String SALES = "sales";

    public static final String ADMIN = "admin";

    /** A bearer token. It has no other role, and a cookie never has this one. */
    public static final String API = "api";

    private Roles() {}
}
