package dev.tilewright.internal.core.solve.circuit;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Range;
import dev.tilewright.internal.core.grid.Cell;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.core.level.Solution;
import dev.tilewright.internal.core.level.Verdict;
import dev.tilewright.internal.core.solve.Budget;
import dev.tilewright.internal.core.solve.Finding;
import dev.tilewright.internal.core.solve.Mechanic;
import dev.tilewright.internal.core.solve.Mend;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Playable when the road holds a closed lap round an infield, which must be more than a pothole. */
public final class Circuit implements Mechanic {
    static final String ROAD = "road";
    static final String START = "start";

    public static final Kind KIND = new Kind(
            "circuit",
            List.of(ROAD),
            List.of(START),
            List.of(new Parameter("leastInfield", 5, new Range(0, 50))),
            List.of("lap", "regions", "roadPercent", "infieldPercent"),
            Circuit::new);

    private final Game game;

    private Circuit(Game game) {
        this.game = game;
    }

    @Override
    public Finding examine(Grid grid, Budget budget) {
        BitSet paved = game.tileset().cells(grid, ROAD);
        Track track = new Track(grid.size(), paved);
        int[] infield = track.infield();
        Map<String, Integer> metrics = new HashMap<>();
        metrics.put("regions", track.road.regions().count());
        metrics.put("roadPercent", Game.percent(paved.cardinality(), grid.cells()));
        metrics.put("infieldPercent", Game.percent(infield.length, grid.cells()));
        if (infield.length >= leastInfield(grid)) {
            List<Cell> lap = fromTheStartLine(grid, track, Laps.shortest(track, infield[0]));
            metrics.put("lap", lap.size() - 1);
            return Finding.playable(lap, metrics);
        }
        List<Cell> missing = new Paving(track, leastInfield(grid), new BitSet())
                .choices().findFirst().stream()
                        .flatMapToInt(Arrays::stream)
                        .mapToObj(track.road::cell)
                        .toList();
        String reason = missing.isEmpty() || paved.isEmpty()
                ? "has no lap of road round an infield of " + leastInfield(grid) + " cells or more"
                : "the road is broken at " + missing.get(0) + ": a lap round the infield lacks " + missing.size()
                        + (missing.size() == 1 ? " cell" : " cells");
        // Finding the breach takes many passes over the grid, and repair must count them as work.
        return new Finding(
                new Verdict.Unplayable(reason, missing),
                metrics,
                missing.isEmpty() ? grid.cells() : missing.size(),
                Map.of(),
                4L * grid.cells());
    }

    @Override
    public boolean replays(Grid grid, Solution solution) {
        Track track = new Track(grid.size(), game.tileset().cells(grid, ROAD));
        int[] infield = track.infield();
        if (!(solution instanceof Solution.Route route)
                || !track.road.allows(route.cells())
                || infield.length < leastInfield(grid)) {
            return false;
        }
        int[] lap = route.cells().stream().mapToInt(track.road::index).toArray();
        long crossings = IntStream.range(1, lap.length)
                .filter(i -> track.crosses(lap[i - 1], lap[i], infield[0]))
                .count();
        return lap[0] == lap[lap.length - 1] && crossings % 2 == 1;
    }

    @Override
    public List<Mend> mends(Grid grid, Verdict.Unplayable fault, BitSet locked) {
        return new Paving(new Track(grid.size(), game.tileset().cells(grid, ROAD)), leastInfield(grid), locked)
                .choices()
                .map(cells -> Mend.fill(Arrays.stream(cells), Loop.road(game).symbol()))
                .distinct()
                .toList();
    }

    @Override
    public Grid finished(Grid grid, BitSet locked) {
        return StartLine.drawn(game, grid, locked);
    }

    @Override
    public Optional<Grid> sketch(Size size, SplittableRandom random) {
        return Loop.sketch(game, size, random);
    }

    private int leastInfield(Grid grid) {
        return Math.max(1, (int) Math.ceil(grid.cells() * game.parameter("leastInfield") / 100.0));
    }

    private List<Cell> fromTheStartLine(Grid grid, Track track, int[] lap) {
        int steps = lap.length - 1;
        int first = IntStream.range(0, steps)
                .filter(i -> game.tile(grid.at(lap[i])).is(START))
                .findFirst()
                .orElse(0);
        return IntStream.rangeClosed(first, first + steps)
                .mapToObj(i -> track.road.cell(lap[i % steps]))
                .toList();
    }
}
