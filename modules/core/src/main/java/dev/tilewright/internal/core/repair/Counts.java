package dev.tilewright.internal.core.repair;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Measure;
import dev.tilewright.internal.core.game.Metric;
import dev.tilewright.internal.core.game.Range;
import dev.tilewright.internal.core.game.Tile;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.solve.Mend;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Changes how many of each counted tile a level has, keeping counts equal where the game ties them. */
final class Counts {
    private final Assessor assessor;
    private final Game game;
    private final int width;
    private final int[] free;
    private final SplittableRandom random;
    private final List<Metric> counted;

    Counts(Assessor assessor, int width, int[] free, SplittableRandom random) {
        this.width = width;
        this.assessor = assessor;
        this.game = assessor.game();
        this.free = free;
        this.random = random;
        counted = game.metrics().stream()
                .filter(metric -> metric.measure() instanceof Measure.Count)
                .toList();
    }

    boolean inRange(Trial trial) {
        return counted.stream()
                .allMatch(metric ->
                        assessor.wanted(metric).contains(trial.metrics().getOrDefault(metric.name(), 0)));
    }

    /** Moves each count toward its range, by at most so many tiles. */
    Mend toward(Grid grid, int most) {
        char[] tiles = grid.toArray();
        Map<String, Integer> settled = new HashMap<>();
        for (Metric metric : counted) {
            int have = count(tiles, metric);
            Range range = assessor.wanted(metric);
            int want = game.tiedTo(metric.name())
                    .map(settled::get)
                    .orElse(Math.max(range.low(), Math.min(range.high(), have)));
            add(tiles, metric, (int) Math.max(-most, Math.min(most, (long) want - have)));
            settled.put(metric.name(), count(tiles, metric));
        }
        return Mend.between(grid, tiles);
    }

    /** One more or one fewer of some counted tile. */
    Mend nudge(Grid grid) {
        if (counted.isEmpty()) {
            return Mend.NOTHING;
        }
        char[] tiles = grid.toArray();
        Metric metric = counted.get(random.nextInt(counted.size()));
        int change = random.nextBoolean() ? 1 : -1;
        if (assessor.wanted(metric).contains(count(tiles, metric) + change)) {
            add(tiles, metric, change);
            game.tiedTo(metric.name())
                    .flatMap(game::metric)
                    .filter(counted::contains)
                    .ifPresent(twin -> add(tiles, twin, change));
        }
        return Mend.between(grid, tiles);
    }

    /** Adds tiles where they fit best; a negative number clears some. */
    private void add(char[] tiles, Metric metric, int number) {
        String symbols = symbols(metric);
        char open = game.tileset().open();
        char wall = game.tileset().wall();
        IntPredicate isCounted = cell -> symbols.indexOf(tiles[cell]) >= 0;
        if (number <= 0) {
            pick(isCounted, -number).forEach(cell -> tiles[cell] = symbols.indexOf(open) < 0 ? open : wall);
            return;
        }
        // Where all that a level has stand on solid ground, as a platformer's enemies do, so do the new ones.
        IntPredicate grounded = cell ->
                cell + width < tiles.length && game.tile(tiles[cell + width]).is(Tile.SOLID);
        int[] present = IntStream.range(0, tiles.length).filter(isCounted).toArray();
        boolean standing = present.length > 0 && Arrays.stream(present).allMatch(grounded);
        List<IntPredicate> places = List.of(
                cell -> standing && tiles[cell] == open && grounded.test(cell),
                cell -> tiles[cell] == open,
                cell -> tiles[cell] == wall);
        int[] plain = plainest(symbols);
        int left = number;
        for (IntPredicate place : places) {
            for (int cell : pick(place.and(isCounted.negate()), left).toArray()) {
                tiles[cell] = (char) plain[random.nextInt(plain.length)];
                left--;
            }
        }
    }

    /** The symbols with the fewest traits, which other metrics are least likely to count; of those, the common ones. */
    private int[] plainest(String symbols) {
        IntUnaryOperator oddness =
                symbol -> 2 * game.tile((char) symbol).traits().size()
                        + (game.tile((char) symbol).share() > 0 ? 0 : 1);
        int least = symbols.chars().map(oddness).min().orElseThrow();
        return symbols.chars()
                .filter(symbol -> oddness.applyAsInt(symbol) == least)
                .toArray();
    }

    /** Up to so many of the free cells that are wanted, at random. */
    private IntStream pick(IntPredicate wanted, int most) {
        int[] cells =
                most == 0 ? new int[0] : Arrays.stream(free).filter(wanted).toArray();
        int taken = Math.min(most, cells.length);
        for (int i = 0; i < taken; i++) {
            int other = random.nextInt(i, cells.length);
            int cell = cells[other];
            cells[other] = cells[i];
            cells[i] = cell;
        }
        return Arrays.stream(cells, 0, taken);
    }

    private static int count(char[] tiles, Metric metric) {
        String symbols = symbols(metric);
        return (int) IntStream.range(0, tiles.length)
                .filter(cell -> symbols.indexOf(tiles[cell]) >= 0)
                .count();
    }

    private static String symbols(Metric metric) {
        return ((Measure.Count) metric.measure()).symbols();
    }
}
