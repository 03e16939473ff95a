package dev.tilewright.internal.models.pcgrl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.game.Goal;
import dev.tilewright.internal.core.game.Range;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Lock;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class EpisodeTest {
    private static final Game BINARY = Games.load("binary");
    private static final Problem PROBLEM = new Problem(BINARY);
    private static final int EMPTY = 0;
    private static final int SOLID = 1;
    private static final Grid SPLIT = Grid.parse("""
            ..#..
            ..#..
            """);
    private static final Goal OUT_OF_REACH = Goal.ANY.with(Map.of("path", Range.atLeast(99)));

    @Test
    void wideSetsAnyCellAndEndsAtTheGoal() {
        Episode episode = episode(Representation.WIDE, new Task(SPLIT, Goal.ANY, null, 1));
        assertThat(episode.step(2 * 7 + EMPTY)).isEqualTo(7);
        assertThat(episode.view().grid(BINARY).rows()).containsExactly("..#..", ".....");
        assertThat(episode.view().metrics()).containsExactly(1, 6);
        assertThat(episode.reached()).isTrue();
        assertThat(episode.over()).isTrue();
    }

    @Test
    void aGainCountsFromTheStartMap() {
        Episode episode = episode(Representation.WIDE, new Task(SPLIT, BINARY.goal(), null, 1));
        assertThat(episode.view().wanted()).containsExactly(new Range(1, 1), Range.atLeast(2 + 20));
    }

    @Test
    void theTurtleStopsAtTheEdgeAndSetsTheCellUnderIt() {
        Episode episode = episode(Representation.TURTLE, new Task(SPLIT, OUT_OF_REACH, null, 1));
        for (int move : new int[] {0, 0, 0, 0, 0, 1, 1}) {
            episode.step(move);
        }
        assertThat(episode.cursor()).isZero();
        episode.step(2);
        episode.step(3);
        episode.step(3);
        assertThat(episode.step(4 + SOLID)).isEqualTo(6);
        assertThat(episode.cursor()).isEqualTo(6);
    }

    @Test
    void narrowIsShownEveryCellAndSetsOnlyTheOneShown() {
        Episode episode = episode(Representation.NARROW, new Task(SPLIT, OUT_OF_REACH, null, 1));
        Set<Integer> shown = new HashSet<>();
        while (shown.size() < SPLIT.cells() || episode.cursor() != 0) {
            shown.add(episode.cursor());
            assertThat(episode.step(0)).isEqualTo(View.NOWHERE);
        }
        assertThat(episode.step(1 + SOLID)).isZero();
    }

    @Test
    void theChangeLimitCountsOnlyEditsThatChangeATile() {
        Episode episode = episode(Representation.WIDE, new Task(SPLIT, OUT_OF_REACH, null, 0.29));
        episode.step(SOLID);
        episode.step(SOLID);
        assertThat(episode.over()).isFalse();
        episode.step(EMPTY);
        assertThat(episode.over()).isTrue();
        assertThat(episode.step(SOLID)).isEqualTo(View.NOWHERE);
        assertThat(episode.steps()).isEqualTo(3);
    }

    @Test
    void anAgentThatChangesNothingRunsOutOfSteps() {
        Episode episode = episode(Representation.NARROW, new Task(SPLIT, OUT_OF_REACH, null, 0.2));
        while (!episode.over()) {
            episode.step(0);
        }
        assertThat(episode.steps()).isEqualTo(2 * SPLIT.cells());
    }

    @Test
    void aLockedCellDoesNotChange() {
        Lock lock = new Lock(Grid.parse("x....\n....."));
        assertThat(episode(Representation.WIDE, new Task(SPLIT, Goal.ANY, lock, 1))
                        .step(SOLID))
                .isEqualTo(View.NOWHERE);
        Lock all = new Lock(Grid.filled(SPLIT.size(), Lock.LOCKED));
        assertThat(episode(Representation.WIDE, new Task(SPLIT, Goal.ANY, all, 1))
                        .over())
                .isTrue();
    }

    @Test
    void theStartLevelItselfIsNoSuccess() {
        Episode episode = episode(Representation.WIDE, new Task(Grid.parse("..."), Goal.ANY, null, 1));
        episode.step(2 + SOLID);
        episode.step(2 + EMPTY);
        assertThat(episode.reached()).isFalse();
    }

    @Test
    void trainingRewardsStopAtTheGoalAndTheGamesOwnDoNot() {
        Turn joins = new Turn(0, List.of(), 14, 7, EMPTY, List.of(1, 6), 0, 0);
        Played played =
                new Played(SPLIT, List.of(2, 2), List.of(new Range(1, 1), Range.atLeast(5)), List.of(joins), 1, true);
        assertThat(played.rewards(BINARY)).containsExactly(5 + 4);
        assertThat(Shaping.NONE.rewards(BINARY, played, 1)).containsExactly(5 + 4);
        assertThat(new Shaping(true, 0.5, 10, 2).rewards(BINARY, played, 4))
                .containsExactly(2 * (5 + 3 - 0.5 + 10 / 4.0));
    }

    private static Episode episode(Representation representation, Task task) {
        return new Episode(PROBLEM, representation, task, new SplittableRandom(1));
    }
}
