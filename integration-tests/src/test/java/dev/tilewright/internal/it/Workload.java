package dev.tilewright.internal.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Jobs that keep every role busy while a cluster is harmed, and a scripted reviewer. It retries as a client should. */
final class Workload {
    static final int LEVELS = 150;

    private static final int SEEDS = 3;
    private static final int REVIEWED = 40;

    private final Api api;
    private final String seeds;
    private final Map<String, Integer> generated = new ConcurrentHashMap<>();
    private final Map<String, Integer> counts = new ConcurrentHashMap<>();
    private final Set<String> reviewed = ConcurrentHashMap.newKeySet();
    private final Map<String, String> confirmed = new ConcurrentHashMap<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<CompletableFuture<Void>> clients;
    private volatile boolean going = true;

    Workload(Api api) {
        this.api = api;
        seeds = api.uploadSeeds();
        clients = Stream.<Consumer<Integer>>of(this::generate, this::review, this::learn)
                .map(client -> CompletableFuture.runAsync(() -> repeat(client), threads))
                .toList();
    }

    /** Lets the jobs in hand end, and holds every job against what an undisturbed run gives. */
    void check(Path folder) throws Exception {
        going = false;
        try {
            CompletableFuture.allOf(clients.toArray(CompletableFuture[]::new)).get(10, TimeUnit.MINUTES);
        } finally {
            threads.shutdownNow();
        }
        counts.forEach((job, count) -> assertThat(api.levels(job)).as(job).hasSize(count));
        Map<Integer, List<JsonNode>> undisturbed = new HashMap<>();
        generated.forEach((job, seed) -> assertThat(api.levels(job))
                .isEqualTo(undisturbed.computeIfAbsent(seed, unused -> direct(folder, seed))));
        assertThat(reviewed.stream()
                        .flatMap(job -> api.all("jobs/" + job + "/decisions").stream())
                        .collect(Collectors.toMap(
                                one -> one.path("id").asText(),
                                one -> one.path("decision").asText())))
                .isNotEmpty()
                .isEqualTo(confirmed);
        System.out.printf("%d jobs ended whole, with %d confirmed decisions.%n", counts.size(), confirmed.size());
    }

    static Map<String, Object> generation(int seed) {
        return Map.of("kind", "generate", "model", "sokoban-pcgrl", "count", LEVELS, "seed", seed);
    }

    static List<JsonNode> direct(Path folder, int seed) {
        String lines = Program.start(folder, "generate", "--model", "sokoban-pcgrl", "--count", LEVELS, "--seed", seed)
                .exitsWith(0)
                .out();
        return Api.records(lines);
    }

    private void repeat(Consumer<Integer> client) {
        for (int turn = 0; going; turn++) {
            client.accept(turn);
        }
    }

    private void generate(int turn) {
        String job = start(generation(turn % SEEDS), LEVELS);
        generated.put(job, turn % SEEDS);
        awaitDone(job);
    }

    private void learn(int turn) {
        awaitDone(
                turn % 2 == 0
                        ? start(
                                Map.of(
                                        "kind",
                                        "bootstrap",
                                        "seeds",
                                        seeds,
                                        "rounds",
                                        2,
                                        "count",
                                        4,
                                        "steps",
                                        20,
                                        "seed",
                                        turn),
                                8)
                        : start(
                                Map.of("kind", "train", "game", "zelda", "method", "pcgrl", "steps", 4, "seed", turn),
                                0));
    }

    private void review(int turn) {
        String job = start(
                Map.of(
                        "kind",
                        "generate",
                        "model",
                        "sokoban-pcgrl",
                        "count",
                        REVIEWED,
                        "seed",
                        100 + turn,
                        "review",
                        "human"),
                REVIEWED);
        reviewed.add(job);
        await().atMost(Duration.ofMinutes(10))
                .pollInSameThread()
                .pollInterval(Duration.ofMillis(200))
                .until(() -> {
                    Api.Answer lease = patiently(() -> api.post("reviews/next?resume=true&leaseSeconds=3600", null));
                    if (lease.status() == 204) {
                        return isDone(job);
                    }
                    String decision = confirmed.size() % 5 == 0 ? "reject" : "accept";
                    patiently(() -> api.post(
                                    "reviews/" + lease.expect(200).id() + "/decision", Map.of("decision", decision)))
                            .expect(200);
                    confirmed.put(lease.id(), decision);
                    return false;
                });
    }

    private String start(Map<String, Object> request, int levels) {
        String key = UUID.randomUUID().toString();
        String job = patiently(() -> api.post("jobs", request, "Idempotency-Key", key))
                .expect(202)
                .id();
        counts.put(job, levels);
        return job;
    }

    private void awaitDone(String job) {
        await().atMost(Duration.ofMinutes(10))
                .pollInSameThread()
                .pollInterval(Duration.ofSeconds(1))
                .until(() -> isDone(job));
    }

    private boolean isDone(String job) {
        JsonNode now = patiently(() -> api.get("jobs/" + job)).expect(200).json();
        assertThat(now.path("state").asText()).as(now::toString).isNotEqualTo("failed");
        assertThat(now.path("message").asText("")).isEmpty();
        return now.path("state").asText().equals("done");
    }

    private static Api.Answer patiently(Callable<Api.Answer> call) {
        return await().atMost(Program.PATIENCE)
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(500))
                .pollInSameThread()
                .ignoreException(UncheckedIOException.class)
                .until(call, answer -> answer.status() != 503);
    }
}
