package dev.tilewright.internal.cli;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.core.solve.Budget;
import dev.tilewright.internal.core.solve.Judge;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import picocli.CommandLine.Option;

/** The options that bound the solver, and work on many levels at once under them. */
final class Solving {
    private static final double MOST_SECONDS = 86_400;

    /** Each solver may fill its own fixed memory, so more cores are used only when asked for. */
    private static final int USUAL_THREADS = 2;

    @Option(
            names = "--seconds",
            paramLabel = "N",
            description = "Time for each level, after which it is unknown. Default: ${DEFAULT-VALUE}.")
    private double seconds = 10;

    @Option(names = "--threads", paramLabel = "N", description = "How many levels to work on at once.")
    private int threads = Math.min(USUAL_THREADS, Runtime.getRuntime().availableProcessors());

    /** Judges afresh, whatever the level's record claims. */
    UnaryOperator<Level> judge(Game game) {
        if (!(seconds > 0 && seconds <= MOST_SECONDS)) {
            throw new BadInput("--seconds must be above 0 and at most 86400, not " + seconds + ".");
        }
        Judge judge = new Judge(game);
        Budget budget = Budget.ofTime(Duration.ofNanos((long) (seconds * 1e9)));
        return level -> judge.afresh(level, budget);
    }

    List<Level> judged(Inputs inputs, PrintWriter err) {
        return each(inputs.levels(), judge(inputs.game()), err, level -> {});
    }

    /** Does the work on each level, and hands the results to {@code onDone} in order as they come. */
    List<Level> each(List<Level> levels, UnaryOperator<Level> work, PrintWriter err, Consumer<Level> onDone) {
        if (threads < 1 || threads > 256) {
            throw new BadInput("--threads must be from 1 to 256, not " + threads + ".");
        }
        ExecutorService workers = Executors.newFixedThreadPool(threads);
        try (ProgressLine progress = new ProgressLine(err, "levels")) {
            List<CompletableFuture<Level>> pending = levels.stream()
                    .map(level -> CompletableFuture.supplyAsync(() -> work.apply(level), workers))
                    .toList();
            List<Level> done = new ArrayList<>();
            for (CompletableFuture<Level> next : pending) {
                Level level = next.join();
                progress.close();
                onDone.accept(level);
                done.add(level);
                progress.update(done.size(), (double) done.size() / levels.size(), "");
            }
            return done;
        } finally {
            workers.shutdownNow();
        }
    }
}
