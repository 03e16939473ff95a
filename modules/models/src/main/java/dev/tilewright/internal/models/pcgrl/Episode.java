package dev.tilewright.internal.models.pcgrl;

import dev.tilewright.internal.core.game.Goal;
import dev.tilewright.internal.core.generate.Order;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.core.solve.Board;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The paper's environment: one map, edited an action at a time until it meets the goal or a limit is used up. */
public final class Episode {
    private final Problem problem;
    private final Representation representation;
    private final Task task;
    private final SplittableRandom random;

    private final Board board;
    private final View first;
    private final int mostChanges;
    private final int mostSteps;
    private final boolean frozen;
    private View view;
    private int cursor;
    private int steps;
    private int changes;
    private int unlikeStart;
    private boolean reached;

    Episode(Problem problem, Representation representation, Task task, SplittableRandom random) {
        this.problem = problem;
        this.representation = representation;
        this.task = task;
        this.random = random;
        Goal goal = problem.settle(task.goal(), task.start());
        board = new Board(problem.game(), task.start().size(), goal);
        board.reset(task.start());
        first = View.of(problem.game(), task.start(), metrics(), problem.wanted(goal));
        view = first;
        cursor = random.nextInt(view.cells());
        mostChanges = task.mostChanges();
        mostSteps = task.mostSteps();
        frozen = IntStream.range(0, view.cells()).allMatch(task::locks);
    }

    /** The episode behind one attempt of an order, on a map of the usual size unless the order says otherwise. */
    public static Episode of(Problem problem, Representation representation, Order order, long index, Size usual) {
        SplittableRandom random = order.random(index);
        return new Episode(problem, representation, Task.of(order, index, usual, random), random);
    }

    /**
     * Takes one of the representation's actions. Once the episode is over the cursor still moves, and nothing else.
     *
     * @return the cell that changed, or {@link View#NOWHERE}
     */
    public int step(int action) {
        boolean live = !over();
        steps += live ? 1 : 0;
        int choice = action - representation.passes();
        int cell = representation == Representation.WIDE ? choice / problem.choices() : cursor;
        boolean changed = live && choice >= 0 && set(cell, problem.tile(choice % problem.choices()));
        if (representation == Representation.NARROW) {
            cursor = random.nextInt(view.cells());
        } else if (choice < 0) {
            cursor = moved(action);
        }
        return changed ? cell : View.NOWHERE;
    }

    public boolean over() {
        return reached || frozen || changes >= mostChanges || steps >= mostSteps;
    }

    boolean reached() {
        return reached;
    }

    /** The record of this episode, once it is over. */
    public Played played(List<Turn> turns) {
        return new Played(task.start(), first.metrics(), first.wanted(), turns, steps, reached);
    }

    public View view() {
        return view.from(cursor);
    }

    View first() {
        return first;
    }

    int cursor() {
        return cursor;
    }

    int steps() {
        return steps;
    }

    Task task() {
        return task;
    }

    /** The episode's own random numbers, which its agent draws from too. */
    public SplittableRandom random() {
        return random;
    }

    private boolean set(int cell, int tile) {
        int old = view.tile(cell);
        if (old == tile || task.locks(cell)) {
            return false;
        }
        board.set(cell, tile);
        view = view.after(cell, tile, metrics());
        changes++;
        unlikeStart += (tile == first.tile(cell) ? 0 : 1) - (old == first.tile(cell) ? 0 : 1);
        // A designer who starts from a good level wants a variation of it, not the level back.
        reached = unlikeStart > 0 && board.atGoal();
        return true;
    }

    /** The cell to the left, above, to the right or below. The turtle stops at the edge. */
    private int moved(int direction) {
        int next = Neighbours.of(view.size(), cursor, direction);
        return next == view.cells() ? cursor : next;
    }

    private List<Integer> metrics() {
        Integer[] values = new Integer[problem.game().metrics().size()];
        Arrays.setAll(values, board::metric);
        return List.of(values);
    }
}
