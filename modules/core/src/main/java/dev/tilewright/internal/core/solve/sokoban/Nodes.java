package dev.tilewright.internal.core.solve.sokoban;

import java.util.Arrays;

/** The nodes of a search, each a layout with the player's square, and a bucket queue of those not yet expanded. */
final class Nodes {
    static final int NONE = -1;

    private static final int LAYOUT = 0;
    private static final int PLAYER = 1;
    private static final int COST = 2;
    private static final int PARENT = 3;
    private static final int SIBLING = 4;
    private static final int QUEUED_NEXT = 5;
    private static final int FIELDS = 6;
    private static final int CLOSED = Integer.MIN_VALUE;

    /** Nodes lie in pages, so that a long search never holds two copies of them while it grows. */
    private static final int PAGE_BITS = 9;

    private static final int PAGE = 1 << PAGE_BITS;

    private int[][] pages = new int[4][];
    /** For each priority, the last node queued, plus one. */
    private int[] buckets = new int[256];

    private int size;
    private int lowest;
    private int highest;

    /** Forgets every node, and keeps the memory. */
    void clear() {
        Arrays.fill(buckets, 0, highest + 1, 0);
        size = 0;
        lowest = 0;
        highest = 0;
    }

    long bytes() {
        return ((long) size * FIELDS + buckets.length) * Integer.BYTES;
    }

    /** Stores and queues a node. {@code sibling} is the next in the list of its layout. */
    int add(int layout, int player, int cost, int parent, int sibling, int priority) {
        int page = size >> PAGE_BITS;
        if (page == pages.length) {
            pages = Arrays.copyOf(pages, page * 2);
        }
        if (pages[page] == null) {
            pages[page] = new int[PAGE * FIELDS];
        }
        if (priority >= buckets.length) {
            buckets = Arrays.copyOf(buckets, priority * 2);
        }
        int[] fields = pages[page];
        int at = (size & (PAGE - 1)) * FIELDS;
        fields[at + LAYOUT] = layout;
        fields[at + PLAYER] = player;
        fields[at + COST] = cost;
        fields[at + PARENT] = parent;
        fields[at + SIBLING] = sibling;
        fields[at + QUEUED_NEXT] = buckets[priority];
        buckets[priority] = ++size;
        lowest = Math.min(lowest, priority);
        highest = Math.max(highest, priority);
        return size - 1;
    }

    /** Closes and returns the newest open node of the lowest priority, or {@link #NONE}. */
    int poll() {
        for (; lowest <= highest; lowest++) {
            while (buckets[lowest] != 0) {
                int node = buckets[lowest] - 1;
                buckets[lowest] = get(node, QUEUED_NEXT);
                if (get(node, PLAYER) >= 0) {
                    close(node);
                    return node;
                }
            }
        }
        return NONE;
    }

    /** No open node has a lower priority than this. */
    int lowestPriority() {
        return lowest;
    }

    /** Keeps a node from being expanded. */
    void close(int node) {
        pages[node >> PAGE_BITS][(node & (PAGE - 1)) * FIELDS + PLAYER] |= CLOSED;
    }

    int layout(int node) {
        return get(node, LAYOUT);
    }

    int player(int node) {
        return get(node, PLAYER) & ~CLOSED;
    }

    int cost(int node) {
        return get(node, COST);
    }

    int parent(int node) {
        return get(node, PARENT);
    }

    int sibling(int node) {
        return get(node, SIBLING);
    }

    private int get(int node, int field) {
        return pages[node >> PAGE_BITS][(node & (PAGE - 1)) * FIELDS + field];
    }
}
