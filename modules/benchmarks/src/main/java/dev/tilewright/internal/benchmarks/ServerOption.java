package dev.tilewright.internal.benchmarks;

import java.io.IOException;
import picocli.CommandLine.Option;

/** The running server that a benchmark uses. */
final class ServerOption {
    @Option(names = "--server", description = "Default: ${DEFAULT-VALUE}.")
    private String url = "http://127.0.0.1:8080";

    Remote newTeam() throws IOException, InterruptedException {
        return Remote.newTeam(url);
    }
}
