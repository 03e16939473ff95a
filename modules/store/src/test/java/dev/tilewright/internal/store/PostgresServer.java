package dev.tilewright.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** The PostgreSQL that {@code pg_config} names, as a process with a folder and a loopback port of its own. */
public class PostgresServer implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final Path folder;
    private final int port;
    private Process process;

    public PostgresServer(Path folder, int port) {
        this.folder = folder;
        this.port = port;
    }

    public String url(String database) {
        return "jdbc:postgresql://127.0.0.1:" + port + "/" + database + "?user=postgres";
    }

    /** Returns once it takes connections. */
    public void start() {
        try {
            if (!Files.exists(folder.resolve("postgres"))) {
                run("initdb", "--auth=trust", "--username=postgres", "--encoding=UTF8", "--no-sync")
                        .onExit()
                        .join();
            }
            process = run("postgres", "-h", "127.0.0.1", "-p", "" + port, "-k", "");
            if (!soon(() -> !process.isAlive() || answers()) || !process.isAlive()) {
                throw new IOException("PostgreSQL did not start: " + Files.readString(folder.resolve("postgres.log")));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** kill -9, for the server and all its children. */
    @Override
    public void close() {
        if (process != null) {
            List<ProcessHandle> children = process.descendants().toList();
            process.destroyForcibly().onExit().join();
            children.forEach(ProcessHandle::destroyForcibly);
            // Where nothing reaps orphans, a dead process stays listed, with no command.
            soon(() ->
                    children.stream().allMatch(child -> child.info().command().isEmpty()));
        }
    }

    private Process run(String program, String... options) throws IOException {
        byte[] programs = new ProcessBuilder("pg_config", "--bindir")
                .start()
                .getInputStream()
                .readAllBytes();
        // It refuses to run as root, but not as the nobody that root is in a new user namespace.
        List<String> command = new ArrayList<>(
                System.getProperty("user.name").equals("root") ? List.of("unshare", "--user") : List.of());
        command.addAll(List.of(
                new String(programs, UTF_8).strip() + "/" + program,
                "-D",
                folder.resolve("postgres").toString()));
        command.addAll(List.of(options));
        return new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(
                        folder.resolve("postgres.log").toFile()))
                .start();
    }

    private boolean answers() {
        try (Connection connection = DriverManager.getConnection(url("postgres"))) {
            return connection.isValid(0);
        } catch (SQLException notYet) {
            return false;
        }
    }

    private static boolean soon(BooleanSupplier condition) {
        for (Instant limit = Instant.now().plus(PATIENCE); Instant.now().isBefore(limit); ) {
            if (condition.getAsBoolean()) {
                return true;
            }
            LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
        }
        return false;
    }
}
