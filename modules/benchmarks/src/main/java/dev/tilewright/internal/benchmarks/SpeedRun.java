package dev.tilewright.internal.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.tilewright.internal.core.corpus.NoveltyIndex;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.formats.LevelFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "speed",
        description = "Print every figure of docs/performance.md. It takes half an hour, on an idle machine.")
final class SpeedRun implements Callable<Integer> {
    enum Part {
        START,
        RATES,
        THREADS,
        TOAD,
        JOBS,
        CORPUS
    }

    private interface Measurement {
        Cost take() throws IOException, InterruptedException;
    }

    private static final int JOB = 20_000;
    private static final int LONG_RUN = 100_000;
    private static final int SAMPLES = 2000;
    private static final int CORPUS = 800;
    private static final int STARTS = 5;
    private static final int TURNS = 3;
    private static final String QUICKEST = "zelda-pcgrl";

    @Option(names = "--program", description = "Default: ${DEFAULT-VALUE}.")
    private Path launcher = Path.of("./tilewright");

    @Option(names = "--level", description = "The level that TOAD-GAN learns. Default: ${DEFAULT-VALUE}.")
    private Path level = Path.of("examples/mario/meadow.txt");

    @Option(
            names = "--peers",
            paramLabel = "COMMAND",
            description =
                    "Prints lines of NAME NUMBER: sokoban, zelda and binary in levels a CPU-second, toad-training in CPU-seconds, toad-sample in ms.")
    private @Nullable String peerCommand;

    @Option(names = "--only", split = ",", description = "Some of: ${COMPLETION-CANDIDATES}.")
    private Set<Part> parts = EnumSet.allOf(Part.class);

    @Override
    public Integer call() throws IOException, InterruptedException {
        Locale.setDefault(Locale.ROOT);
        Path folder = Files.createTempDirectory("tilewright-speed");
        Files.copy(level, folder.resolve("example.txt"));
        Installed program = new Installed(
                List.of(launcher.toAbsolutePath().toString()),
                folder,
                UUID.randomUUID().toString());
        System.out.printf("%s. The files are left in %s.%n", Machine.describe(), folder);
        program.run("generate --game sokoban --seed 1 --out ten.xsb");
        Peers peers = Peers.measure(peerCommand);
        for (Part part : parts) {
            switch (part) {
                case START -> start(program);
                case RATES -> rates(program.onOneCore(), peers);
                case THREADS -> threads(program);
                case TOAD -> toad(program.onOneCore(), peers);
                case JOBS -> {
                    jobs(program, QUICKEST);
                    jobs(program, "sokoban-pcgrl");
                }
                case CORPUS -> {
                    corpus(program, QUICKEST, "--steps 400");
                    corpus(program, "sokoban-lm", "--model sokoban-lm --steps 50");
                }
            }
        }
        return 0;
    }

    private static void start(Installed program) throws IOException, InterruptedException {
        for (String command : List.of("--help", "check ten.xsb", "generate --game zelda", "generate --game sokoban")) {
            List<Cost> costs = new ArrayList<>();
            for (int i = 0; i < STARTS; i++) {
                costs.add(program.run(command));
            }
            System.out.printf(
                    "%s: %.2f s, the median of %d%n", command, median(costs).seconds(), STARTS);
        }
        try (Served server = new Served(program)) {
            Cost ready = server.soFar();
            System.out.printf("serve: ready in %.1f s and %.0f MB%n", ready.seconds(), ready.megabytes());
        }
    }

    private static void rates(Installed program, Peers peers) throws IOException, InterruptedException {
        for (String game : List.of("sokoban", "zelda", "binary")) {
            int count = game.equals("binary") ? JOB : 2 * JOB;
            Cost cost = program.run(generate(game + "-pcgrl", count) + " --raw");
            List<Level> goals = LevelFiles.read(program.folder().resolve("made.jsonl"), null).stream()
                    .filter(Level::meetsGoal)
                    .toList();
            NoveltyIndex seen = new NoveltyIndex(Games.load(game).symmetries(), 1);
            long distinct =
                    goals.stream().filter(goal -> seen.addIfNovel(goal.grid())).count();
            double rate = distinct / cost.cpuSeconds();
            System.out.printf(
                    "%s: of %,d raw levels %,d meet the goal and %,d of those differ, %,.0f a CPU-second; %s%n",
                    game, count, goals.size(), distinct, rate, peers.besideRate(game, rate));
        }
    }

    private static void threads(Installed program) throws IOException, InterruptedException {
        String command = generate(QUICKEST, LONG_RUN) + " --threads ";
        List<Cost> costs = inTurns(List.of(
                () -> program.onOneCore().run(command + 1),
                () -> program.run(command + 1),
                () -> program.run(command + 2)));
        double pinned = costs.get(0).seconds();
        double free = costs.get(1).seconds();
        double two = costs.get(2).seconds();
        System.out.printf(
                "Two threads: %,d levels in %.1f s, %.2f times as fast as one core and %.2f times as one thread with a spare core%n",
                LONG_RUN, two, pinned / two, free / two);
    }

    private static void toad(Installed program, Peers peers) throws IOException, InterruptedException {
        double training = program.run("train toad example.txt --game mario --seed 1 --out toad.twm")
                .cpuSeconds();
        double sample = program.run(generate("toad.twm", SAMPLES) + " --raw --size 200x16")
                        .cpuSeconds()
                * 1000
                / SAMPLES;
        program.run("evaluate made.jsonl --against example.txt --game mario --json");
        JsonNode quality = new ObjectMapper().readTree(program.printed());
        System.out.printf(
                "TOAD-GAN training: %.0f CPU-seconds, to TPKL %.3f and %.1f%% unique slices; %s%n",
                training,
                quality.required("tpkl").asDouble(),
                100 * quality.required("uniqueSlices").asDouble(),
                peers.besideTime("toad-training", training));
        System.out.printf(
                "A 200x16 sample, judged and written: %.1f ms; %s%n", sample, peers.besideTime("toad-sample", sample));
    }

    private static void jobs(Installed program, String model) throws IOException, InterruptedException {
        String usual = generate(model, JOB);
        String large = generate(model, 10 * JOB);
        try (Served server = new Served(program)) {
            String through = " --server " + server.url + " --team default";
            Cost first = job(program, server, usual + through);
            List<Cost> costs = inTurns(List.of(() -> program.run(usual), () -> job(program, server, usual + through)));
            Cost direct = costs.get(0);
            Cost served = costs.get(1);
            double alone = direct.seconds();
            System.out.printf(
                    "%,d levels from %s: %.1f s direct; %.1f s through a server, %.0f%% of the rate; as its first job %.1f s, %.0f%%%n",
                    JOB,
                    model,
                    alone,
                    served.seconds(),
                    100 * alone / served.seconds(),
                    first.seconds(),
                    100 * alone / first.seconds());
            if (model.equals(QUICKEST)) {
                compare("The server, ten times the job", served, job(program, server, large + through), 10);
                compare("Direct, ten times the job", direct, program.run(large), 10);
            }
        }
    }

    /** The median of each. They take turns, so that a machine whose speed drifts treats all alike. */
    private static List<Cost> inTurns(List<Measurement> measurements) throws IOException, InterruptedException {
        List<List<Cost>> costs =
                measurements.stream().<List<Cost>>map(each -> new ArrayList<>()).toList();
        for (int turn = 0; turn < TURNS; turn++) {
            for (int i = 0; i < measurements.size(); i++) {
                costs.get(i).add(measurements.get(i).take());
            }
        }
        return costs.stream().map(SpeedRun::median).toList();
    }

    private static Cost median(List<Cost> costs) {
        return costs.stream()
                .sorted(Comparator.comparingDouble(Cost::seconds))
                .toList()
                .get(costs.size() / 2);
    }

    /** The client's time, with the server's CPU time and memory. */
    private static Cost job(Installed program, Served server, String command) throws IOException, InterruptedException {
        double before = server.soFar().cpuSeconds();
        double seconds = program.run(command).seconds();
        Cost after = server.soFar();
        return new Cost(seconds, after.cpuSeconds() - before, after.megabytes());
    }

    /** A corpus that covers more of what the model makes costs more attempts, so those are counted too. */
    private static void corpus(Installed program, String seedModel, String learning)
            throws IOException, InterruptedException {
        List<Measurement> rounds = new ArrayList<>();
        long[] attempts = new long[2];
        for (int count : List.of(CORPUS, 10 * CORPUS)) {
            String seeds = count + ".jsonl";
            int place = rounds.size();
            program.run("generate --model " + seedModel + " --seed 1 --count " + count + " --out " + seeds);
            rounds.add(() -> {
                Path out = Files.createTempDirectory(program.folder(), "grown");
                Cost cost = program.run("bootstrap " + seeds + " --rounds 1 --per-round 2000 --out " + out.getFileName()
                        + " " + learning);
                attempts[place] = new ObjectMapper()
                        .readTree(out.resolve("rounds.jsonl").toFile())
                        .required("generated")
                        .asLong();
                return cost;
            });
        }
        List<Cost> costs = inTurns(rounds);
        compare("A bootstrap round, ten times the seeds from " + seedModel, costs.get(0), costs.get(1), 1);
        System.out.printf(
                "  %,d attempts become %,d; an attempt takes %.2f times the time%n",
                attempts[0],
                attempts[1],
                costs.get(1).seconds() / attempts[1] / (costs.get(0).seconds() / attempts[0]));
    }

    private static void compare(String what, Cost usual, Cost large, int timesTheLevels) {
        System.out.printf(
                "%s: %.1f s, %.0f CPU-seconds and %.0f MB become %.1f s, %.0f and %.0f MB; a level takes %.2f times the time and %.2f times the memory%n",
                what,
                usual.seconds(),
                usual.cpuSeconds(),
                usual.megabytes(),
                large.seconds(),
                large.cpuSeconds(),
                large.megabytes(),
                large.seconds() / usual.seconds() / timesTheLevels,
                large.megabytes() / usual.megabytes() / timesTheLevels);
    }

    private static String generate(String model, int count) {
        return "generate --model " + model + " --count " + count + " --seed 777 --out made.jsonl";
    }
}
