package dev.tilewright.internal.models.pcgpt;

import ai.djl.ndarray.NDArray;
import dev.tilewright.internal.models.pcgrl.Feed;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The windows of one update, and for each of their steps the steps whose actions would be right at it. */
final class Batch {
    private final int context;
    private final List<List<Step>> windows = new ArrayList<>();
    private final List<List<Step>> answers = new ArrayList<>();

    Batch(int context) {
        this.context = context;
    }

    /**
     * Cuts a trajectory into windows, from its end. A short one is padded by repeating its last step, which has no say
     * in the loss.
     *
     * @param anyOrder the edits could come in any order, so each one that is still to come is as right as the next
     */
    void add(List<Step> steps, boolean anyOrder) {
        for (int end = steps.size(); end > 0; end -= context) {
            List<Step> window = new ArrayList<>();
            for (int at = Math.max(0, end - context); window.size() < context; at++) {
                window.add(steps.get(Math.min(at, end - 1)));
                answers.add(at < end ? steps.subList(at, anyOrder ? steps.size() : at + 1) : List.of());
            }
            windows.add(window);
        }
    }

    List<List<Step>> windows() {
        return Collections.unmodifiableList(windows);
    }

    /** Each action's weight in the mean negative log likelihood: (steps, actions). */
    NDArray weights(Feed feed, int actions) {
        long real = answers.stream().filter(right -> !right.isEmpty()).count();
        return feed.rows(
                answers,
                (right, out, at) -> right.stream()
                        .filter(step -> step.action() != Step.UNDECIDED)
                        .forEach(step -> out[at + step.action()] = 1f / (right.size() * real)),
                actions);
    }
}
