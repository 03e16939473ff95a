package dev.tilewright.internal.core.solve.platformer;

import dev.tilewright.internal.core.solve.platformer.Course.Runner;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Breadth-first search over where the runner can be. An arrival is dropped if an earlier one at that cell had as much
 * rise and as much reach left, since that one can do all that it can.
 */
final class RunSearch {
    /** Keeps the largest level within about 150 MB. */
    private static final int MAX_NODES = 2_500_000;

    /** An arrival, with the cell that had to be changed for it or -1. */
    record Node(Runner runner, @Nullable Node previous, int edited) {
        /** The arrivals that led here, from the start. */
        List<Node> way() {
            List<Node> way = new ArrayList<>();
            for (Node node = this; node != null; node = node.previous) {
                way.add(node);
            }
            Collections.reverse(way);
            return way;
        }
    }

    private final Course course;
    private final List<Node> nodes = new ArrayList<>();

    /** For each cell and rise, one more than the most reach seen with at least that rise. */
    private final byte[] best;

    private int expanded;

    RunSearch(Course course, Runner start) {
        this.course = course;
        best = new byte[course.floor.cells() * (course.jumpHeight + 1)];
        offer(start, null, -1);
    }

    void offer(@Nullable Runner runner, @Nullable Node previous, int edited) {
        if (runner == null) {
            return;
        }
        int first = runner.cell() * (course.jumpHeight + 1);
        if (best[first + runner.rise()] <= runner.reach()) {
            for (int i = first; i <= first + runner.rise(); i++) {
                best[i] = (byte) Math.max(best[i], runner.reach() + 1);
            }
            nodes.add(new Node(runner, previous, edited));
        }
    }

    /** Goes on until the runner is at the finish, or there is nowhere left to go, or memory is used up. */
    Optional<Node> run() {
        while (expanded < nodes.size() && nodes.size() < MAX_NODES) {
            Node node = nodes.get(expanded++);
            if (node.runner().cell() % course.width == course.finish()) {
                return Optional.of(node);
            }
            for (int direction = Course.DOWN; direction >= Course.LEFT; direction--) {
                offer(course.step(node.runner(), direction), node, -1);
            }
        }
        return Optional.empty();
    }

    boolean isExhausted() {
        return expanded == nodes.size();
    }

    List<Node> nodes() {
        return nodes;
    }
}
