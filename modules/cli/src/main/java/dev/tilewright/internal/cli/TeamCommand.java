package dev.tilewright.internal.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "team",
        synopsisSubcommandLabel = "COMMAND",
        description = "Make and list a server's teams. Needs the operator's token.")
final class TeamCommand {
    private static final String[] COLUMNS = {"name", "maxSlicesInFlight"};

    @Command(description = "Make a team.")
    void create(@Parameters(paramLabel = "NAME") String name, @Mixin ServerOptions server, @Mixin Listing listing) {
        listing.print(
                List.of(server.client().call("POST", "/teams", Client.object().put("name", name))), COLUMNS);
    }

    @Command(description = "List the teams.")
    void list(@Mixin ServerOptions server, @Mixin Listing listing) {
        listing.print(server.client().all("/teams"), COLUMNS);
    }

    @Command(description = "Set how many slices of work a team may have in flight.")
    void limit(
            @Parameters(index = "0", paramLabel = "NAME") String name,
            @Parameters(index = "1", paramLabel = "SLICES") int slices,
            @Mixin ServerOptions server,
            @Mixin Listing listing) {
        JsonNode change = Client.object().put("maxSlicesInFlight", slices);
        listing.print(List.of(server.client().call("PATCH", "/teams/" + Client.escaped(name), change)), COLUMNS);
    }
}
