package dev.tilewright.internal.models.pcgrl;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Goal;
import dev.tilewright.internal.core.game.Range;
import dev.tilewright.internal.core.generate.Order;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.core.solve.Mend;
import java.util.ArrayList;
import java.util.List;

/**
 * A finished episode. It holds no pictures of the map, since the start and the edits give them all.
 *
 * @param metrics those of the start map, in the game file's order
 * @param wanted where each metric had to lie
 * @param steps the actions taken, skips and moves among them: the paper's frames
 */
public record Played(
        Grid start, List<Integer> metrics, List<Range> wanted, List<Turn> turns, int steps, boolean reached) {
    /** The map at the end. */
    public Grid end(Game game) {
        return new Mend(edits(game)).applyTo(start);
    }

    /** The episode as an attempt of an order, not yet judged. */
    public Level attempt(Order order, long index) {
        return order.attempt(index, end(order.game()), start, steps);
    }

    /** The changes to the map, in the order that they were made. */
    public List<Mend.Edit> edits(Game game) {
        return turns.stream()
                .filter(Turn::changed)
                .map(turn ->
                        new Mend.Edit(turn.cell(), game.tiles().get(turn.tile()).symbol()))
                .toList();
    }

    /** The game's own reward for each turn. */
    public double[] rewards(Game game) {
        double[] rewards = new double[turns.size()];
        for (int turn = 0; turn < rewards.length; turn++) {
            for (int i = 0; i < metrics.size(); i++) {
                rewards[turn] += game.metrics()
                        .get(i)
                        .reward(before(turn).get(i), turns.get(turn).metrics().get(i));
            }
        }
        return rewards;
    }

    /** Tells whether a change limit of this share would have let it run to its end. */
    public boolean keptWithin(double maxChange) {
        Task limited = new Task(start, Goal.ANY, null, maxChange);
        return steps <= limited.mostSteps()
                && turns.stream().filter(Turn::changed).count() <= limited.mostChanges();
    }

    /** The metrics before a turn. */
    List<Integer> before(int turn) {
        return turn == 0 ? metrics : turns.get(turn - 1).metrics();
    }

    /** What the agent saw before each turn. */
    List<View> views(Game game) {
        List<View> views = new ArrayList<>(turns.size());
        View view = View.of(game, start, metrics, wanted);
        for (Turn turn : turns) {
            views.add(view.from(turn.cursor()));
            view = turn.changed() ? view.after(turn.cell(), turn.tile(), turn.metrics()) : view;
        }
        return views;
    }
}
