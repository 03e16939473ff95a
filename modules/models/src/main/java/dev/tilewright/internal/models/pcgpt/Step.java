package dev.tilewright.internal.models.pcgpt;

import dev.tilewright.internal.models.pcgrl.View;

/**
 * One time step, which the transformer reads as three tokens.
 *
 * @param time how many steps came before it in its episode
 * @param toGo the return-to-go: the sum of the rewards from this step on
 * @param action {@code cell * choices + choice}, or {@link #UNDECIDED}
 */
record Step(int time, double toGo, View state, int action) {
    static final int UNDECIDED = -1;

    Step taking(int chosen) {
        return new Step(time, toGo, state, chosen);
    }
}
