package dev.tilewright.internal.models.pcgpt;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Goal;
import dev.tilewright.internal.core.game.Range;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.core.level.Editing;
import dev.tilewright.internal.core.solve.Board;
import dev.tilewright.internal.core.solve.Mend;
import dev.tilewright.internal.models.pcgrl.Problem;
import dev.tilewright.internal.models.pcgrl.View;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Plays trajectories on maps of one size through the game's rules, to see what each edit earned. Not thread-safe. */
final class Replay {
    private final Problem problem;
    private final Game game;
    private final Returns returns;
    private final Board board;

    Replay(Problem problem, Size size) {
        this.problem = problem;
        game = problem.game();
        returns = new Returns(game);
        board = new Board(game, size, Goal.ANY);
    }

    /** Empty if the trajectory has no edit, or does not end in a level that can be played. */
    Optional<Demonstration> labelled(Editing trajectory) {
        Grid end = trajectory.end();
        board.reset(end);
        if (trajectory.edits().isEmpty() || !board.atGoal()) {
            return Optional.empty();
        }
        List<Integer> metrics = metrics();
        return Optional.of(new Demonstration(trajectory, end, metrics, returns.score(metrics)));
    }

    /** The time steps of a trajectory whose end has these metrics, which spares the solver its hardest map. */
    List<Step> steps(Editing trajectory, List<Integer> atEnd, List<Range> wanted, int firstTime) {
        List<Mend.Edit> edits = trajectory.edits();
        List<View> states = new ArrayList<>();
        board.reset(trajectory.start());
        for (int i = 0; i < edits.size(); i++) {
            if (i > 0) {
                board.set(
                        edits.get(i - 1).cell(),
                        game.tileset().index(edits.get(i - 1).symbol()));
            }
            states.add(View.of(game, board.grid(), metrics(), wanted));
        }
        Step[] steps = new Step[edits.size()];
        double toGo = 0;
        List<Integer> after = atEnd;
        for (int i = steps.length - 1; i >= 0; i--) {
            toGo += returns.reward(states.get(i).metrics(), after);
            after = states.get(i).metrics();
            steps[i] = new Step(firstTime + i, toGo, states.get(i), action(edits.get(i)));
        }
        return List.of(steps);
    }

    /** {@link Step#UNDECIDED} for a tile that no edit can place, such as a crate on a target. */
    private int action(Mend.Edit edit) {
        int choice = problem.choice(game.tileset().index(edit.symbol()));
        return choice < 0 ? Step.UNDECIDED : edit.cell() * problem.choices() + choice;
    }

    private List<Integer> metrics() {
        Integer[] values = new Integer[game.metrics().size()];
        Arrays.setAll(values, board::metric);
        return List.of(values);
    }
}
