package dev.tilewright.internal.core.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.game.Goal;
import dev.tilewright.internal.core.game.Measure;
import dev.tilewright.internal.core.game.Range;
import dev.tilewright.internal.core.generate.Generator;
import dev.tilewright.internal.core.generate.Order;
import dev.tilewright.internal.core.generate.Stages;
import dev.tilewright.internal.core.generate.Steering;
import dev.tilewright.internal.core.generate.Tally;
import dev.tilewright.internal.core.grid.Cell;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Lock;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.core.solve.Mend;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class SearchModelTest {
    private static final Game SOKOBAN = Games.load("sokoban");

    @Test
    void everyBuiltInGameReachesItsGoalWithCountsInRange() {
        for (String name : Games.builtIn()) {
            Game game = Games.load(name);
            List<Level> levels = attempts(game, Steering.NONE, 3);
            assertThat(levels)
                    .as(name)
                    .allMatch(Level::meetsGoal)
                    .extracting(Level::grid)
                    .doesNotHaveDuplicates();
            game.metrics().stream()
                    .filter(metric -> metric.measure() instanceof Measure.Count && metric.reported())
                    .forEach(metric -> assertThat(levels)
                            .allMatch(level ->
                                    metric.range().contains(level.metrics().get(metric.name()))));
        }
    }

    @Test
    void aSizeAndATargetAreMet() {
        assertThat(attempts(SOKOBAN, aimed(new Size(9, 9), "moves", "40..60"), 3))
                .allSatisfy(level -> {
                    assertThat(level.grid().size()).isEqualTo(new Size(9, 9));
                    assertThat(level.metrics().get("moves")).isBetween(40, 60);
                });
    }

    @Test
    void aTargetReplacesTheGoalsBound() {
        assertThat(attempts(SOKOBAN, aimed(null, "moves", "..10"), 4)).allSatisfy(level -> {
            assertThat(level.meetsGoal()).isTrue();
            assertThat(level.metrics().get("moves")).isBetween(1, 10);
        });
    }

    @Test
    void aTargetOnCratesHoldsForTargetsToo() {
        assertThat(attempts(SOKOBAN, aimed(new Size(6, 6), "crates", "4"), 2))
                .allMatch(level -> level.meetsGoal() && level.metrics().get("targets") == 4);
    }

    @Test
    void anImpossibleTargetIsExplainedWithTheBestSeen() {
        Steering steering = aimed(new Size(4, 3), "moves", "5000..");
        Level nearest = attempts(SOKOBAN, steering, 1).get(0);
        assertThat(Tally.NONE.after(nearest, false).explain(order(SOKOBAN, steering)))
                .contains("moves=5000..", "the best was " + nearest.metrics().get("moves"));
    }

    @Test
    void aStartLevelIsVariedInsideItsRegionAndItsLimit() {
        Game zelda = Games.load("zelda");
        Grid start = attempts(zelda, Steering.NONE, 1).get(0).grid();
        Lock lock = Lock.outside(start.size(), new Cell(2, 1), new Size(6, 5));
        assertThat(attempts(zelda, new Steering(null, Map.of(), List.of(start), lock, 0.05), 5))
                .allSatisfy(level -> {
                    assertThat(level.meetsGoal()).isTrue();
                    assertThat(level.origin().changes()).isBetween(1, 3);
                    assertThat(Mend.between(start, level.grid().toArray()).edits())
                            .noneMatch(edit -> lock.holds(edit.cell()));
                });
    }

    @Test
    void aCorpusGoalSetsTheShareOfWalls() {
        Goal goal = new Goal(SOKOBAN.goalWithCounts().bounds(), Map.of(), new Range(55, 60));
        Order order = new Order(SOKOBAN, "search", 1, aimed(new Size(8, 8), "crates", "2"), goal, true, 2);
        assertThat(new Stages(order).judge(new SearchModel(SOKOBAN).open("cpu").slice(order, 0)))
                .allSatisfy(level -> {
                    assertThat(level.meetsGoal()).isTrue();
                    assertThat(SOKOBAN.solidPercent(level.grid())).isBetween(55, 60);
                });
    }

    @Test
    void aSeedRepeats() {
        assertThat(attempts(SOKOBAN, Steering.NONE, 2)).isEqualTo(attempts(SOKOBAN, Steering.NONE, 2));
    }

    @Test
    void aSizePastTheLimitAndAnUnknownTargetAreRefused() {
        assertThatThrownBy(() -> order(SOKOBAN, aimed(new Size(500, 5), "moves", "1")))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("128x128");
        assertThatThrownBy(() -> order(SOKOBAN, aimed(null, "mvoes", "1")))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("moves, pushes");
    }

    private static Steering aimed(Size size, String metric, String range) {
        return new Steering(size, Map.of(metric, Range.parse(range)), List.of(), null, 1);
    }

    private static Order order(Game game, Steering steering) {
        return Order.of(new SearchModel(game), 1, steering, true);
    }

    private static List<Level> attempts(Game game, Steering steering, int count) {
        Order order = order(game, steering);
        Generator generator = new SearchModel(game).open("cpu");
        return new Stages(order)
                .judge(LongStream.range(0, count)
                        .mapToObj(slice -> generator.slice(order, slice).get(0))
                        .toList());
    }
}
