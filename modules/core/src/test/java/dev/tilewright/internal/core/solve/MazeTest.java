package dev.tilewright.internal.core.solve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.game.Goal;
import dev.tilewright.internal.core.grid.Cell;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.core.level.Verdict;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MazeTest {
    private static final Judge JUDGE = new Judge(Games.load("binary"));

    @Property(tries = 300, seed = "1")
    void agreesWithAPlainFlood(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Grid grid =
                Games.load("binary").tileset().randomMap(new Size(random.nextInt(1, 7), random.nextInt(1, 7)), random);
        int first = String.join("", grid.rows()).indexOf('.');
        boolean connected = first >= 0
                && !flooded(grid, first % grid.width(), first / grid.width())
                        .toString()
                        .contains(".");
        Verdict verdict = JUDGE.judge(grid, Budget.GENERATION).verdict();
        assertThat(verdict.word()).isEqualTo(connected ? "playable" : "unplayable");
        if (verdict instanceof Verdict.Playable playable) {
            assertThat(JUDGE.replays(grid, playable.solution())).isTrue();
        }
    }

    @Test
    void aPocketIsPointedAt() {
        assertThat(JUDGE.judge(Grid.parse(".#...\n##..."), Budget.GENERATION).verdict())
                .isEqualTo(new Verdict.Unplayable(
                        "the floor is in 2 regions; 0,0 is cut off from the largest", List.of(new Cell(0, 0))));
    }

    @Test
    void thePathMustGainOnTheStartMap() {
        Grid corridor = Grid.parse(".".repeat(25));
        Goal goal = Games.load("binary").goal();
        assertThat(JUDGE.judge(corridor, Budget.GENERATION).goal()).isTrue();
        assertThat(JUDGE.judge(corridor, Budget.GENERATION, goal, Grid.parse(".".repeat(5) + "#".repeat(20)))
                        .goal())
                .isTrue();
        assertThat(JUDGE.judge(corridor, Budget.GENERATION, goal, Grid.parse(".".repeat(6) + "#".repeat(19)))
                        .goal())
                .isFalse();
    }

    private static Grid flooded(Grid grid, int x, int y) {
        if (!grid.contains(x, y) || grid.at(x, y) != '.') {
            return grid;
        }
        return flooded(flooded(flooded(flooded(grid.with(x, y, '#'), x - 1, y), x + 1, y), x, y - 1), x, y + 1);
    }
}
