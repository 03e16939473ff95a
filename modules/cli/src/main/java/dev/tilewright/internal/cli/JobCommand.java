package dev.tilewright.internal.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "job",
        synopsisSubcommandLabel = "COMMAND",
        description = "List, watch, cancel and resume jobs on a server, and fetch their levels.")
final class JobCommand {
    private static final String[] COLUMNS = {"id", "kind", "state", "accepted", "name", "message"};

    @Spec
    private CommandSpec spec;

    @Command(description = "List the jobs, newest first.")
    void list(@Mixin ServerOptions server, @Mixin Listing listing) {
        listing.print(server.client().all("jobs"), COLUMNS);
    }

    @Command(description = "Show one job.")
    void show(@Parameters(paramLabel = "ID") String id, @Mixin ServerOptions server, @Mixin Listing listing) {
        listing.print(List.of(server.client().get("jobs/" + Client.escaped(id))), COLUMNS);
    }

    @Command(description = "Show a job's progress until it ends. Exits with 1 unless it is done.")
    int watch(@Parameters(paramLabel = "ID") String id, @Mixin ServerOptions server, @Mixin Listing listing) {
        JsonNode job =
                new RemoteJob(server.client(), id).watch(spec.commandLine().getErr());
        listing.print(List.of(job), COLUMNS);
        return job.path("state").asText().equals("done") ? ExitCode.DONE : ExitCode.FELL_SHORT;
    }

    @Command(description = "Cancel a job. Its levels so far are kept.")
    void cancel(@Parameters(paramLabel = "ID") String id, @Mixin ServerOptions server, @Mixin Listing listing) {
        listing.print(List.of(server.client().call("POST", "jobs/" + Client.escaped(id) + "/cancel", null)), COLUMNS);
    }

    @Command(description = "Resume a cancelled or failed job.")
    void resume(
            @Parameters(paramLabel = "ID") String id,
            @Option(names = "--rounds", paramLabel = "N", description = "Run a bootstrap on to this many rounds.")
                    @Nullable
                    Integer rounds,
            @Mixin ServerOptions server,
            @Mixin Listing listing) {
        String path = "jobs/" + Client.escaped(id) + "/resume" + (rounds == null ? "" : "?rounds=" + rounds);
        listing.print(List.of(server.client().call("POST", path, null)), COLUMNS);
    }

    @Command(description = "Fetch a job's accepted levels.")
    int levels(
            @Parameters(paramLabel = "ID") String id,
            @Option(
                            names = "--out",
                            paramLabel = "FILE",
                            description =
                                    "Where to write, in the format of its extension. Default: records on standard output.")
                    @Nullable
                    Path out,
            @Mixin ServerOptions server) {
        if (new RemoteJob(server.client(), id)
                        .writeLevels(out, spec.commandLine().getOut(), game -> game)
                > 0) {
            return ExitCode.DONE;
        }
        spec.commandLine().getErr().println("Job " + id + " has accepted no level yet.");
        return ExitCode.FELL_SHORT;
    }
}
