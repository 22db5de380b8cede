package dev.couplings.releases;

import dev.couplings.platform.web.Visitor;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.MediaType;
import java.nio.charset.StandardCharsets;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** Marks every answer to a draft's trial link, so that no page can forget to, and keeps it out of caches and indexes. */
public class DraftNotice {
    private static final String START = "<main id=\"main\">";

    @CheckedTemplate(basePath = "releases")
    static class NoticeTemplates {
        static native TemplateInstance draftNotice();
    }

    private final Visitor visitor;

    DraftNotice(Visitor visitor) {
        this.visitor = visitor;
    }

    @ServerResponseFilter
    public void mark(ContainerResponseContext response) {
        if (!Releases.namesDraft(visitor.query().answers())) {
            return;
        }
        response.getHeaders().putSingle("Catalog-Draft", "true");
        response.getHeaders().putSingle("Cache-Control", "no-store");
        response.getHeaders().putSingle("X-Robots-Tag", "noindex");
        String download = response.getHeaderString("Content-Disposition");
        if (download != null) {
            // A file travels on without the page that it came from.
            response.getHeaders()
                    .putSingle(
                            "Content-Disposition",
                            download.replace(
                                    "filename=\"",
                                    "filename=\"" + visitor.words().get("release.draft.file") + "-"));
        }
        if (response.getEntity() instanceof byte[] body
                && MediaType.TEXT_HTML_TYPE.isCompatible(response.getMediaType())) {
            String page = new String(body, StandardCharsets.UTF_8);
            response.setEntity(
                    page.replace(START, START + NoticeTemplates.draftNotice().render())
                            .getBytes(StandardCharsets.UTF_8));
        }
    }
}
