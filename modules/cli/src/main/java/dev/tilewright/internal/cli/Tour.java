package dev.tilewright.internal.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tilewright.internal.events.Topics;
import dev.tilewright.internal.pipeline.Crew;
import dev.tilewright.internal.server.ServerSettings;
import dev.tilewright.internal.store.Database;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import picocli.AutoComplete;

/**
 * A step of the build. It writes the shell completion, and then uses the program a little, while the JVM lists the
 * classes that a start needs. What fails here only leaves that list shorter.
 */
final class Tour {
    private static final Duration LIMIT = Duration.ofMinutes(2);
    private static final Path FOLDER = Path.of("tour");

    private Tour() {}

    public static void main(String[] arguments) throws IOException {
        Main.prepareJvm();
        Files.writeString(Path.of("completion.bash"), AutoComplete.bash("tilewright", Main.commandLine()));
        clear();
        CompletableFuture.runAsync(Tour::walk)
                .orTimeout(LIMIT.toSeconds(), TimeUnit.SECONDS)
                .whenComplete((done, failure) ->
                        System.out.println("The tour ended: " + (failure == null ? "whole" : failure)))
                .exceptionally(failure -> null)
                .join();
        System.exit(0);
    }

    private static void walk() {
        for (String command : List.of(
                "--help",
                "serve --help",
                "generate --model zelda-pcgrl",
                "generate --model sokoban-pcgpt",
                "generate --model mario-toad --raw --count 1 --out tour/levels.png",
                "generate --model sokoban-lm --out tour/levels.xsb",
                "check tour/levels.xsb")) {
            Main.commandLine().execute(command.split(" ", -1));
        }
        serve();
    }

    /** Not through the command, whose variables may name the builder's own Kafka or database. */
    private static void serve() {
        String token = UUID.randomUUID().toString();
        try (DataFolder data = DataFolder.open(FOLDER.resolve("data"));
                Database database = Database.open(data.database());
                Node node = new Node(database)) {
            int port = node.start(
                            new Broker.Embedded(data.kafka(), 0, Topics.DEFAULT_PREFIX),
                            new Crew(EnumSet.allOf(Crew.Name.class), 1, "cpu"),
                            data,
                            new ServerSettings(StudioLink.LOOPBACK, 0, null, token, Set.of()))
                    .orElseThrow();
            Client client = new Client("http://" + StudioLink.LOOPBACK + ":" + port, token, "default");
            ObjectNode job = Client.object()
                    .put("kind", "generate")
                    .put("model", "sokoban-lm")
                    .put("count", 10);
            String path = "jobs/" + client.call("POST", "jobs", job).path("id").asText();
            while (Set.of("queued", "running")
                    .contains(client.get(path).path("state").asText())) {
                LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
            }
        }
    }

    private static void clear() throws IOException {
        try (Stream<Path> old = Files.walk(Files.createDirectories(FOLDER))) {
            for (Path path : old.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
        Files.createDirectories(FOLDER);
    }
}
