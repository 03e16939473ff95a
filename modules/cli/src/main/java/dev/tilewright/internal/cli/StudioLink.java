package dev.tilewright.internal.cli;

import dev.tilewright.internal.server.ServerSettings;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The operator's token, and the link that opens the studio with it. */
record StudioLink(String token, boolean madeHere) {
    static final String LOOPBACK = "127.0.0.1";

    /** For a process that takes no token. */
    static final StudioLink NONE = new StudioLink("", false);

    static StudioLink of(Path data) {
        String given = System.getenv("TILEWRIGHT_ADMIN_TOKEN");
        return given == null || given.isBlank()
                ? new StudioLink(DataFolder.operatorToken(data), true)
                : new StudioLink(given.strip(), false);
    }

    /** A token that came from the environment is kept out of the link, and so out of logs. */
    String to(ServerSettings server, int port, @Nullable String page) {
        String host = Set.of("0.0.0.0", "::").contains(server.host()) ? "localhost" : server.host();
        String fragment = Stream.of(madeHere ? "token=" + token : null, page == null ? null : "page=" + page)
                .filter(Objects::nonNull)
                .collect(Collectors.joining("&"));
        return (server.tls() == null ? "http://" : "https://") + (host.contains(":") ? "[" + host + "]" : host) + ":"
                + port + "/" + (fragment.isEmpty() ? "" : "#" + fragment);
    }
}
