package dev.tilewright.internal.core.solve.sokoban;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Searches from both ends at once: pushing crates from the start, and pulling them off the targets. An edge is a
 * shortest walk and one push. A level is impossible as soon as either side runs dry. Reused from level to level.
 */
abstract class Search {
    /** The estimate of a layout that no solution passes through. */
    static final int DEAD = Integer.MIN_VALUE;

    static final int NO_SOLUTION = Integer.MAX_VALUE;

    private static final long MAX_BYTES = 128L << 20;

    final Warehouse house;
    final Position position;
    final Matching toTargets;
    final Matching toStart;
    final Layouts layouts = new Layouts();
    final Nodes nodes = new Nodes();
    final Frontier pushing = new Frontier(nodes);
    final Frontier pulling = new Frontier(nodes);

    private final Freezes freezes;
    private int best;
    private int lastPushed;
    private int lastPulled;

    Search(Warehouse house) {
        this.house = house;
        position = new Position(house);
        freezes = new Freezes(house, position);
        toTargets = new Matching(house, true);
        toStart = new Matching(house, false);
    }

    /** Queues the two ends, given the matching bound between them. */
    abstract void begin(int bound);

    /** Tells whether the best solution so far is good enough. There is one. */
    abstract boolean satisfied();

    /** Queues what follows from a node. The position holds its crates and its walk. */
    abstract void expand(int node, boolean forward);

    /** The estimate to keep for a new layout, which the position holds, or {@link #DEAD}. */
    abstract int estimate(int parentEstimate, int from, int to, boolean forward);

    /** {@code facing} says that the other side has been to this layout too. */
    abstract int priority(int cost, int estimate, boolean forward, boolean facing);

    /** Begins on the prepared warehouse, and tells whether the level survives a first look. */
    final boolean start() {
        position.reset(house.crates);
        for (int crate = 0; crate < house.crateCount; crate++) {
            if (house.bit[house.crates[crate]] < 0 || freezes.jammed(house.crates[crate])) {
                return false;
            }
        }
        int bound = toTargets.prepare();
        if (bound == Warehouse.FAR || toStart.prepare() == Warehouse.FAR) {
            return false;
        }
        layouts.clear(house.liveCount);
        nodes.clear();
        pushing.clear();
        pulling.clear();
        lastPushed = Nodes.NONE;
        lastPulled = Nodes.NONE;
        best = bound == 0 ? 0 : NO_SOLUTION;
        if (bound > 0) {
            begin(bound);
        }
        return true;
    }

    /** Queues the start, and the solved layout with the player beside each crate. */
    final void queueEnds(int startEstimate, int solvedEstimate) {
        int start = layouts.of(house, house.crates);
        layouts.set(start, startEstimate, Nodes.NONE);
        offer(true, start, house.player, 0, Nodes.NONE);
        int solved = layouts.of(house, house.targets);
        layouts.set(solved, solvedEstimate, Nodes.NONE);
        for (int target = 0; target < house.targetCount; target++) {
            for (int step : house.steps) {
                int beside = house.targets[target] + step;
                if (house.inside[beside] && !house.has(beside, Warehouse.TARGET)) {
                    offer(false, solved, beside, 0, Nodes.NONE);
                }
            }
        }
    }

    /** Expands one node, on the side that has fewer open. */
    final Outcome step() {
        if (pushing.isEmpty() || pulling.isEmpty() || (best != NO_SOLUTION && satisfied())) {
            return best == NO_SOLUTION ? Outcome.IMPOSSIBLE : Outcome.SOLVED;
        }
        if (nodes.bytes() + layouts.bytes() > MAX_BYTES) {
            return Outcome.FULL;
        }
        boolean forward = pushing.size() <= pulling.size();
        int node = (forward ? pushing : pulling).poll();
        nodes.markExpanded(node);
        position.unpack(layouts, nodes.layout(node));
        position.walk(nodes.player(node));
        expand(node, forward);
        return Outcome.OPEN;
    }

    /** Queues each push or pull of one crate. An edge costs 1, and its walk too if {@code walksCount}. */
    final void moveCrate(int node, int crate, boolean forward, boolean walksCount) {
        int from = position.crates[crate];
        for (int step : house.steps) {
            int to = from + step;
            int walk = position.distance(forward ? from - step : to);
            if (walk >= 0
                    && (forward ? house.bit[to] >= 0 && !position.occupied[to] : position.distance(to + step) >= 0)) {
                int cost = nodes.cost(node) + (walksCount ? walk : 0) + 1;
                offer(forward, moved(nodes.layout(node), crate, to, forward), forward ? from : to + step, cost, node);
            }
        }
    }

    /** Notes a solution: the player can walk from a node to one of the other side with the same layout. */
    final void meet(int node, int other, int walk) {
        int cost = nodes.cost(node) + walk + nodes.cost(other);
        if (cost < best) {
            best = cost;
            lastPushed = nodes.isForward(node) ? node : other;
            lastPulled = nodes.isForward(node) ? other : node;
        }
    }

    /** The cost of the best solution so far, or {@link #NO_SOLUTION}. */
    final int best() {
        return best;
    }

    /** The pushes of the best solution so far, in order. */
    final List<Push> pushes() {
        List<Push> pushes = new ArrayList<>();
        for (int node = lastPushed; node != Nodes.NONE && nodes.parent(node) != Nodes.NONE; node = nodes.parent(node)) {
            pushes.add(layouts.push(house, nodes.layout(nodes.parent(node)), nodes.layout(node)));
        }
        Collections.reverse(pushes);
        for (int node = lastPulled; node != Nodes.NONE && nodes.parent(node) != Nodes.NONE; node = nodes.parent(node)) {
            pushes.add(layouts.push(house, nodes.layout(node), nodes.layout(nodes.parent(node))));
        }
        return pushes;
    }

    /** The number of {@link #pushes}, with nothing allocated. */
    final int pushCount() {
        return nodes.depth(lastPushed) + nodes.depth(lastPulled);
    }

    private int moved(int layout, int crate, int to, boolean forward) {
        int from = position.crates[crate];
        int known = layouts.size();
        int next = layouts.moved(layout, house.bit[from], house.bit[to]);
        if (next == known) {
            position.move(crate, to);
            boolean frozen = forward && freezes.deadlocked(to);
            layouts.set(next, frozen ? DEAD : estimate(layouts.estimate(layout), from, to, forward), Nodes.NONE);
            position.move(crate, from);
        }
        return next;
    }

    private void offer(boolean forward, int layout, int player, int cost, int parent) {
        int estimate = layouts.estimate(layout);
        if (estimate == DEAD) {
            return;
        }
        int first = layouts.firstNode(layout);
        boolean facing = false;
        for (int other = first; other != Nodes.NONE; other = nodes.sibling(other)) {
            if (nodes.isForward(other) != forward) {
                facing = true;
            } else if (nodes.player(other) == player) {
                if (nodes.cost(other) <= cost || nodes.isExpanded(other)) {
                    return;
                }
                nodes.close(other);
            }
        }
        int node = nodes.add(forward, layout, player, cost, parent, first);
        layouts.set(layout, estimate, node);
        (forward ? pushing : pulling).add(node, priority(cost, estimate, forward, facing));
    }
}
