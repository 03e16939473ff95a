package dev.tilewright.internal.it;

import static org.awaitility.Awaitility.await;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A real PostgreSQL server, on loopback. */
final class PostgresProcess implements Mortal {
    private final Path data;
    private final int port = Program.freePort();
    private EmbeddedPostgres server;

    PostgresProcess(Path folder) {
        data = folder.resolve("postgres");
    }

    String url() {
        return "jdbc:postgresql://127.0.0.1:" + port + "/postgres?user=postgres";
    }

    @Override
    public String name() {
        return "database";
    }

    @Override
    public void start() {
        try {
            server = EmbeddedPostgres.builder()
                    .setDataDirectory(data)
                    .setCleanDataDirectory(false)
                    .setRegisterShutdownHook(false)
                    .setPort(port)
                    .setServerConfig("synchronous_commit", "on")
                    .setPGStartupWait(Program.PATIENCE)
                    .start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        if (server == null) {
            return;
        }
        try {
            Path pidFile = data.resolve("postmaster.pid");
            ProcessHandle postmaster = ProcessHandle.of(
                            Long.parseLong(Files.readAllLines(pidFile).get(0)))
                    .orElseThrow();
            List<ProcessHandle> all = Stream.concat(Stream.of(postmaster), postmaster.descendants())
                    .toList();
            all.forEach(ProcessHandle::destroyForcibly);
            // Where nothing reaps orphans, a dead process stays listed, with no command. It must not seem to hold the
            // folder.
            await().atMost(Program.PATIENCE)
                    .until(() -> all.stream()
                            .allMatch(process -> process.info().command().isEmpty()));
            Files.delete(pidFile);
            Files.deleteIfExists(Path.of("/tmp/.s.PGSQL." + port + ".lock"));
            server.close();
            server = null;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
