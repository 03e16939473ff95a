package dev.tilewright.internal.core.solve.sokoban;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Judgement;
import dev.tilewright.internal.core.level.Verdict;
import dev.tilewright.internal.core.solve.Budget;
import dev.tilewright.internal.core.solve.Judge;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SokobanTest {
    private static final Judge JUDGE = new Judge(Games.load("sokoban"));

    @Property(tries = 600, seed = "1")
    void agreesWithAnExhaustiveSearch(@ForAll long seed) {
        Grid grid = PlainSokoban.randomLevel(new SplittableRandom(seed));
        int fewest = PlainSokoban.fewestMoves(grid);
        Judgement judgement = JUDGE.judge(grid, Budget.GENERATION);
        assertThat(judgement.verdict().word()).as("%s", grid).isEqualTo(fewest < 0 ? "unplayable" : "playable");
        if (judgement.verdict() instanceof Verdict.Playable playable) {
            assertThat(playable.optimal()).isTrue();
            assertThat(judgement.metrics()).as("%s", grid).containsEntry("moves", fewest);
            assertThat(JUDGE.replays(grid, playable.solution())).isTrue();
        }
    }
}
