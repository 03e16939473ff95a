package dev.tilewright.internal.it;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.models.ModelFile;
import dev.tilewright.internal.models.Models;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What one version of the formats left behind, in integration-tests/stored: a database in mid-work with the API's answers
 * about it, the OpenAPI document, a model of each method, and game files.
 */
record StoredVersion(Path folder) {
    static final Path ALL = Program.ROOT.resolve("integration-tests/stored");
    static final String TEAM = "keepers";

    static List<StoredVersion> all() throws IOException {
        try (Stream<Path> folders = Files.list(ALL)) {
            return folders.sorted().map(StoredVersion::new).toList();
        }
    }

    Path database() {
        return folder.resolve("tilewright.db");
    }

    Path openApi() {
        return folder.resolve("openapi.yaml");
    }

    /** The token of an admin, the ids of the jobs, and the answer to each of some paths. */
    JsonNode notes() {
        return Api.parse(Program.read(folder.resolve("notes.json")));
    }

    List<Path> files(String extension) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(extension))
                    .sorted()
                    .toList();
        }
    }

    /** Fills the folder with what today's program stores. */
    void record(Path scratch) throws IOException, SQLException {
        Files.createDirectory(folder);
        for (String name : Models.shipped()) {
            Optional<ModelFile> model = Models.file(name);
            if (model.isPresent()
                    && !Files.exists(folder.resolve(model.get().manifest().method() + ".twm"))) {
                Files.write(
                        folder.resolve(model.get().manifest().method() + ".twm"),
                        model.get().bytes());
            }
        }
        for (String game : Games.builtIn()) {
            Files.writeString(
                    folder.resolve(game + ".game.yaml"), Games.load(game).source());
        }
        try (Server server = new Server(scratch)) {
            Api api = server.newTeam(TEAM).as("admin", "scripted");
            Files.write(openApi(), api.get("/openapi.yaml").expect(200).bytes());
            Api.JSON
                    .writerWithDefaultPrettyPrinter()
                    .writeValue(folder.resolve("notes.json").toFile(), work(api));
        }
        try (Connection connection =
                        DriverManager.getConnection("jdbc:sqlite:" + scratch.resolve("data/tilewright.db"));
                Statement sql = connection.createStatement()) {
            sql.execute("VACUUM INTO '" + database() + "'");
        }
    }

    private Map<String, Object> work(Api api) throws IOException {
        String seeds = api.uploadSeeds();
        String loop =
                api.startJob(Map.of("kind", "bootstrap", "model", "binary-pcgrl", "rounds", 1, "count", 3, "steps", 1));
        String reviewed = api.startJob(
                Map.of("kind", "generate", "game", "sokoban", "model", "search", "count", 3, "review", "human"));
        api.awaitState(loop, "done");
        api.awaitState(reviewed, "reviewing");
        for (String decision : List.of("accept", "reject")) {
            Api.Answer lease = await().atMost(Program.PATIENCE)
                    .until(() -> api.post("reviews/next", null), answer -> answer.status() == 200);
            api.post("reviews/" + lease.id() + "/decision", Map.of("decision", decision))
                    .expect(200);
        }
        Files.write(
                folder.resolve("levels.jsonl"),
                api.get("jobs/" + loop + "/levels?format=jsonl").expect(200).bytes());
        Map<String, JsonNode> answers = new TreeMap<>();
        Stream.of(
                        "tokens",
                        "models",
                        "audit",
                        "collections/" + seeds,
                        "jobs/" + loop,
                        "jobs/" + loop + "/evaluations",
                        "jobs/" + reviewed + "/decisions")
                .forEach(path -> answers.put(path, api.get(path).expect(200).json()));
        return new TreeMap<>(Map.of("token", api.token(), "loop", loop, "reviewed", reviewed, "answers", answers));
    }
}
