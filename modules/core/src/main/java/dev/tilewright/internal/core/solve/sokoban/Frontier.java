package dev.tilewright.internal.core.solve.sokoban;

import java.util.Arrays;

/** The open nodes of one side of a search: a bucket queue, in which the newest of the lowest priority goes first. */
final class Frontier {
    private final Nodes nodes;
    /** For each priority, the last node queued, plus one. */
    private int[] buckets = new int[256];

    private int size;
    private int lowest;
    private int highest;

    Frontier(Nodes nodes) {
        this.nodes = nodes;
    }

    void clear() {
        Arrays.fill(buckets, 0, highest + 1, 0);
        size = 0;
        lowest = 0;
        highest = 0;
    }

    void add(int node, int priority) {
        if (priority >= buckets.length) {
            buckets = Arrays.copyOf(buckets, priority * 2);
        }
        nodes.setNextInQueue(node, buckets[priority] - 1);
        buckets[priority] = node + 1;
        size++;
        lowest = Math.min(lowest, priority);
        highest = Math.max(highest, priority);
    }

    /** Drops closed nodes from the head of the queue, and tells whether that was all of them. */
    boolean isEmpty() {
        while (size > 0 && (buckets[lowest] == 0 || nodes.isClosed(buckets[lowest] - 1))) {
            if (buckets[lowest] == 0) {
                lowest++;
            } else {
                poll();
            }
        }
        return size == 0;
    }

    /** Removes the head of the queue. {@link #isEmpty} must just have been false. */
    int poll() {
        int node = buckets[lowest] - 1;
        buckets[lowest] = nodes.nextInQueue(node) + 1;

        size--;
        return node;
    }

    int size() {
        return size;
    }

    /** No open node has a lower priority than this. */
    int lowest() {
        return lowest;
    }
}
