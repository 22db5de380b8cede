package dev.couplings.configurator;

import dev.couplings.drawing.CadTitle;
import dev.couplings.drawing.Drawable;
import dev.couplings.drawing.DxfDrawing;
import dev.couplings.drawing.StepModel;
import dev.couplings.platform.web.Downloads;
import dev.couplings.platform.web.Html;
import dev.couplings.platform.web.Visitor;
import dev.couplings.releases.Releases;
import dev.couplings.sizing.Candidate;
import dev.couplings.sizing.Families;
import dev.couplings.sizing.Family;
import dev.couplings.sizing.Selection;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** One family's steps, its result, and the files of the featured candidate. */
@Path("/select/{family}")
public class SelectResource {
    private final Families families;
    private final Releases releases;
    private final Visitor visitor;
    private final Datasheets datasheets;
    private final Dispatch dispatch;

    SelectResource(Families families, Releases releases, Visitor visitor, Datasheets datasheets, Dispatch dispatch) {
        this.dispatch = dispatch;
        this.families = families;
        this.releases = releases;
        this.visitor = visitor;
        this.datasheets = datasheets;
    }

    @GET
    @Operation(hidden = true)
    public CompletionStage<Response> answer(@PathParam("family") String id) {
        if (dispatch.mayNeedDatabase()) {
            return dispatch.onWorker(() -> page(id));
        }
        Wizard wizard = wizard(id);
        if (!wizard.finished()) {
            return CompletableFuture.completedFuture(Templates.stepOf(wizard, List.of(family(id))));
        }
        Selection selection = select(family(id), wizard);
        // When nothing fits, the search for remedies sizes the duty up to hundreds of times.
        return selection.recommended() == null
                ? dispatch.onWorker(() -> result(selection, wizard))
                : CompletableFuture.completedFuture(result(selection, wizard));
    }

    /** The same, on the caller's thread. */
    public Response page(String id) {
        Family family = family(id);
        Wizard wizard = wizard(id);
        return wizard.finished() ? result(select(family, wizard), wizard) : Templates.stepOf(wizard, List.of(family));
    }

    @GET
    @Path("/datasheet.pdf")
    @Operation(hidden = true)
    public Response datasheet(@PathParam("family") String id) {
        return file(
                id,
                candidate -> true,
                (selection, candidate) -> Downloads.of(
                        datasheets.pdf(selection, candidate, visitor.words()),
                        "application/pdf",
                        candidate.name() + ".pdf"));
    }

    @GET
    @Path("/drawing.dxf")
    @Operation(hidden = true)
    public Response drawing(@PathParam("family") String id) {
        return file(
                id,
                Drawable::test,
                (selection, candidate) -> Downloads.of(
                        DxfDrawing.of(
                                candidate.details().outline(), CadTitle.of(selection, candidate), visitor.words()),
                        DxfDrawing.MEDIA_TYPE,
                        candidate.name() + ".dxf"));
    }

    @GET
    @Path("/model.step")
    @Operation(hidden = true)
    public Response model(@PathParam("family") String id) {
        return file(
                id,
                Drawable::test,
                (selection, candidate) -> Downloads.of(
                        StepModel.of(
                                candidate.details().outline(),
                                CadTitle.of(selection, candidate),
                                Instant.now(),
                                visitor.words()),
                        StepModel.MEDIA_TYPE,
                        candidate.name() + ".step"));
    }

    /** Where there is no file to give, the page that says why comes in its place. */
    private Response file(String id, Predicate<Candidate> possible, BiFunction<Selection, Candidate, Response> write) {
        Family family = family(id);
        Wizard wizard = wizard(id);
        if (!wizard.finished()) {
            return Html.refused(Templates.step(StepPage.of(wizard, List.of(family))));
        }
        Selection selection = select(family, wizard);
        Candidate featured = selection.featured();
        return featured == null || !possible.test(featured)
                ? Html.refused(Templates.result(ResultPage.of(selection, wizard)))
                : write.apply(selection, featured);
    }

    private Family family(String id) {
        return families.find(id).orElseThrow(NotFoundException::new);
    }

    private Wizard wizard(String id) {
        Family family = family(id);
        return new Wizard(Flow.of(family), visitor, releases, family.tables());
    }

    private static Response result(Selection selection, Wizard wizard) {
        return Html.ok(Templates.result(ResultPage.of(selection, wizard)));
    }

    private static Selection select(Family family, Wizard wizard) {
        return Selection.of(family, wizard.reading().duty(), wizard.catalog());
    }
}
