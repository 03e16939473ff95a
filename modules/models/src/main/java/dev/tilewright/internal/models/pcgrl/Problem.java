package dev.tilewright.internal.models.pcgrl;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Goal;
import dev.tilewright.internal.core.game.Measure;
import dev.tilewright.internal.core.game.Range;
import dev.tilewright.internal.core.game.Tile;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.solve.Judge;
import dev.tilewright.internal.models.ModelFile;
import dev.tilewright.internal.models.nn.Blueprint;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the paper calls the problem: all that an agent needs to know of a game, read from its game file. */
public final class Problem {
    /** The cost of an episode grows with the square of the cell count. */
    public static final int MOST_CELLS = 1024;

    static final String LIMIT = "pcgrl takes up to " + MOST_CELLS + " cells";

    private final Game game;
    private final Judge judge;
    private final int[] palette;
    private final int[] choiceOf;
    private final boolean[] blocks;

    public Problem(Game game) {
        check(game);
        this.game = game;
        judge = new Judge(game);
        palette = IntStream.range(0, game.tiles().size())
                .filter(tile -> !isStack(game.tiles().get(tile)))
                .toArray();
        choiceOf = IntStream.range(0, game.tiles().size())
                .map(tile -> Arrays.binarySearch(palette, tile))
                .toArray();
        blocks = game.tileset().having(Tile.SOLID);
        if (game.tiles().stream().anyMatch(tile -> tile.is("key"))) {
            boolean[] doors = game.tileset().having("door");
            for (int tile = 0; tile < blocks.length; tile++) {
                blocks[tile] |= doors[tile];
            }
        }
    }

    /** Refuses a game that gives an agent nothing to aim for. */
    static void check(Game game) {
        if (game.metrics().stream().allMatch(metric -> metric.weight() == 0)) {
            throw new BadInput(
                    "pcgrl learns from a game's metrics, and " + game.name()
                            + " has none with a weight. Add `metrics` to its game file, or learn from examples with `train lm`.");
        }
        if (game.tiles().size() < 2) {
            throw new BadInput(
                    game.name() + " has one tile, so there is no edit to learn. Add tiles to its game file.");
        }
    }

    /** Refuses weights that are not those of the network which this game gives a method. */
    public void checkFit(ModelFile file, Blueprint network) {
        try {
            network.check(file.weights());
        } catch (IllegalArgumentException unfit) {
            if (file.wasTrainedBy(game)) {
                throw unfit;
            }
            throw new BadInput(
                    file.name() + " was trained with other metrics than " + game.name() + " has now. Train it again.",
                    unfit);
        }
    }

    public Game game() {
        return game;
    }

    /** How many tiles an agent can place. */
    public int choices() {
        return palette.length;
    }

    /** The game's index of one of the tiles that an agent can place. */
    public int tile(int choice) {
        return palette[choice];
    }

    /** The inverse of {@link #tile}; negative for a tile that an agent cannot place. */
    public int choice(int tile) {
        return choiceOf[tile];
    }

    /** For each of the game's tiles, the placeable ones that it shows as: itself, or the parts of a stack. */
    public int[][] appearances() {
        return game.tiles().stream()
                .map(tile -> IntStream.range(0, palette.length)
                        .filter(choice -> shows(tile, game.tiles().get(palette[choice])))
                        .toArray())
                .toArray(int[][]::new);
    }

    /** Tells whether a tile stops a walker: a wall, or a door that takes a key. */
    boolean blocks(int tile) {
        return blocks[tile];
    }

    /** For each thing that a level has exactly one of, the symbols that stand for it. */
    List<String> singles() {
        return game.metrics().stream()
                .filter(metric -> metric.range().equals(new Range(1, 1)))
                .flatMap(metric ->
                        metric.measure() instanceof Measure.Count count ? Stream.of(count.symbols()) : Stream.empty())
                .toList();
    }

    /** The goal with each gain over the start map turned into a bound, and without what no metric shows an agent. */
    public Goal settle(Goal goal, Grid start) {
        return judge.settled(new Goal(goal.bounds(), goal.gains(), Range.ANY), start);
    }

    /** Where each metric should lie under a settled goal. */
    public List<Range> wanted(Goal settled) {
        return game.metrics().stream()
                .map(metric -> settled.bounds().getOrDefault(metric.name(), metric.range()))
                .toList();
    }

    private boolean shows(Tile tile, Tile placeable) {
        return isStack(tile) ? isPart(placeable, tile) : tile.equals(placeable);
    }

    /** A tile such as a crate on a target: no start map has it, and each of its traits has a tile of its own. */
    private boolean isStack(Tile tile) {
        return tile.share() == 0
                && tile.traits().size() > 1
                && tile.traits().stream()
                        .allMatch(trait ->
                                game.tileset().withTraits(Set.of(trait)).isPresent());
    }

    private static boolean isPart(Tile part, Tile stack) {
        return part.traits().size() == 1 && stack.traits().containsAll(part.traits());
    }
}
