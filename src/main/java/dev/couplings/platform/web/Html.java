package dev.couplings.platform.web;

import java.io.ByteArrayOutputStream;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.Response;
import java.nio.charset.StandardCharsets;

/** Answers with a page. */
public final class Html {
    public static final String TYPE = "text/html;charset=UTF-8";

    private Html() {}

    public static Response ok(TemplateInstance page) {
        return of(200, page).build();
    }

    /** A form that comes back with errors. */
    public static Response refused(TemplateInstance page) {
        return of(Problem.UNPROCESSABLE, page).build();
    }

    public static Response.ResponseBuilder of(int status, TemplateInstance page) {
        return Response.status(status)
                .type(TYPE)
                .header("Vary", "Accept-Language, Cookie, HX-Request")
                .entity(bytes(page));
    }

    /** Piece by piece: most pieces are ASCII, which is copied as it is, while a whole page never is. */
    private static byte[] bytes(TemplateInstance page) {
        ByteArrayOutputStream out = new ByteArrayOutputStream(32 * 1024);
        Variables.await(page.consume(piece -> out.writeBytes(piece.getBytes(StandardCharsets.UTF_8))));
        return out.toByteArray();
    }
}
