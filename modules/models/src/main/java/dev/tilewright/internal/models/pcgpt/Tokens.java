package dev.tilewright.internal.models.pcgpt;

import dev.tilewright.internal.models.pcgrl.Problem;
import dev.tilewright.internal.models.pcgrl.Standing;

/** Writes the three modalities of a time step, and its time, as numbers over zeros. */
final class Tokens {
    /** Later steps share the last embedding. */
    static final int TIMES = 16;

    private static final int RUNGS = 16;
    private static final double USUAL_RETURN = 20;

    private final Problem problem;
    private final Returns returns;
    private final Scores scores;
    private final int[][] appearances;
    private final int cells;

    Tokens(Problem problem, int cells, Scores scores) {
        this.problem = problem;
        this.cells = cells;
        this.scores = scores;
        returns = new Returns(problem.game());
        appearances = problem.appearances();
    }

    int returnWidth() {
        return 1 + RUNGS;
    }

    int stateWidth() {
        return cells * problem.choices() + Standing.features(problem.game());
    }

    int actionWidth() {
        return cells + problem.choices();
    }

    /** The return, and the score that it would end at as a thermometer: one number alone steers only roughly. */
    void describeReturn(Step step, float[] out, int at) {
        out[at] = (float) (2 * step.toGo() / (Math.abs(step.toGo()) + USUAL_RETURN));
        double height = RUNGS * scores.place(returns.score(step.state().metrics()) + step.toGo());
        for (int rung = 0; rung < RUNGS; rung++) {
            out[at + 1 + rung] = (float) (Math.max(0, Math.min(1, height - rung)) - 0.5);
        }
    }

    void describeState(Step step, float[] out, int at) {
        for (int cell = 0; cell < cells; cell++) {
            for (int choice : appearances[step.state().tile(cell)]) {
                out[at + cell * problem.choices() + choice] = 1;
            }
        }
        Standing.describe(step.state(), out, at + cells * problem.choices());
    }

    void describeAction(Step step, float[] out, int at) {
        if (step.action() != Step.UNDECIDED) {
            out[at + step.action() / problem.choices()] = 1;
            out[at + cells + step.action() % problem.choices()] = 1;
        }
    }

    void describeTime(Step step, float[] out, int at) {
        out[at + Math.min(TIMES - 1, step.time())] = 1;
    }
}
