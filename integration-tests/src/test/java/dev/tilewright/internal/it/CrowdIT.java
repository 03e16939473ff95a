package dev.tilewright.internal.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code -Dtilewright.crowd=2000} makes it a long run, of so many accepted levels. */
class CrowdIT {
    private static final int REVIEWERS = 20;
    private static final int LEVELS = Integer.getInteger("tilewright.crowd", 400);
    private static final int REJECTED = LEVELS / 10;

    @Test
    void twentyScriptedReviewersLoseAndDoubleNothingAcrossACrash(@TempDir Path folder) throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(REVIEWERS);
        try (Server server = new Server(folder)) {
            Api api = server.operator();
            api.send("PATCH", "/api/v1/teams/default", Map.of("maxSlicesInFlight", 20))
                    .expect(200);
            String job = api.startJob(Map.of(
                    "kind",
                    "generate",
                    "game",
                    "sokoban",
                    "model",
                    "external",
                    "count",
                    LEVELS,
                    "review",
                    "human",
                    "reviewers",
                    2,
                    "quorum",
                    2));
            for (int first = 0; first < LEVELS + REJECTED; first += 200) {
                List<?> levels = IntStream.range(first, Math.min(first + 200, LEVELS + REJECTED))
                        .mapToObj(i -> Map.of("name", "" + i, "rows", Sokoban.corridor(i)))
                        .toList();
                api.post("jobs/" + job + "/candidates", Map.of("levels", levels))
                        .expect(202);
            }
            Map<String, String> confirmed = new ConcurrentHashMap<>();
            List<CompletableFuture<Void>> crowd =
                    IntStream.range(0, REVIEWERS).mapToObj(i -> api.as("reviewer", "scripted " + i)).toList().stream()
                            .map(reviewer -> CompletableFuture.runAsync(() -> review(reviewer, confirmed), threads))
                            .toList();

            await().atMost(Program.PATIENCE)
                    .until(() -> confirmed.size() > LEVELS || crowd.stream().anyMatch(CompletableFuture::isDone));
            server.crashAndRestart();
            CompletableFuture.allOf(crowd.toArray(CompletableFuture[]::new)).get(8, TimeUnit.MINUTES);

            JsonNode done = api.awaitState(job, "done");
            assertThat(done.path("rejected").asInt()).isEqualTo(REJECTED);
            assertThat(api.levels(job))
                    .extracting(level -> level.path("name").asInt())
                    .containsExactlyInAnyOrderElementsOf(IntStream.range(0, LEVELS + REJECTED)
                            .filter(CrowdIT::liked)
                            .boxed()
                            .toList());
            List<JsonNode> stored = api.all("jobs/" + job + "/decisions");
            assertThat(stored).hasSize(2 * (LEVELS + REJECTED));
            assertThat(stored.stream()
                            .collect(Collectors.toMap(
                                    one -> one.path("id").asText(),
                                    one -> one.path("decision").asText())))
                    .isEqualTo(confirmed);
            assertThat(api.get("jobs/" + job + "/events").text())
                    .contains("\"accepted\":" + LEVELS + ",\"rejected\":" + REJECTED + ",\"agreement\":1.0");
        } finally {
            threads.shutdownNow();
        }
    }

    private static boolean liked(int level) {
        return level % 11 != 0;
    }

    private static void review(Api reviewer, Map<String, String> confirmed) {
        Set<Integer> seen = new HashSet<>();
        while (true) {
            Api.Answer next = await().atMost(Program.PATIENCE)
                    .pollDelay(Duration.ZERO)
                    .pollInSameThread()
                    .ignoreException(UncheckedIOException.class)
                    .until(
                            () -> reviewer.post("reviews/next?resume=true&leaseSeconds=600", null),
                            answer -> answer.status() != 204
                                    || reviewer.all("jobs")
                                            .get(0)
                                            .path("state")
                                            .asText()
                                            .equals("done"));
            if (next.status() == 204) {
                return;
            }
            int level = next.expect(200).json().at("/level/name").asInt();
            assertThat(seen.add(level))
                    .as("level %d is new to this reviewer", level)
                    .isTrue();
            String decision = liked(level) ? "accept" : "reject";
            await().atMost(Program.PATIENCE)
                    .pollDelay(Duration.ZERO)
                    .pollInSameThread()
                    .ignoreException(UncheckedIOException.class)
                    .until(
                            () -> reviewer.post("reviews/" + next.id() + "/decision", Map.of("decision", decision)),
                            Objects::nonNull)
                    .expect(200);
            confirmed.put(next.id(), decision);
        }
    }
}
