package dev.couplings.mail;

import dev.couplings.platform.web.Downloads;
import dev.couplings.platform.web.Html;
import dev.couplings.platform.web.Link;
import dev.couplings.platform.web.Redirects;
import dev.couplings.platform.web.Visitor;
import dev.couplings.staff.Roles;
import dev.couplings.text.Text;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/**
 * The staff's pages of the outbox. Staff read the letters, sent or not, and stop or retry those that have not gone.
 */
@Path(OutboxResource.PATH)
@RolesAllowed(Roles.SALES)
@Transactional
public class OutboxResource {
    static final String PATH = "/sales/outbox";

    private static final int PAGE_SIZE = 50;

    @CheckedTemplate(basePath = "mail")
    static class OutboxTemplates {
        static native TemplateInstance outbox(
                List<LetterView> letters, boolean smtp, List<Link> filters, @Nullable String older);

        static native TemplateInstance letter(Text title, LetterView letter, List<Link> attachments);
    }

    private final SmtpServer smtp;
    private final Visitor visitor;

    OutboxResource(SmtpServer smtp, Visitor visitor) {
        this.smtp = smtp;
        this.visitor = visitor;
    }

    @GET
    @Operation(hidden = true)
    public Response list(@RestQuery boolean unsent, @RestQuery @Nullable Long before) {
        List<LetterEntity> rows = LetterEntity.<LetterEntity>find(
                        "id < ?1" + (unsent ? " and sentAt is null" : "") + " order by id desc",
                        Objects.requireNonNullElse(before, Long.MAX_VALUE))
                .range(0, PAGE_SIZE)
                .list();
        String older =
                rows.size() > PAGE_SIZE ? PATH + "?unsent=" + unsent + "&before=" + rows.get(PAGE_SIZE - 1).id : null;
        List<Link> filters = List.of(
                new Link(Text.of("outbox.all"), PATH, !unsent),
                new Link(Text.of("outbox.unsent"), PATH + "?unsent=true", unsent));
        return Html.ok(OutboxTemplates.outbox(
                rows.stream().limit(PAGE_SIZE).map(this::view).toList(), smtp.configured(), filters, older));
    }

    @GET
    @Path("/{id}")
    @Operation(hidden = true)
    public Response letter(@RestPath long id) {
        LetterEntity row = LetterEntity.<LetterEntity>findByIdOptional(id).orElseThrow(NotFoundException::new);
        List<Link> attachments = row.attachments().stream()
                .map(file -> new Link(Text.plain(file.name), PATH + "/" + id + "/files/" + file.id))
                .toList();
        return Html.ok(OutboxTemplates.letter(Text.plain(row.subject), view(row), attachments));
    }

    @GET
    @Path("/{id}/files/{fileId}")
    @Operation(hidden = true)
    public Response attachment(@RestPath long id, @RestPath long fileId) {
        AttachmentEntity file = AttachmentEntity.<AttachmentEntity>findByIdOptional(fileId)
                .filter(found -> found.letterId == id)
                .orElseThrow(NotFoundException::new);
        return Downloads.of(file.bytes, file.mediaType, file.name);
    }

    @POST
    @Path("/{id}/retry")
    @Operation(hidden = true)
    public Response retry(@RestPath long id) {
        LetterEntity.update("dueAt = ?1 where id = ?2 and sentAt is null", Instant.now(), id);
        return Redirects.to(PATH + "/" + id);
    }

    @POST
    @Path("/{id}/stop")
    @Operation(hidden = true)
    public Response stop(@RestPath long id) {
        LetterEntity.update("dueAt = null where id = ?1", id);
        return Redirects.to(PATH + "/" + id);
    }

    private LetterView view(LetterEntity row) {
        return LetterView.of(row, smtp.configured(), visitor.words());
    }
}
