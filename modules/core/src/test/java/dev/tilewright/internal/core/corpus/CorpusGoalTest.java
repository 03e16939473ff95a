package dev.tilewright.internal.core.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.game.Goal;
import dev.tilewright.internal.core.game.Range;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.core.solve.Budget;
import dev.tilewright.internal.core.solve.Judge;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class CorpusGoalTest {
    private static final Game SOKOBAN = Games.load("sokoban");

    @Test
    void floorsAreTheTenthPercentileAndCountsTheSeedsRange() {
        Goal goal = CorpusGoal.of(SOKOBAN, corridors(2, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17));
        assertThat(goal.bounds())
                .containsEntry("moves", Range.atLeast(8))
                .containsEntry("pushes", Range.atLeast(8))
                .containsEntry("crates", new Range(1, 1))
                .containsEntry("regions", new Range(1, 1));
        assertThat(CorpusGoal.of(SOKOBAN, corridors(2, 17)).bounds()).containsEntry("moves", Range.atLeast(4));
    }

    @Test
    void seedsOverruleTheGamesRanges() {
        Goal goal = CorpusGoal.of(SOKOBAN, List.of(judged("@$.#-#****")));
        assertThat(goal.bounds()).containsEntry("crates", new Range(5, 5)).doesNotContainKey("regions");
        assertThat(goal.solidPercent()).isEqualTo(new Range(17, 23));
    }

    @Test
    void withNoSeedsTheGoalIsTheGames() {
        assertThat(CorpusGoal.of(SOKOBAN, List.of())).isEqualTo(SOKOBAN.goalWithCounts());
    }

    private static List<Level> corridors(int... pushes) {
        return Arrays.stream(pushes)
                .mapToObj(count -> judged("@$" + "-".repeat(count - 1) + "."))
                .toList();
    }

    private static Level judged(String row) {
        Grid grid = Grid.parse(row);
        return Level.of(row, "sokoban", grid).withJudgement(new Judge(SOKOBAN).judge(grid, Budget.GENERATION));
    }
}
