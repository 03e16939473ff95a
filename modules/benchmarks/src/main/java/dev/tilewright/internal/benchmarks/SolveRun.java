package dev.tilewright.internal.benchmarks;

import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Judgement;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.core.level.Verdict;
import dev.tilewright.internal.core.solve.Budget;
import dev.tilewright.internal.core.solve.Judge;
import dev.tilewright.internal.formats.LevelFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "solve",
        description = "Solves a collection of solvable Sokoban levels on one thread, and replays each solution.")
final class SolveRun implements Callable<Integer> {
    /**
     * @param matched levels whose fewest moves were known, and were found and proven
     * @param wrong levels called unplayable, or with a solution that does not replay, or with a wrong fewest moves
     */
    record Result(int solved, int optimal, int matched, int wrong) {}

    @Parameters(description = "The levels")
    private Path file = Path.of("-");

    @Option(
            names = "--moves",
            description = "Known fewest moves: a heading, then for each level its name, a tab and the number")
    private @Nullable Path moves;

    @Option(names = "--seconds", description = "For each level")
    private int seconds = 10;

    @Option(
            names = "--nodes",
            description = "For each level, in place of --seconds, so that a busy machine gives the same verdicts")
    private long nodes;

    @Option(names = "--passes", description = "Later passes show the speed once the JVM has compiled the solver")
    private int passes = 1;

    @Override
    public Integer call() throws IOException {
        List<Level> levels = LevelFiles.read(file, Games.load("sokoban"));
        List<Integer> known = moves == null ? List.of() : knownMoves(moves);
        int wrong = 0;
        for (int pass = 0; pass < passes; pass++) {
            double began = Benchmarks.cpuMillis();
            Result result = run(
                    levels,
                    known,
                    nodes > 0 ? Budget.ofNodes(nodes) : Budget.ofTime(Duration.ofSeconds(seconds)),
                    System.out::println);
            System.out.printf(
                    "%d levels: %s, %.2f CPU ms a level%n",
                    levels.size(), result, (Benchmarks.cpuMillis() - began) / levels.size());
            wrong += result.wrong();
        }
        return wrong == 0 ? 0 : 1;
    }

    /** For each level its fewest moves, or -1 where they are not known. */
    static List<Integer> knownMoves(Path table) throws IOException {
        return Files.readAllLines(table).stream()
                .skip(1)
                .map(line -> line.split("\t", -1)[1].strip())
                .map(number -> number.isEmpty() ? -1 : Integer.parseInt(number))
                .toList();
    }

    static Result run(List<Level> levels, List<Integer> knownMoves, Budget budget, Consumer<String> slowLevels) {
        Judge judge = new Judge(Games.load("sokoban"));
        int solved = 0;
        int optimal = 0;
        int matched = 0;
        int wrong = 0;
        for (int i = 0; i < levels.size(); i++) {
            Grid grid = levels.get(i).grid();
            double began = Benchmarks.cpuMillis();
            Judgement judgement = judge.judge(grid, budget);
            double millis = Benchmarks.cpuMillis() - began;
            int known = i < knownMoves.size() ? knownMoves.get(i) : -1;
            int found = judgement.metrics().getOrDefault("moves", 0);
            String word = judgement.verdict().word();
            if (judgement.verdict() instanceof Verdict.Playable playable) {
                solved++;
                optimal += playable.optimal() ? 1 : 0;
                matched += playable.optimal() && found == known ? 1 : 0;
                wrong += !judge.replays(grid, playable.solution())
                                || (playable.optimal() && known >= 0 && found != known)
                        ? 1
                        : 0;
                word = (playable.optimal() ? "fewest moves " : "at most ") + found;
            }
            wrong += judgement.verdict() instanceof Verdict.Unplayable ? 1 : 0;
            if (millis > 500) {
                slowLevels.accept(String.format(Locale.ROOT, "level %d: %s, %.1f CPU s", i + 1, word, millis / 1000));
            }
        }
        return new Result(solved, optimal, matched, wrong);
    }
}
