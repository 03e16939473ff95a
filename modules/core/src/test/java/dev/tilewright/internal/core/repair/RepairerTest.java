package dev.tilewright.internal.core.repair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.game.Tile;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Lock;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.core.solve.Budget;
import dev.tilewright.internal.core.solve.Judge;
import dev.tilewright.internal.core.solve.Mend;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RepairerTest {
    private static final Game SOKOBAN = Games.load("sokoban");

    @Test
    void aWallInTheWayIsOpened() {
        assertThat(repair("######\n#@$#.#\n######", null, 5)).contains("######\n#@$-.#\n######");
    }

    @Test
    void aMissingCrateIsAddedRatherThanItsTargetDropped() {
        assertThat(repair("@$-.\n---.", null, 5))
                .hasValueSatisfying(rows -> assertThat(rows).matches("@\\$-\\.\n-[-$]*\\$[-$]*\\."));
    }

    @Test
    void aCrateInACornerIsMovedAndNotDeclaredHome() {
        Repaired mended = new Repairer(SOKOBAN)
                .repair(Grid.parse("$----\n--@-.\n-----"), null, 5)
                .orElseThrow();
        assertThat(mended.edits()).isEqualTo(2);
        assertThat(mended.grid().toString()).contains("$").doesNotContain("*");
    }

    @Test
    void aCrateIsDroppedOnlyWhenNoRepairKeepsIt() {
        assertThat(repair("@$.#$.", "xxxx..", 5)).contains("@$.#--");
    }

    @Test
    void aCrateThatOnlyBlocksTheWayCostsOneEdit() {
        assertThat(repair("@$*-.", null, 5)).contains("@$--.");
    }

    @Test
    void theBoundOnEditsAndTheLockHold() {
        assertThat(repair("@$###.", "xx...x", 2)).isEmpty();
        assertThat(repair("@$###.", "xx...x", 3)).contains("@$---.");
        assertThat(repair("@$###.", "xx.x.x", 9)).isEmpty();
    }

    @Test
    void aPlayableLevelNeedsNoEdits() {
        assertThat(repair("@$.", null, 0)).contains("@$.");
    }

    @Test
    void aLockOfAnotherSizeIsRefused() {
        assertThatThrownBy(() -> repair("@$#.", "xx", 1))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("2x1");
    }

    @Property(tries = 120, seed = "1")
    void oneEditIsFoundWheneverOneWillDo(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Game game = Games.load(random.nextBoolean() ? "binary" : "zelda");
        Judge judge = new Judge(game);
        Grid grid = game.tileset().randomMap(new Size(5, 4), random);
        if (game.mechanic().equals("key-door")) {
            grid = grid.with(0, 0, 'A').with(4, 3, '+').with(random.nextInt(5), 1, 'g');
        }
        boolean oneWillDo = false;
        for (int cell = 0; cell < grid.cells(); cell++) {
            for (Tile tile : game.tiles()) {
                oneWillDo |= judge.judge(Mend.of(cell, tile.symbol()).applyTo(grid), Budget.GENERATION)
                        .playable();
            }
        }
        assertThat(new Repairer(game).repair(grid, null, 1).isPresent())
                .as("%s", grid)
                .isEqualTo(oneWillDo);
    }

    @Property(tries = 12, seed = "1")
    void aRandomMapIsMendedAroundItsLock(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Game game = Games.load(List.of("binary", "zelda", "sokoban").get(random.nextInt(3)));
        Grid grid =
                game.tileset().randomMap(new Size(6, 5), random).with(2, 2, '#').with(3, 2, '#');
        Lock lock = new Lock(
                Grid.filled(grid.size(), Lock.FREE).with(2, 2, Lock.LOCKED).with(3, 2, Lock.LOCKED));
        Repaired mended = new Repairer(game)
                .repair(grid, lock, Repairer.DEFAULT_MAX_EDITS)
                .orElseThrow();
        assertThat(mended.judgement().playable()).isTrue();
        assertThat(mended.edits()).isEqualTo(grid.distance(mended.grid()));
        assertThat(mended.grid().rows().get(2).substring(2, 4)).isEqualTo("##");
    }

    private static Optional<String> repair(String rows, String lock, int maxEdits) {
        return new Repairer(SOKOBAN)
                .repair(Grid.parse(rows), lock == null ? null : new Lock(Grid.parse(lock)), maxEdits)
                .map(mended -> mended.grid().toString());
    }
}
