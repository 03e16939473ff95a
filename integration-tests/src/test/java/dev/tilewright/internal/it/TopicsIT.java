package dev.tilewright.internal.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.avro.generic.GenericRecord;
import org.junit.jupiter.api.Test;

class TopicsIT {
    private final Api api = SharedServer.SERVER.operator();

    @Test
    void aPlainConsumerCanFollowALevelThroughEveryTopic() throws IOException {
        PlainKafka kafka = new PlainKafka(SharedServer.KAFKA_PORT);
        String job = api.startJob(
                Map.of("kind", "bootstrap", "seeds", api.uploadSeeds(), "rounds", 1, "count", 5, "steps", 60));
        api.awaitState(job, "done");
        JsonNode level = api.levels(job).get(0);
        String name = level.path("name").asText();

        await().atMost(Program.PATIENCE)
                .until(() -> kafka.eventsOf(job).get("evaluations").stream()
                        .anyMatch(event -> event.path("accepted").asInt() == 5));
        Map<String, List<JsonNode>> events = kafka.eventsOf(job);

        assertThat(events.get("dead-letters")).isEmpty();
        assertThat(events.values().stream().flatMap(List::stream)).allSatisfy(event -> {
            assertThat(event.at("/header/team").asText()).isEqualTo("default");
            assertThat(event.at("/header/job").asText()).isEqualTo(job);
        });
        assertThat(events.get("job-requests").get(0).at("/spec/kind").asText()).isEqualTo("BOOTSTRAP");
        assertThat(events.get("training-requests").get(0).path("round").asInt()).isEqualTo(1);
        String model = events.get("models").get(0).path("hash").asText();
        JsonNode slice = holding(events.get("candidates"), name);
        assertThat(events.get("generation-requests"))
                .anyMatch(request -> request.path("slice").equals(slice.path("slice"))
                        && request.at("/order/modelHash").asText().equals(model));
        assertThat(levelIn(slice, name).path("judgement").isNull()).isTrue();
        assertThat(levelIn(holding(events.get("verdicts"), name), name)
                        .at("/judgement/verdict")
                        .isTextual())
                .isTrue();
        assertThat(holding(events.get("proven"), name).at("/header/id")).isEqualTo(slice.at("/header/id"));
        assertThat(levelIn(holding(events.get("review-requests"), name), name).path("rows"))
                .isEqualTo(level.path("rows"));
        assertThat(events.get("review-decisions"))
                .anyMatch(decision -> decision.path("levels").toString().contains('"' + name + '"'));
        assertThat(levelIn(holding(events.get("accepted-levels"), name), name).at("/judgement/moves"))
                .isEqualTo(level.path("solution"));
    }

    @Test
    void anOperatorCanStartAJobAndFeedItOverKafkaAlone() throws Exception {
        PlainKafka kafka = new PlainKafka(SharedServer.KAFKA_PORT);
        String job = "from-kafka";
        GenericRecord spec = kafka.record("JobSpec", Map.of("game", "sokoban", "model", "external", "count", 2));
        kafka.send(
                "job-requests",
                job,
                kafka.record("JobRequest", Map.of("header", kafka.header(job, "1"), "spec", spec)));
        await().atMost(Program.PATIENCE).until(() -> api.get("jobs/" + job).status() == 200);

        kafka.send("candidates", job, kafka.slice(job, 0, List.of("#@$?.#")));
        await().atMost(Program.PATIENCE)
                .until(() -> api.job(job).path("message").asText().contains("Slice 0 was given up"));
        kafka.send("candidates", job, kafka.slice(job, 7, Sokoban.corridor(1)));
        kafka.send("candidates", job, kafka.slice(job, 7, Sokoban.corridor(1)));
        kafka.send("candidates", job, kafka.slice(job, 3, Sokoban.corridor(3)));

        api.awaitState(job, "done");
        assertThat(api.levels(job))
                .extracting(level -> level.path("name").asText())
                .containsExactlyInAnyOrder("mine-7", "mine-3");
        assertThat(kafka.eventsOf(job).get("dead-letters"))
                .singleElement()
                .matches(letter -> letter.path("cause").asText().contains("?"));
    }

    private static JsonNode holding(List<JsonNode> events, String name) {
        return events.stream()
                .filter(event -> levelIn(event, name) != null)
                .findFirst()
                .orElseThrow();
    }

    private static JsonNode levelIn(JsonNode event, String name) {
        return event.path("levels")
                .valueStream()
                .filter(level -> level.path("name").asText().equals(name))
                .findFirst()
                .orElse(null);
    }
}
