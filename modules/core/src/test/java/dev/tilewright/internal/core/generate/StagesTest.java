package dev.tilewright.internal.core.generate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.game.Range;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Level;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class StagesTest {
    private static final Game GAME = Games.load("sokoban");
    private static final Grid BLOCKED = Grid.parse("#######\n#@$#-.#\n#-----#\n#######");

    @Test
    void aFailureIsMendedToTheGoalAndProvenAgain() {
        Level level = through(order(false, 1), null);
        assertThat(level.meetsGoal()).isTrue();
        assertThat(level.metrics().get("moves")).isGreaterThanOrEqualTo(5);
        assertThat(level.origin().repairEdits())
                .isEqualTo(BLOCKED.distance(level.grid()))
                .isPositive();
        assertThat(level.grid().toString()).matches("#{7}\n(#.{5}#\n){2}#{7}");
    }

    @Test
    void aRawAttemptIsOnlyJudged() {
        Level level = through(order(true, 1), null);
        assertThat(level.grid()).isEqualTo(BLOCKED);
        assertThat(level.judgement().verdict().word()).isEqualTo("unplayable");
    }

    @Test
    void repairKeepsToTheLimitOnChanges() {
        assertThat(through(order(false, 0.04), BLOCKED).meetsGoal()).isFalse();
        assertThat(through(order(false, 0.2), BLOCKED).meetsGoal()).isTrue();
    }

    private static Order order(boolean raw, double maxChange) {
        Steering steering = new Steering(null, Map.of("moves", Range.atLeast(5)), List.of(), null, maxChange);
        return new Order(GAME, "test", 1, steering, GAME.goal(), raw, 1);
    }

    private static Level through(Order order, Grid start) {
        Stages stages = new Stages(order);
        return stages.repair(stages.judge(List.of(order.attempt(0, BLOCKED, start, 0))))
                .get(0);
    }
}
