package dev.tilewright.internal.core.generate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.game.Goal;
import dev.tilewright.internal.core.game.Range;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Level;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TallyTest {
    private static final Game GAME = Games.load("sokoban");
    private static final Grid TWO_MOVES = Grid.parse("@$-.");

    @Test
    void aTargetOutOfSightIsGivenUpAfterOneSlice() {
        Order order = wanting(5000);

        assertThat(failing(order, 64).exhausted(order)).isTrue();
        assertThat(failing(order, 64).explain(order)).contains("moves=5000..", "the best was 2");
    }

    @Test
    void aTargetWithinSightGetsFortySlices() {
        Order order = wanting(6);

        assertThat(failing(order, 39 * 64).exhausted(order)).isFalse();
        assertThat(failing(order, 40 * 64).exhausted(order)).isTrue();
    }

    private static Order wanting(int moves) {
        Steering steering = new Steering(null, Map.of("moves", Range.atLeast(moves)), List.of(), null, 1);
        return new Order(GAME, "any", 1, steering, Goal.ANY, false, 64);
    }

    private static Tally failing(Order order, int attempts) {
        Level judged = new Stages(order)
                .judge(List.of(order.attempt(0, TWO_MOVES, null, 0)))
                .get(0);
        Tally tally = Tally.NONE;
        for (int i = 0; i < attempts; i++) {
            tally = tally.after(judged, false);
        }
        return tally;
    }
}
