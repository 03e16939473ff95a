package dev.tilewright.internal.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "soak",
        description = "Keep a server generating, reviewing and training, and watch its resident memory.")
final class SoakRun implements Callable<Integer> {
    private static final double MEGABYTE = 1 << 20;

    @Parameters(paramLabel = "SEEDS", description = "A Sokoban collection.")
    private Path seeds = Path.of("");

    @Mixin
    private ServerOption server;

    @Option(names = "--minutes", description = "Default: ${DEFAULT-VALUE}.")
    private int minutes = 20;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Remote team = server.newTeam();
        String collection = team.uploadSokoban(seeds);
        List<Map<String, Object>> kinds = List.of(
                Map.of("kind", "generate", "model", "sokoban-pcgrl", "count", 1000),
                Map.of(
                        "kind",
                        "bootstrap",
                        "seeds",
                        collection,
                        "review",
                        "human",
                        "rounds",
                        2,
                        "count",
                        12,
                        "steps",
                        50),
                Map.of("kind", "train", "method", "pcgrl", "game", "zelda", "steps", 10));
        Map<Map<String, Object>, String> running = new HashMap<>();
        int jobs = 0;
        int decisions = 0;
        long start = System.nanoTime();
        System.out.println("minute   jobs  decisions  attempts  heap MB  resident MB  threads");
        for (int minute = 1; minute <= minutes; minute++) {
            while (System.nanoTime() - start < TimeUnit.MINUTES.toNanos(minute)) {
                for (Map<String, Object> kind : kinds) {
                    if (!running.containsKey(kind) || team.isDone(running.get(kind))) {
                        Map<String, Object> job = new HashMap<>(kind);
                        job.put("seed", ++jobs);
                        running.put(kind, team.start(job));
                    }
                }
                decisions += review(team, decisions) ? 1 : 0;
                Thread.sleep(250);
            }
            System.out.printf(
                    "%6d %6d %10d %9.0f %8.0f %12.0f %8.0f%n",
                    minute,
                    jobs,
                    decisions,
                    team.metric("tilewright_verdicts_total"),
                    team.metric("jvm_memory_bytes_committed{area=\"heap\"") / MEGABYTE,
                    team.metric("process_resident_memory_bytes") / MEGABYTE,
                    team.metric("jvm_threads_current"));
        }
        return 0;
    }

    /** A scripted reviewer, who rejects every fourth level. */
    private static boolean review(Remote team, int decided) throws IOException, InterruptedException {
        JsonNode lease = team.post("reviews/next", new byte[0]);
        if (!lease.isMissingNode()) {
            team.post(
                    "reviews/" + lease.path("id").asText() + "/decision",
                    Map.of("decision", decided % 4 == 0 ? "reject" : "accept"));
        }
        return !lease.isMissingNode();
    }
}
