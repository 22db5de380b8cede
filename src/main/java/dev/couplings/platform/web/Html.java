package dev.couplings.platform.web;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.Response;
import java.nio.charset.StandardCharsets;

/** Answers with a page. */
public final class Html {
    public static final String TYPE = "text/html;charset=UTF-8";

    private static final int USUAL_BYTES = 40 * 1024;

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

    /** Encoded piece by piece: most pieces are ASCII, which is copied as it is, while a whole page never is. */
    private static byte[] bytes(TemplateInstance page) {
        ByteBuf out = Unpooled.buffer(USUAL_BYTES);
        Variables.await(page.consume(piece -> out.writeBytes(piece.getBytes(StandardCharsets.UTF_8))));
        return ByteBufUtil.getBytes(out);
    }
}
