package dev.tilewright.internal.it;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;

/** One server for all the tests that do not harm it, since a start takes seconds, with a mock that takes its webhooks. */
final class SharedServer {
    record Hook(String path, Headers headers, String body) {}

    static final int KAFKA_PORT = Program.freePort();
    static final List<Hook> HOOKS = new CopyOnWriteArrayList<>();
    static final String HOOK_HOST;
    static final Server SERVER;

    static {
        try {
            HttpServer receiver = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
            // It fails the first call to each path, and takes the rest.
            receiver.createContext("/", exchange -> {
                String path = exchange.getRequestURI().getPath();
                boolean first = HOOKS.stream().noneMatch(hook -> hook.path().equals(path));
                HOOKS.add(new Hook(
                        path,
                        exchange.getRequestHeaders(),
                        new String(exchange.getRequestBody().readAllBytes(), UTF_8)));
                exchange.sendResponseHeaders(first ? 500 : 204, -1);
                exchange.close();
            });
            receiver.start();
            HOOK_HOST = "127.0.0.1:" + receiver.getAddress().getPort();
            Path folder = Files.createTempDirectory(Program.ROOT.resolve("integration-tests/target"), "server");
            SERVER = new Server(folder, "--kafka-port", KAFKA_PORT, "--webhook-host", HOOK_HOST);
            Runtime.getRuntime().addShutdownHook(new Thread(SERVER::close));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private SharedServer() {}

    /** Starts a job that takes levels from outside, and hands it so many playable corridors. */
    static String corridors(Api api, int levels, Map<String, Object> settings) {
        Map<String, Object> job = new HashMap<>(Map.of("kind", "generate", "game", "sokoban", "model", "external"));
        job.putAll(settings);
        String id = api.startJob(job);
        api.post(
                        "jobs/" + id + "/candidates",
                        Map.of(
                                "levels",
                                IntStream.range(0, levels)
                                        .mapToObj(i -> Map.of("rows", Sokoban.corridor(i)))
                                        .toList()))
                .expect(202);
        return id;
    }
}
