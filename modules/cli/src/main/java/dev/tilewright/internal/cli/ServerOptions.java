package dev.tilewright.internal.cli;

import dev.tilewright.internal.core.BadInput;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which server to call, and as which team. The token comes from {@code TILEWRIGHT_TOKEN}. */
final class ServerOptions {
    private static final String LOCAL = "http://127.0.0.1:8080";

    @Option(
            names = "--server",
            paramLabel = "URL",
            description = "A running `tilewright serve`. The token is read from TILEWRIGHT_TOKEN.")
    private @Nullable String url;

    @Option(names = "--team", paramLabel = "T", description = "The team there. Default: the token's.")
    private @Nullable String team;

    /** For commands that otherwise do the work themselves. */
    boolean given() {
        if (url == null && team != null) {
            throw new BadInput("--team is for work on a server. Add --server URL.");
        }
        return url != null;
    }

    /** Without {@code --server}, the one in {@code TILEWRIGHT_SERVER}, or else where {@code serve} listens by default. */
    Client client() {
        String token = System.getenv().getOrDefault("TILEWRIGHT_TOKEN", "").strip();
        if (!token.matches("[!-~]+")) {
            throw new BadInput(
                    "Set TILEWRIGHT_TOKEN to your token. The server's first one is in its data folder, in admin-token.");
        }
        return new Client(url != null ? url : System.getenv().getOrDefault("TILEWRIGHT_SERVER", LOCAL), token, team);
    }
}
