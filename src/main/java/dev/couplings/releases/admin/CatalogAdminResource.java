package dev.couplings.releases.admin;

import dev.couplings.catalog.Change;
import dev.couplings.platform.web.Html;
import dev.couplings.platform.web.Visitor;
import dev.couplings.releases.Drafts;
import dev.couplings.releases.Publishing;
import dev.couplings.releases.ReleaseEntity;
import dev.couplings.releases.ReleaseStore;
import dev.couplings.releases.Releases;
import dev.couplings.releases.StoredFinding;
import dev.couplings.sizing.Families;
import dev.couplings.sizing.input.Refused;
import dev.couplings.staff.Roles;
import dev.couplings.staff.SignedIn;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** The overview, uploads over the live release, and the releases. */
@Path(CatalogAdminPaths.HOME)
@RolesAllowed(Roles.ADMIN)
public class CatalogAdminResource {
    private static final String RELEASE = "/releases/{number: \\d+}";

    private final Families families;
    private final Releases releases;
    private final ReleaseStore store;
    private final Drafts drafts;
    private final Publishing publishing;
    private final ReviewPages reviews;
    private final SignedIn admin;
    private final Visitor visitor;

    CatalogAdminResource(
            Families families,
            Releases releases,
            ReleaseStore store,
            Drafts drafts,
            Publishing publishing,
            ReviewPages reviews,
            SignedIn admin,
            Visitor visitor) {
        this.families = families;
        this.releases = releases;
        this.store = store;
        this.drafts = drafts;
        this.publishing = publishing;
        this.reviews = reviews;
        this.admin = admin;
        this.visitor = visitor;
    }

    @GET
    @Operation(hidden = true)
    public Response overview(@QueryParam("before") @Nullable Long before) {
        return Html.ok(overview(UploadForm.blank(families), Objects.requireNonNullElse(before, Long.MAX_VALUE)));
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(hidden = true)
    public Response upload(@RestForm @Nullable FileUpload file, @RestForm @Nullable String table) throws IOException {
        return UploadForm.submit(
                families,
                file,
                table,
                admin.name(),
                drafts::upload,
                form -> Html.refused(overview(form, Long.MAX_VALUE)));
    }

    @GET
    @Path(RELEASE)
    @Operation(hidden = true)
    public Response release(@PathParam("number") int number) {
        return Html.ok(CatalogAdminTemplates.release(reviews.of(find(number), null)));
    }

    @GET
    @Path(RELEASE + "/tables.{format: xlsx|zip}")
    @Operation(hidden = true)
    public Response tables(@PathParam("number") int number, @PathParam("format") String format) throws IOException {
        return CatalogDownloads.tables(
                families, store.content(find(number).contentId), "catalog-release-" + number, format, visitor.words());
    }

    @GET
    @Path(RELEASE + "/report.xlsx")
    @Operation(hidden = true)
    public Response report(@PathParam("number") int number) throws IOException {
        ReleaseEntity release = find(number);
        List<Change> changes =
                release.base == null ? List.of() : reviews.changes(release.base, store.content(release.contentId));
        return CatalogDownloads.report(
                List.of(),
                StoredFinding.restored(release.conflicts),
                changes,
                "catalog-release-" + number,
                visitor.words());
    }

    @POST
    @Path(RELEASE + "/restore")
    @Operation(hidden = true)
    public Response restore(@PathParam("number") int number) {
        ReleaseEntity release = find(number);
        try {
            publishing.rollBack(number, admin.name());
        } catch (Refused refused) {
            return Html.of(409, CatalogAdminTemplates.release(reviews.of(release, refused.reason())))
                    .build();
        }
        releases.fresh();
        return CatalogAdminPaths.goTo(CatalogAdminPaths.HOME);
    }

    private TemplateInstance overview(UploadForm form, long before) {
        return CatalogAdminTemplates.overview(Overview.of(releases.fresh(), families, form, before, visitor.words()));
    }

    private static ReleaseEntity find(int number) {
        return ReleaseEntity.<ReleaseEntity>findByIdOptional(number).orElseThrow(NotFoundException::new);
    }
}
