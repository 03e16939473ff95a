package dev.tilewright.internal.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** The packaged program, run as a process of its own. */
final class Program implements AutoCloseable {
    static final Path ROOT = Path.of(System.getProperty("tilewright.root"));
    static final Path SEEDS = ROOT.resolve("examples/sokoban/seeds.xsb");
    static final Duration PATIENCE = Duration.ofMinutes(4);

    private final Process process;
    private final Path out;
    private final Path err;

    private Program(Process process, Path out, Path err) {
        this.process = process;
        this.out = out;
        this.err = err;
    }

    static Program start(Path folder, Object... arguments) {
        return start(folder, Map.of(), arguments);
    }

    static Program start(Path folder, Map<String, String> environment, Object... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-Xmx1g",
                // These processes are too short-lived to repay the optimising compiler.
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + folder,
                "-jar",
                ROOT.resolve("modules/cli/target/tilewright.jar").toString()));
        Stream.of(arguments).map(String::valueOf).forEach(command::add);
        try {
            Path out = Files.createTempFile(folder, "out", ".log");
            Path err = Files.createTempFile(folder, "err", ".log");
            ProcessBuilder builder = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile());
            builder.environment().keySet().removeIf(name -> name.startsWith("TILEWRIGHT_"));
            builder.environment().put("MALLOC_MMAP_THRESHOLD_", "1073741824");
            builder.environment().put("MALLOC_TRIM_THRESHOLD_", "4294967296");
            builder.environment().putAll(environment);
            return new Program(builder.start(), out, err);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Waits for the end, and checks the exit code. */
    Program exitsWith(int code) {
        try {
            await().atMost(PATIENCE).until(() -> !process.isAlive());
        } finally {
            close();
        }
        assertThat(process.exitValue()).as(this::err).isEqualTo(code);
        return this;
    }

    /** Waits for something to come true while the program runs. */
    void until(Callable<Boolean> condition) {
        await().atMost(PATIENCE).pollInterval(Duration.ofMillis(50)).until(() -> {
            boolean alive = process.isAlive();
            boolean met = condition.call();
            assertThat(met || alive).as(() -> "It ended early: " + err()).isTrue();
            return met;
        });
    }

    /** Waits for the studio's link. */
    URI link() {
        until(() -> out().endsWith("\n"));
        return URI.create(out().strip());
    }

    String out() {
        return read(out);
    }

    String err() {
        return read(err);
    }

    /** Sends SIGTERM, which the JVM treats as it does Ctrl-C. */
    void interrupt() {
        process.destroy();
    }

    /** kill -9. */
    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }

    static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static int freePort() {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
