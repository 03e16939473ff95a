package dev.tilewright.internal.models.pcgrl;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.generate.Order;
import java.util.ArrayList;
import java.util.List;

/** The paper's baseline, which takes every action of a representation equally often. */
public final class RandomAgent {
    private final Problem problem;
    private final Representation representation;

    public RandomAgent(Game game, Representation representation) {
        problem = new Problem(game);
        this.representation = representation;
    }

    /** One attempt of an order, from the start map that a trained agent would get. Only its edits are kept as turns. */
    public Played play(Order order, long index) {
        Episode episode =
                Episode.of(problem, representation, order, index, problem.game().size());
        int actions = representation.actions(episode.first().cells(), problem.choices());
        List<Turn> edits = new ArrayList<>();
        while (!episode.over()) {
            int cursor = episode.cursor();
            int action = episode.random().nextInt(actions);
            int cell = episode.step(action);
            if (cell != View.NOWHERE) {
                View after = episode.view();
                edits.add(new Turn(
                        cursor,
                        List.of(),
                        action,
                        cell,
                        after.tile(cell),
                        after.metrics(),
                        (float) -Math.log(actions),
                        0));
            }
        }
        return episode.played(edits);
    }
}
