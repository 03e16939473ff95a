package dev.tilewright.internal.benchmarks;

import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "fairness",
        description = "Time one team's small jobs and reviews while another's 100,000-level job runs.")
final class FairnessRun implements Callable<Integer> {
    private static final int SMALL_JOBS = 10;
    private static final int REVIEWS = 500;

    @Mixin
    private ServerOption server;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Remote large = server.newTeam();
        Remote small = server.newTeam();
        String queue =
                small.start(Map.of("kind", "generate", "model", "sokoban-lm", "count", REVIEWS, "review", "human"));
        while (small.get("jobs/" + queue).path("reviewing").asInt() < REVIEWS && !small.isDone(queue)) {
            Thread.sleep(200);
        }
        long begun = System.nanoTime();
        String load = large.start(job(100_000, 0));
        while (large.get("jobs/" + load).path("accepted").asInt() == 0 && !large.isDone(load)) {
            Thread.sleep(100);
        }

        double[] jobs = new double[SMALL_JOBS];
        for (int i = 0; i < jobs.length; i++) {
            long start = System.nanoTime();
            small.generate(job(10, i + 1));
            jobs[i] = since(start);
        }
        double[] leases = new double[REVIEWS];
        for (int i = 0; i < leases.length; i++) {
            long start = System.nanoTime();
            String lease = small.post("reviews/next", new byte[0]).path("id").asText();
            leases[i] = since(start) * 1000;
            small.post("reviews/" + lease + "/decision", Map.of("decision", "accept"));
        }
        int made = large.post("jobs/" + load + "/cancel", new byte[0])
                .path("accepted")
                .asInt();

        Arrays.sort(jobs);
        Arrays.sort(leases);
        System.out.printf("The large job made %,d levels meanwhile, %.0f a second.%n", made, made / since(begun));
        System.out.printf(
                "A 10-level job: median %.2f s, slowest of %d %.2f s.%n",
                jobs[SMALL_JOBS / 2], SMALL_JOBS, jobs[SMALL_JOBS - 1]);
        System.out.printf(
                "reviews/next: median %.0f ms, p99 of %d %.0f ms.%n",
                leases[REVIEWS / 2], REVIEWS, leases[REVIEWS * 99 / 100 - 1]);
        return 0;
    }

    private static Map<String, Object> job(int count, int seed) {
        return Map.of("kind", "generate", "model", "sokoban-lm", "count", count, "seed", seed);
    }

    private static double since(long nanos) {
        return (System.nanoTime() - nanos) / 1e9;
    }
}
