package dev.tilewright.internal.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.generate.Generator;
import dev.tilewright.internal.core.generate.Model;
import dev.tilewright.internal.core.generate.Order;
import dev.tilewright.internal.core.generate.Stages;
import dev.tilewright.internal.core.generate.Steering;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.formats.LevelFiles;
import dev.tilewright.internal.models.Models;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openapitools.openapidiff.core.OpenApiCompare;
import org.openapitools.openapidiff.core.model.ChangedOpenApi;
import org.openapitools.openapidiff.core.output.ConsoleRender;

/** Today's program against what each version of the formats stored. {@code -Dtilewright.record=NAME} adds today's. */
class StoredVersionsIT {
    private static final String VERSIONS = "dev.tilewright.internal.it.StoredVersion#all";

    @BeforeAll
    static void recordIfAsked(@TempDir Path scratch) throws Exception {
        String name = System.getProperty("tilewright.record");
        if (name != null) {
            new StoredVersion(StoredVersion.ALL.resolve(name)).record(scratch);
        }
    }

    @ParameterizedTest
    @MethodSource(VERSIONS)
    void itsDatabaseOpensWholeAndItsJobsGoOn(StoredVersion version, @TempDir Path folder) throws IOException {
        Files.copy(
                version.database(),
                Files.createDirectory(folder.resolve("data")).resolve("tilewright.db"));
        JsonNode notes = version.notes();
        String loop = notes.path("loop").asText();
        String reviewed = notes.path("reviewed").asText();
        try (Server server = new Server(folder)) {
            Api api = new Api(server.operator().base(), notes.path("token").asText(), StoredVersion.TEAM);

            notes.path("answers")
                    .forEachEntry((path, before) ->
                            assertHolds(api.get(path).expect(200).json(), before, path));
            assertHolds(
                    Api.JSON.valueToTree(api.levels(loop)),
                    Api.JSON.valueToTree(
                            Api.records(Program.read(version.folder().resolve("levels.jsonl")))),
                    "levels");

            api.post("jobs/" + loop + "/resume?rounds=2", null).expect(200);
            api.post("jobs/" + reviewed + "/resume", null).expect(200);
            for (int missing = 0; missing < 2; missing++) {
                Api.Answer lease = await().atMost(Program.PATIENCE)
                        .until(() -> api.post("reviews/next", null), answer -> answer.status() == 200);
                api.post("reviews/" + lease.id() + "/decision", Map.of("decision", "accept"))
                        .expect(200);
            }
            assertThat(api.awaitState(reviewed, "done").path("accepted").asInt())
                    .isEqualTo(3);
            assertThat(api.awaitState(loop, "done").path("accepted").asInt()).isEqualTo(6);
        }
    }

    @ParameterizedTest
    @MethodSource(VERSIONS)
    void itsModelsStillMakePlayableLevels(StoredVersion version) throws IOException {
        assertThat(version.files(".twm")).isNotEmpty().allSatisfy(file -> {
            Model model = Models.find(file.toString(), null, null);
            Order order = Order.of(model, 1, Steering.NONE, true);
            try (Generator generator = model.open("cpu")) {
                assertThat(LongStream.range(0, 40)
                                .boxed()
                                .flatMap(slice -> new Stages(order).judge(generator.slice(order, slice)).stream())
                                .anyMatch(Level::playable))
                        .as(file.toString())
                        .isTrue();
            }
        });
    }

    @ParameterizedTest
    @MethodSource(VERSIONS)
    void itsGameFilesAndLevelRecordsAreRead(StoredVersion version) throws IOException {
        assertThat(version.files(".game.yaml"))
                .isNotEmpty()
                .allSatisfy(file ->
                        assertThat(file).hasFileName(Games.load(file.toString()).name() + ".game.yaml"));
        assertThat(LevelFiles.read(version.folder().resolve("levels.jsonl"), null))
                .hasSize(3)
                .allMatch(Level::playable);
    }

    @ParameterizedTest
    @MethodSource(VERSIONS)
    void aClientOfItsApiStillWorks(StoredVersion version) throws IOException {
        String before = Program.read(version.openApi());
        String today =
                SharedServer.SERVER.operator().get("/openapi.yaml").expect(200).text();

        assertThat(breaks(before, today)).isEmpty();
        assertThat(breaks(before, today.replace("  /readyz:", "  /ready:"))).contains("/readyz");
        assertThat(breaks(before, today.replace("maxSlicesInFlight", "cap"))).isNotEmpty();
    }

    private static String breaks(String before, String after) {
        ChangedOpenApi changes = OpenApiCompare.fromContents(before, after);
        ByteArrayOutputStream report = new ByteArrayOutputStream();
        if (changes.isIncompatible()) {
            new ConsoleRender().render(changes, new OutputStreamWriter(report, UTF_8));
        }
        return report.toString(UTF_8);
    }

    /** A later answer may have more fields, and must have all the earlier ones. */
    private static void assertHolds(JsonNode now, JsonNode before, String path) {
        if (before.isObject()) {
            before.forEachEntry((name, value) -> assertHolds(now.path(name), value, path + "/" + name));
        } else if (before.isArray()) {
            assertThat(now.size()).as(path).isEqualTo(before.size());
            IntStream.range(0, before.size()).forEach(i -> assertHolds(now.path(i), before.path(i), path + "/" + i));
        } else {
            assertThat(now).as(path).isEqualTo(before);
        }
    }
}
