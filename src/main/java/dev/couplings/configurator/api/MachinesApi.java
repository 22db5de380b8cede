package dev.couplings.configurator.api;

import dev.couplings.catalog.Snapshot;
import dev.couplings.configurator.AskedRelease;
import dev.couplings.platform.web.Visitor;
import dev.couplings.releases.Releases;
import dev.couplings.sizing.Fields;
import dev.couplings.sizing.Machines;
import dev.couplings.sizing.input.FieldError;
import dev.couplings.text.Words;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** The API that lists and searches the driven machines. */
@Path("/api/v1/machines")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Selection")
public class MachinesApi {
    private static final String SEARCH = "search";

    private final Releases releases;
    private final Visitor visitor;

    @Schema(name = "Machine")
    public record MachineJson(String application, String name, String group) {}

    public record MachineList(List<MachineJson> machines) {}

    MachinesApi(Releases releases, Visitor visitor) {
        this.releases = releases;
        this.visitor = visitor;
    }

    @GET
    @Operation(summary = "List or search the values of the field application")
    public MachineList list(@QueryParam(SEARCH) @Nullable String search) {
        Words words = visitor.words();
        List<FieldError> errors = StrictQuery.errors(visitor.query(), SEARCH::equals, StrictQuery::unknown);
        Snapshot catalog =
                AskedRelease.of(visitor.query().answers(), releases, List.of(), Fields.APPLICATION.label(), errors);
        StrictQuery.refuseIfAny(errors);
        return new MachineList(Machines.search(Objects.toString(search, ""), catalog, words).stream()
                .map(machine ->
                        new MachineJson(machine.machine(), words.say(machine.name()), words.say(machine.group())))
                .toList());
    }
}
