package dev.tilewright.internal.benchmarks;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.solve.Board;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Steps a second of the PCGRL environment. Every step changes a random tile, and gets its reward and the goal test.
 * An episode ends at the goal or once a fifth of the cells have changed, and the reset is timed too.
 */
@State(Scope.Thread)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class EditSteps {
    private static final int MAPS = 1024;

    @Param({"binary", "zelda", "sokoban"})
    public String game = "";

    private final SplittableRandom random = new SplittableRandom(1);
    private Board board;
    private List<Grid> maps;
    private int cells;
    private int tiles;
    private int changes;
    private int episodes;

    @Setup
    public void load() {
        Game rules = Games.load(game);
        board = new Board(rules, rules.size(), rules.goal());
        maps = Stream.generate(() -> rules.tileset().randomMap(rules.size(), random))
                .limit(MAPS)
                .toList();
        cells = (int) rules.size().cells();
        // The tiles of a random map come first, and are the ones that gym-pcgrl has.
        tiles = (int) rules.tiles().stream().filter(tile -> tile.share() > 0).count();
        board.reset(maps.get(0));
    }

    @Benchmark
    public double step() {
        int cell = random.nextInt(cells);
        double reward = board.set(cell, (board.tile(cell) + 1 + random.nextInt(tiles - 1)) % tiles);
        if (board.atGoal() || ++changes >= cells / 5) {
            episodes = (episodes + 1) % MAPS;
            board.reset(maps.get(episodes));
            changes = 0;
        }
        return reward;
    }
}
