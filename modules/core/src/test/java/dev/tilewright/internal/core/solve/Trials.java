package dev.tilewright.internal.core.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.grid.Cell;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Lock;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.core.level.Solution;
import dev.tilewright.internal.core.level.Verdict;
import dev.tilewright.internal.core.repair.Repairer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;

/** Puts the levels of one game to its judge and its repairer, and checks what must hold for every game. */
final class Trials {
    final Game game;
    private final Judge judge;

    Trials(Game game) {
        this.game = game;
        this.judge = new Judge(game);
    }

    static Grid random(int width, int height, String tiles, Random random) {
        char[] cells = new char[width * height];
        for (int cell = 0; cell < cells.length; cell++) {
            cells[cell] = tiles.charAt(random.nextInt(tiles.length()));
        }
        return Grid.of(width, cells);
    }

    static Grid outside(String path) throws IOException {
        Path file = Path.of(System.getProperty("tilewright.root"), "..", "shared", "data", path);
        assumeTrue(Files.exists(file), "Skipped: the outside data is absent at " + file);
        return Grid.parse(Files.readString(file));
    }

    static Grid boxed(Grid grid, int left, int top, int width, int height, char tile) {
        char[] tiles = grid.toArray();
        for (int y = Math.max(0, top); y < Math.min(grid.height(), top + height); y++) {
            Arrays.fill(
                    tiles,
                    y * grid.width() + Math.max(0, left),
                    y * grid.width() + Math.min(grid.width(), left + width),
                    tile);
        }
        return Grid.of(grid.width(), tiles);
    }

    /** The solution, which must replay; empty for an unplayable level. */
    Optional<List<Cell>> route(Grid grid) {
        Verdict verdict = judge.judge(grid, Budget.GENERATION).verdict();
        if (verdict instanceof Verdict.Playable playable) {
            assertThat(judge.replays(grid, playable.solution()))
                    .as("%n%s", grid)
                    .isTrue();
            return Optional.of(((Solution.Route) playable.solution()).cells());
        }
        assertThat(fault(grid).where()).allMatch(cell -> grid.contains(cell.x(), cell.y()));
        return Optional.empty();
    }

    boolean replays(Grid grid, List<Cell> route) {
        return judge.replays(grid, new Solution.Route(route));
    }

    Verdict.Unplayable fault(Grid grid) {
        Verdict verdict = judge.judge(grid, Budget.GENERATION).verdict();
        assertThat(verdict).as("%n%s", grid).isInstanceOf(Verdict.Unplayable.class);
        return (Verdict.Unplayable) verdict;
    }

    /** The edits of a repair, which must be playable and leave locked cells alone. */
    Optional<Integer> repair(Grid grid, Lock lock) {
        return new Repairer(game).repair(grid, lock, Repairer.DEFAULT_MAX_EDITS).map(mended -> {
            assertThat(route(mended.grid())).isPresent();
            assertThat(Mend.between(grid, mended.grid().toArray()).edits())
                    .noneMatch(edit -> lock != null && lock.holds(edit.cell()));
            return mended.edits();
        });
    }

    void assertSketchesArePlayable(String... sizes) {
        for (String size : sizes) {
            for (int seed = 0; seed < 10; seed++) {
                Grid sketch = Mechanics.of(game)
                        .sketch(Size.parse(size), new SplittableRandom(seed))
                        .orElseThrow();
                assertThat(route(sketch)).as("%n%s", sketch).isPresent();
            }
        }
    }
}
