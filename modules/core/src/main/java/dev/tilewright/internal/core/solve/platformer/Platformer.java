package dev.tilewright.internal.core.solve.platformer;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Range;
import dev.tilewright.internal.core.game.Tile;
import dev.tilewright.internal.core.grid.Cell;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.core.level.Solution;
import dev.tilewright.internal.core.level.Verdict;
import dev.tilewright.internal.core.solve.Budget;
import dev.tilewright.internal.core.solve.Finding;
import dev.tilewright.internal.core.solve.Mechanic;
import dev.tilewright.internal.core.solve.Mend;
import dev.tilewright.internal.core.solve.platformer.Course.Runner;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Playable when a runner with the game's jump height and reach gets from the start to the finish. */
public final class Platformer implements Mechanic {
    public static final Kind KIND = new Kind(
            "platformer",
            List.of(Tile.SOLID),
            List.of(Course.PLATFORM, Course.FINISH),
            List.of(new Parameter("jumpHeight", 4, new Range(1, 16)), new Parameter("reach", 10, new Range(1, 32))),
            List.of("path", "jumps", "gaps", "widestGap", "progress", "span"),
            Platformer::new);

    private final Game game;

    private Platformer(Game game) {
        this.game = game;
    }

    @Override
    public Finding examine(Grid grid, Budget budget) {
        Course course = new Course(game, grid);
        Map<String, Integer> metrics = gaps(course);
        Runner start = course.start().orElse(null);
        if (start == null) {
            return Finding.unplayable(
                    "has no ground to start on at its left end",
                    List.of(new Cell(0, grid.height() - 1)),
                    grid.width() + 1,
                    metrics);
        }
        int span = Math.abs(course.finish() - start.cell() % grid.width());
        metrics.put("span", Game.percent(span + 1, grid.width()));
        RunSearch search = new RunSearch(course, start);
        List<Runner> way = search.run().stream()
                .flatMap(end -> end.way().stream())
                .map(RunSearch.Node::runner)
                .toList();
        if (!way.isEmpty()) {
            metrics.put("path", way.size() - 1);
            metrics.put("jumps", (int) IntStream.range(1, way.size())
                    .filter(i -> course.stands(way.get(i - 1))
                            && way.get(i).cell() == way.get(i - 1).cell() - grid.width())
                    .count());
            metrics.put("progress", 100);
            return Finding.playable(
                    way.stream().map(runner -> course.floor.cell(runner.cell())).toList(), metrics);
        }
        if (!search.isExhausted()) {
            return Finding.unknown(search.nodes().size(), metrics);
        }
        Obstacle obstacle = Obstacle.after(course, search.nodes());
        metrics.put("progress", 100 * (span - obstacle.columnsLeft()) / span);
        return Finding.unplayable(obstacle.reason(), obstacle.where(), obstacle.columnsLeft(), metrics);
    }

    @Override
    public boolean replays(Grid grid, Solution solution) {
        Course course = new Course(game, grid);
        Runner runner = course.start().orElse(null);
        if (!(solution instanceof Solution.Route route)
                || runner == null
                || !course.floor.allows(route.cells())
                || course.floor.index(route.cells().get(0)) != runner.cell()) {
            return false;
        }
        for (int i = 1; i < route.cells().size() && runner != null; i++) {
            Cell from = route.cells().get(i - 1);
            Cell to = route.cells().get(i);
            runner = course.step(
                    runner,
                    to.x() == from.x()
                            ? (to.y() < from.y() ? Course.UP : Course.DOWN)
                            : to.x() < from.x() ? Course.LEFT : Course.RIGHT);
        }
        return runner != null && runner.cell() % grid.width() == course.finish();
    }

    @Override
    public List<Mend> mends(Grid grid, Verdict.Unplayable fault, BitSet locked) {
        BitSet kept = markers(grid);
        kept.or(locked);
        return new Scaffolding(game, grid, kept).mends();
    }

    @Override
    public Grid finished(Grid grid, BitSet locked) {
        return Markers.placed(game, grid, locked);
    }

    @Override
    public Optional<Grid> sketch(Size size, SplittableRandom random) {
        return Terrain.sketch(game, size, random);
    }

    private BitSet markers(Grid grid) {
        BitSet markers = game.tileset().cells(grid, Tile.PLAYER);
        markers.or(game.tileset().cells(grid, Course.FINISH));
        return markers;
    }

    /** A gap is a run of columns with nothing to stand on in the lower half of the level. */
    private static Map<String, Integer> gaps(Course course) {
        int gaps = 0;
        int widest = 0;
        for (int column = 0, run = 0; column < course.width; column++) {
            run = course.isGap(column, course.floor.cells() / course.width / 2 - 1) ? run + 1 : 0;
            gaps += run == 1 ? 1 : 0;
            widest = Math.max(widest, run);
        }
        return new HashMap<>(Map.of("gaps", gaps, "widestGap", widest));
    }
}
