package dev.tilewright.internal.it;

import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** A real {@code tilewright serve}, on a free loopback port. */
final class Server implements AutoCloseable {
    private final Path folder;
    private final Object[] arguments;
    private Program program;
    private URI link;

    Server(Path folder, Object... options) {
        this.folder = folder;
        arguments = Stream.concat(
                        Stream.of("serve", "--data", "data", "--port", Program.freePort()), Stream.of(options))
                .toArray();
        start();
    }

    /** The studio's link, with the operator's token in it. */
    URI link() {
        return link;
    }

    /** The operator, in the team {@code default}. */
    Api operator() {
        return new Api(link.resolve("/"), link.getFragment().substring("token=".length()), "default");
    }

    /** Makes a team, and returns the operator in it. */
    Api newTeam(String name) {
        operator().post("/api/v1/teams", Map.of("name", name)).expect(201);
        return operator().in(name);
    }

    /** kill -9, and then the same command. */
    void crashAndRestart() {
        program.close();
        start();
    }

    @Override
    public void close() {
        program.close();
    }

    private void start() {
        program = Program.start(folder, arguments);
        link = program.link();
    }
}
