package dev.tilewright.internal.benchmarks;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Judgement;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.core.level.Verdict;
import dev.tilewright.internal.core.repair.Repaired;
import dev.tilewright.internal.core.repair.Repairer;
import dev.tilewright.internal.core.solve.Budget;
import dev.tilewright.internal.core.solve.Judge;
import dev.tilewright.internal.formats.LevelFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "repair", description = "Makes each Sokoban level unsolvable by one changed tile, and repairs it.")
final class RepairRun implements Runnable {
    private static final Game GAME = Games.load("sokoban");

    @Parameters(description = "Solvable levels, each inside a wall")
    private Path file = Path.of("-");

    @Option(names = "--count")
    private int count = 500;

    @Option(names = "--tiles", description = "What the changed tile may become")
    private String tiles = "-#@$.*+";

    @Option(names = "--keep-counts", description = "Only changes that leave one player and as many crates as targets")
    private boolean keepCounts;

    @Override
    public void run() {
        List<Grid> broken =
                broken(LevelFiles.read(file, GAME).stream().limit(count).toList(), tiles, keepCounts);
        double began = Benchmarks.cpuMillis();
        System.out.printf(
                "levels by edits (-1 is not mended): %s, %.1f CPU ms a level%n",
                byEdits(broken), (Benchmarks.cpuMillis() - began) / broken.size());
    }

    static List<Grid> broken(List<Level> levels, String tiles, boolean keepCounts) {
        Judge judge = new Judge(GAME);
        SplittableRandom random = new SplittableRandom(1);
        return levels.stream()
                .map(Level::grid)
                .flatMap(grid -> Stream.generate(() -> grid.with(
                                random.nextInt(1, grid.width() - 1),
                                random.nextInt(1, grid.height() - 1),
                                tiles.charAt(random.nextInt(tiles.length()))))
                        .limit(10_000)
                        .filter(changed -> isBroken(judge.judge(changed, Budget.GENERATION), keepCounts))
                        .findFirst()
                        .stream())
                .toList();
    }

    /** How many levels took each number of edits, counting only repairs whose solution replays. */
    static Map<Integer, Long> byEdits(List<Grid> broken) {
        Repairer repairer = new Repairer(GAME);
        Judge judge = new Judge(GAME);
        return broken.stream()
                .map(grid -> repairer.repair(grid, null, Repairer.DEFAULT_MAX_EDITS)
                        .filter(mended -> mended.judgement().verdict() instanceof Verdict.Playable playable
                                && judge.replays(mended.grid(), playable.solution()))
                        .map(Repaired::edits)
                        .orElse(-1))
                .collect(Collectors.groupingBy(edits -> edits, TreeMap::new, Collectors.counting()));
    }

    private static boolean isBroken(Judgement judgement, boolean keepCounts) {
        Map<String, Integer> metrics = judgement.metrics();
        return judgement.verdict() instanceof Verdict.Unplayable
                && (!keepCounts
                        || (metrics.getOrDefault("players", 0) == 1
                                && Objects.equals(metrics.get("crates"), metrics.get("targets"))));
    }
}
