package dev.couplings.sales.quotes.desk;

import dev.couplings.platform.web.Visitor;
import dev.couplings.sales.quotes.Posted;
import dev.couplings.sales.quotes.Quote;
import dev.couplings.sales.quotes.QuoteList;
import dev.couplings.sales.quotes.QuoteRow;
import dev.couplings.sales.quotes.content.QuoteStatus;
import dev.couplings.staff.Roles;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** The pipeline page. How many quotes stand where, and what they are worth. */
@Path("/sales/pipeline")
@RolesAllowed(Roles.SALES)
public class PipelineResource {
    private static final int DAYS = 90;
    private static final int SHOWN = 5;

    private final QuoteList list;
    private final Visitor visitor;

    PipelineResource(QuoteList list, Visitor visitor) {
        this.list = list;
        this.visitor = visitor;
    }

    @GET
    @Operation(hidden = true)
    public Response show() {
        List<QuoteList.Sum> sums = list.sums(Quote.today().minusDays(DAYS));
        return Posted.answer(
                200,
                DeskTemplates.pipeline(
                        PipelineStage.STATUSES.stream()
                                .map(status -> PipelineStage.of(status, sums, latest(status), visitor.words()))
                                .toList(),
                        DAYS));
    }

    private List<QuoteRow> latest(QuoteStatus status) {
        return list.before(Long.MAX_VALUE, new QuoteList.Filter("", null, status), SHOWN).stream()
                .filter(row -> row.status() == status)
                .toList();
    }
}
