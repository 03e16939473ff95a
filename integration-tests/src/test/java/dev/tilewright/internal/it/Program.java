package dev.tilewright.internal.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** The packaged program, run as a process of its own. */
final class Program implements AutoCloseable {
    static final Path ROOT = Path.of(System.getProperty("tilewright.root"));
    static final Path SEEDS = ROOT.resolve("examples/sokoban/seeds.xsb");
    static final Duration PATIENCE = Duration.ofMinutes(8);

    static final Path BUILT = ROOT.resolve("modules/cli/target");
    static final String VERSION = System.getProperty("tilewright.version");
    static final Path CACHE = ROOT.resolve("integration-tests/target/cache");
    private static final AtomicInteger NEXT_PORT =
            new AtomicInteger(12_000 + (int) (ProcessHandle.current().pid() % 197) * 100);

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
        Map<String, String> variables = new HashMap<>(environment);
        variables.put("JAVA_HOME", System.getProperty("java.home"));
        variables.put("JAVA_OPTS", String.join(" ", options(folder)));
        variables.put("TILEWRIGHT_HOME", BUILT.toString());
        variables.put("TILEWRIGHT_CACHE", CACHE.toString());
        return run(folder, variables, words(List.of(ROOT.resolve("modules/cli/src/main/bin/tilewright")), arguments));
    }

    /** Another main class among the program's libraries. */
    static Program startClass(Path folder, String name, Object... arguments) {
        List<Object> java =
                new ArrayList<>(List.of(Path.of(System.getProperty("java.home"), "bin", "java"), "-XX:+UseSerialGC"));
        java.addAll(options(folder));
        java.addAll(List.of("-cp", BUILT.resolve("tilewright.jar"), name));
        return run(folder, Map.of("TILEWRIGHT_LOG", "error"), words(java, arguments));
    }

    /** Some other program, from the PATH. */
    static Program tool(Path folder, Object... command) {
        return run(folder, Map.of(), words(List.of(), command));
    }

    private static List<String> options(Path folder) {
        // These processes are too short-lived to repay the optimising compiler.
        return List.of("-Xmx1g", "-XX:TieredStopAtLevel=1", "-Djava.io.tmpdir=" + folder);
    }

    private static List<String> words(List<Object> first, Object... rest) {
        return Stream.concat(first.stream(), Stream.of(rest))
                .map(String::valueOf)
                .toList();
    }

    static Program run(Path folder, Map<String, String> environment, List<String> command) {
        try {
            Path out = Files.createTempFile(folder, "out", ".log");
            Path err = Files.createTempFile(folder, "err", ".log");
            ProcessBuilder builder = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile());
            builder.environment().keySet().removeIf(name -> name.startsWith("TILEWRIGHT_"));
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

    /** Sends a signal, such as STOP or CONT. */
    void signal(String name) {
        tool(out.getParent(), "sh", "-c", "kill -" + name + " " + process.pid()).exitsWith(0);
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

    /** One below the range that the system hands to clients, so that none takes it while its server is down. */
    static int freePort() {
        while (true) {
            try (ServerSocket socket =
                    new ServerSocket(NEXT_PORT.incrementAndGet(), 1, InetAddress.getLoopbackAddress())) {
                return socket.getLocalPort();
            } catch (BindException taken) {
                /* On to the next. */
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
