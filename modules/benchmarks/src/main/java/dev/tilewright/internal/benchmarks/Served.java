package dev.tilewright.internal.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.util.UUID;

/** A fresh {@code tilewright serve}, on loopback. */
final class Served implements AutoCloseable {
    final String url;
    private final Process process;
    private final long startedAt = System.nanoTime();

    /** Returns once it is ready. */
    Served(Installed program) throws IOException {
        process = program.prepare("serve --port 0 --data data-" + UUID.randomUUID())
                .start();
        String link = process.inputReader(UTF_8).readLine();
        if (link == null) {
            throw new IOException("serve: " + Files.readString(program.folder().resolve("err.log")));
        }
        url = link;
    }

    Cost soFar() {
        return Cost.soFar(process, startedAt).orElseThrow();
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
