package dev.tilewright.internal.formats.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.core.level.Origin;
import dev.tilewright.internal.core.solve.Budget;
import dev.tilewright.internal.core.solve.Judge;
import java.util.List;
import org.junit.jupiter.api.Test;

class BootstrapReportTest {
    private static final Game SOKOBAN = Games.load("sokoban");

    private static Level level(String name, String row, int round) {
        Grid grid = Grid.parse(row);
        return Level.of(name, "sokoban", grid)
                .withJudgement(new Judge(SOKOBAN).judge(grid, Budget.GENERATION))
                .withOrigin(new Origin("lm", 1, 0, null, 0, 0, round - 1, round));
    }

    @Test
    void showsEachRoundBesideTheSeeds() {
        String html = BootstrapReport.html(
                SOKOBAN,
                List.of(level("seed", "#@$--.#", 1)),
                List.of(level("<script>{}", "#@$-.##", 1), level("b", "@---$-.", 2)),
                List.of(new RoundCounts(1, 10, 4, 3, 0, 1, 2), new RoundCounts(2, 8, 7, 6, 1, 1, 3)));
        assertThat(html)
                .contains(
                        "round 1: 30%",
                        "round 2: 75%", "round 2: 5<", "seeds&#39; median: 3", "Pushes", "&lt;script&gt;{}", "repaired")
                .doesNotContain("<script", "NaN", "http:", "https:");
    }

    @Test
    void needsNeitherSeedsNorLevels() {
        assertThat(BootstrapReport.html(
                        Games.load("kart"), List.of(), List.of(), List.of(new RoundCounts(1, 0, 0, 0, 0, 0, 0))))
                .contains("0 new kart levels", "rules alone")
                .doesNotContain("NaN");
    }
}
