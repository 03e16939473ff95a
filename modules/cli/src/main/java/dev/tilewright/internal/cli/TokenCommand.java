package dev.tilewright.internal.cli;

import com.fasterxml.jackson.databind.JsonNode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "token",
        synopsisSubcommandLabel = "COMMAND",
        description = "Make, list and revoke a team's tokens. Needs an admin's.")
final class TokenCommand {
    @Spec
    private CommandSpec spec;

    @Command(description = "Make a token, and print it. It cannot be shown again.")
    void create(
            @Parameters(paramLabel = "NAME", description = "Whose it is.") String name,
            @Option(
                            names = "--role",
                            required = true,
                            paramLabel = "R",
                            description = "admin, designer, reviewer or viewer.")
                    String role,
            @Mixin ServerOptions server) {
        JsonNode token = server.client()
                .call("POST", "tokens", Client.object().put("name", name).put("role", role));
        spec.commandLine().getOut().println(token.path("token").asText());
    }

    @Command(description = "List the tokens, without their secrets.")
    void list(@Mixin ServerOptions server, @Mixin Listing listing) {
        listing.print(server.client().all("tokens"), "id", "name", "role", "createdAt", "revokedAt");
    }

    @Command(description = "Revoke a token.")
    void revoke(
            @Parameters(paramLabel = "ID", description = "From `token list`.") String id, @Mixin ServerOptions server) {
        server.client().call("DELETE", "tokens/" + Client.escaped(id), null);
        spec.commandLine().getErr().println("Revoked.");
    }
}
