package dev.tilewright.internal.core.solve;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Tile;
import dev.tilewright.internal.core.grid.Cell;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.core.level.Solution;
import dev.tilewright.internal.core.level.Verdict;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Playable when the open cells are all one region. The proof is a long path through it. */
final class Maze implements Mechanic {
    static final Kind KIND =
            new Kind("maze", List.of(Tile.SOLID), List.of(), List.of(), List.of("regions", "path"), Maze::new);

    private final Game game;

    private Maze(Game game) {
        this.game = game;
    }

    @Override
    public Finding examine(Grid grid, Budget budget) {
        Floor floor = Floor.of(game, grid);
        Floor.Regions regions = floor.regions();
        int[] fromFirst = floor.unreached();
        int[] fromFarthest = floor.unreached();
        int[] queue = new int[grid.cells()];
        int path = 0;
        int start = 0;
        int end = 0;
        for (int[] region : regions.cells()) {
            floor.spread(region[0], fromFirst, queue);
            start = farthest(region, fromFirst);
            floor.spread(start, fromFarthest, queue);
            end = farthest(region, fromFarthest);
            path = Math.max(path, fromFarthest[end]);
        }
        Map<String, Integer> metrics = Map.of("regions", regions.count(), "path", path);
        if (regions.count() == 1) {
            return Finding.playable(floor.route(start, end), metrics);
        }
        if (regions.count() == 0) {
            return Finding.unplayable("every cell is solid", List.of(), 1, metrics);
        }
        int[] largest = regions.largest();
        List<Cell> cutOff = regions.cells().stream()
                .filter(region -> region[0] != largest[0])
                .flatMapToInt(Arrays::stream)
                .mapToObj(floor::cell)
                .toList();
        return Finding.unplayable(
                "the floor is in " + regions.count() + " regions; " + cutOff.get(0) + " is cut off from the largest",
                cutOff,
                regions.count() - 1,
                metrics);
    }

    @Override
    public boolean replays(Grid grid, Solution solution) {
        Floor floor = Floor.of(game, grid);
        return solution instanceof Solution.Route route
                && floor.allows(route.cells())
                && floor.regions().count() == 1;
    }

    @Override
    public Optional<Gauge> gauge(Size size) {
        return Optional.of(new MazeGauge(game, size));
    }

    @Override
    public List<Mend> mends(Grid grid, Verdict.Unplayable fault, BitSet locked) {
        return MazeMends.of(
                Floor.of(game, grid),
                locked,
                game.tileset().open(),
                game.tileset().wall());
    }

    /** The first in reading order of a region's farthest cells. */
    private static int farthest(int[] region, int[] distances) {
        int best = region[0];
        for (int cell : region) {
            if (distances[cell] > distances[best] || (distances[cell] == distances[best] && cell < best)) {
                best = cell;
            }
        }
        return best;
    }
}
