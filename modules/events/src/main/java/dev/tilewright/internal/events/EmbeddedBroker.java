package dev.tilewright.internal.events;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.OutsideFailure;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.Properties;
import java.util.function.Consumer;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.common.utils.internals.Exit;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;
import org.jspecify.annotations.Nullable;

/**
 * A real single-node Kafka broker in this process, on loopback. The caller must hold a lock on the folder: a second
 * broker there would kill the first.
 */
public final class EmbeddedBroker implements AutoCloseable {
    private static final String HOST = "127.0.0.1";

    private final KafkaRaftServer server;
    private final int port;

    private EmbeddedBroker(KafkaRaftServer server, int port) {
        this.server = server;
        this.port = port;
    }

    /**
     * Starts the broker, and returns when it takes clients.
     *
     * @param port 0 takes any free one
     * @param onFault told when the broker cannot go on, in place of its halting the JVM without a word
     */
    public static EmbeddedBroker start(Path folder, int port, Consumer<OutsideFailure> onFault) {
        return start(folder, port, onFault, Map.of());
    }

    static EmbeddedBroker start(
            Path folder, int port, Consumer<OutsideFailure> onFault, Map<String, String> overrides) {
        Exit.Procedure report = (status, message) -> {
            OutsideFailure fault = failure(folder, message == null ? "it met a fatal fault" : message, null);
            onFault.accept(fault);
            throw fault;
        };
        Exit.setHaltProcedure(report);
        Exit.setExitProcedure(report);
        Properties settings = settings(folder);
        int clientPort;
        try (ServerSocket clients = reserve(port);
                ServerSocket controller = reserve(0)) {
            clientPort = clients.getLocalPort();
            String quorum = HOST + ":" + controller.getLocalPort();
            settings.put("listeners", "PLAINTEXT://" + HOST + ":" + clientPort + ",CONTROLLER://" + quorum);
            settings.put("controller.quorum.voters", "1@" + quorum);
        } catch (IOException e) {
            throw new OutsideFailure(
                    "Cannot listen on port " + port + " for Kafka: " + e.getMessage()
                            + ". Stop what is using it, or choose another with --kafka-port.",
                    e);
        }
        settings.putAll(overrides);
        try {
            format(folder);
            KafkaRaftServer server = new KafkaRaftServer(KafkaConfig.fromProps(settings, false), Time.SYSTEM);
            server.startup();
            return new EmbeddedBroker(server, clientPort);
        } catch (Exception e) {
            throw failure(folder, e.toString(), e);
        }
    }

    public String address() {
        return HOST + ":" + port;
    }

    @Override
    public void close() {
        server.shutdown();
        server.awaitShutdown();
    }

    private static ServerSocket reserve(int port) throws IOException {
        return new ServerSocket(port, 1, InetAddress.getLoopbackAddress());
    }

    /** Formats beside the folder and then moves, so that a crash cannot leave it half made. */
    private static void format(Path folder) throws Exception {
        if (Files.exists(folder)) {
            return;
        }
        Path parent =
                Files.createDirectories(requireNonNull(folder.toAbsolutePath().getParent()));
        Path fresh = Files.createTempDirectory(parent, "kafka-");
        new Formatter()
                .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8))
                .setNodeId(1)
                .setClusterId(Uuid.randomUuid().toString())
                .addDirectory(fresh.toString())
                .setMetadataLogDirectory(fresh.toString())
                .setControllerListenerName("CONTROLLER")
                .setReleaseVersion(MetadataVersion.LATEST_PRODUCTION)
                .run();
        Files.move(fresh, folder, StandardCopyOption.ATOMIC_MOVE);
    }

    private static Properties settings(Path folder) {
        Properties settings = new Properties();
        try (InputStream defaults = EmbeddedBroker.class.getResourceAsStream("broker.properties")) {
            settings.load(defaults);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        String path = folder.toAbsolutePath().toString();
        if (path.contains(",")) {
            throw new BadInput(
                    path + ": Kafka cannot keep its data under a path with a comma. Choose another with --data.");
        }
        settings.put("log.dirs", path);
        return settings;
    }

    private static OutsideFailure failure(Path folder, String cause, @Nullable Exception exception) {
        String message = "The embedded Kafka broker in " + folder + " stopped: " + cause
                + ". Check the disk's free space, then run the same command again.";
        return exception == null ? new OutsideFailure(message) : new OutsideFailure(message, exception);
    }
}
