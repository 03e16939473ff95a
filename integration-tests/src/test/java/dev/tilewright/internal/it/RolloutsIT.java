package dev.tilewright.internal.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.avro.file.DataFileStream;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** PCGRL on a server, where rollout workers play the episodes. */
class RolloutsIT {
    @TempDir
    Path folder;

    @Test
    void anAgentLearnsThroughKafkaAndOutlivesACrash() throws IOException {
        try (Server server = new Server(folder)) {
            Api api = server.operator();
            api.post("jobs", Map.of("kind", "train", "game", "binary", "method", "lm", "representation", "wide"))
                    .expect(400);
            String job = api.startJob(Map.of(
                    "kind", "train", "game", "binary", "representation", "turtle", "steps", 24, "trajectories", 10));
            await().atMost(Program.PATIENCE)
                    .until(() -> api.job(job).at("/training/step").asInt() > 0);
            server.crashAndRestart();
            String model = api.awaitState(job, "done").path("trainedModel").asText();

            List<JsonNode> curve = api.all("jobs/" + job + "/curve?");
            JsonNode last = curve.get(curve.size() - 1);
            assertThat(last.path("step").asInt()).isEqualTo(24);
            assertThat(last.path("reward").asDouble())
                    .isGreaterThan(curve.get(0).path("reward").asDouble());
            assertThat(api.get("/metrics").text())
                    .containsPattern("tilewright_rollouts_total\\{fate=\"used\",} [1-9]")
                    .contains("tilewright_training{job_id=\"" + job + "\",round=\"0\",figure=\"step\",} 24.0");
            checkTrajectories(
                    api.get("jobs/" + job + "/trajectories").expect(200).bytes());
            server.newTeam("others").get("jobs/" + job + "/trajectories").expect(404);

            String loop =
                    api.startJob(Map.of("kind", "bootstrap", "model", model, "rounds", 2, "count", 3, "steps", 1));
            api.awaitState(loop, "done");
            assertThat(api.levels(loop))
                    .hasSize(6)
                    .last()
                    .satisfies(level ->
                            assertThat(level.at("/origin/model").asText()).startsWith("pcgrl-"));
        }
    }

    /** A plain Avro reader can read them, and each ends in a maze of one piece. */
    private static void checkTrajectories(byte[] file) throws IOException {
        List<JsonNode> trajectories = new ArrayList<>();
        try (DataFileStream<GenericRecord> records =
                new DataFileStream<>(new ByteArrayInputStream(file), new GenericDatumReader<>())) {
            records.forEach(record -> trajectories.add(Api.parse(record.toString())));
        }
        assertThat(trajectories).hasSize(10).allSatisfy(trajectory -> {
            assertThat(trajectory.path("start")).hasSize(14);
            assertThat(trajectory.at("/metrics/regions").asInt()).isEqualTo(1);
            assertThat(trajectory.path("edits")).isNotEmpty();
        });
    }
}
