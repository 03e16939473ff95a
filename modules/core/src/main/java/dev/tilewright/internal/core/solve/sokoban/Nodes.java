package dev.tilewright.internal.core.solve.sokoban;

import java.util.Arrays;

/** The nodes of a search: each is a layout with the player's square, reached from the start or from the solved end. */
final class Nodes {
    static final int NONE = -1;

    private static final int LAYOUT = 0;
    private static final int PLAYER = 1;
    private static final int COST = 2;
    private static final int PARENT = 3;
    private static final int SIBLING = 4;
    private static final int NEXT_IN_QUEUE = 5;
    private static final int FIELDS = 6;

    // Flags that share a field with the player's square.
    private static final int CLOSED = 1 << 30;
    private static final int EXPANDED = 1 << 29;
    private static final int FORWARD = 1 << 28;

    /** Nodes lie in pages, so that a long search never holds two copies of them while it grows. */
    private static final int PAGE_BITS = 8;

    private static final int PAGE = 1 << PAGE_BITS;

    private int[][] pages = new int[4][];
    private int size;

    /** Forgets every node, and keeps the memory. */
    void clear() {
        size = 0;
    }

    long bytes() {
        return (long) size * FIELDS * Integer.BYTES;
    }

    /** Stores a node. {@code sibling} is the next in the list of its layout. */
    int add(boolean forward, int layout, int player, int cost, int parent, int sibling) {
        int page = size >> PAGE_BITS;
        if (page == pages.length) {
            pages = Arrays.copyOf(pages, page * 2);
        }
        if (pages[page] == null) {
            pages[page] = new int[PAGE * FIELDS];
        }
        set(size, LAYOUT, layout);
        set(size, PLAYER, forward ? player | FORWARD : player);
        set(size, COST, cost);
        set(size, PARENT, parent);
        set(size, SIBLING, sibling);
        return size++;
    }

    /** Keeps a node from being expanded. */
    void close(int node) {
        set(node, PLAYER, get(node, PLAYER) | CLOSED);
    }

    void markExpanded(int node) {
        set(node, PLAYER, get(node, PLAYER) | CLOSED | EXPANDED);
    }

    boolean isExpanded(int node) {
        return (get(node, PLAYER) & EXPANDED) != 0;
    }

    boolean isClosed(int node) {
        return (get(node, PLAYER) & CLOSED) != 0;
    }

    boolean isForward(int node) {
        return (get(node, PLAYER) & FORWARD) != 0;
    }

    int layout(int node) {
        return get(node, LAYOUT);
    }

    int player(int node) {
        return get(node, PLAYER) & (FORWARD - 1);
    }

    /** The moves from the start, or to the solved end. */
    int cost(int node) {
        return get(node, COST);
    }

    int parent(int node) {
        return get(node, PARENT);
    }

    /** The number of edges between a node and its end of the search; 0 for {@link #NONE}. */
    int depth(int node) {
        int depth = 0;
        for (int at = node; at != NONE && parent(at) != NONE; at = parent(at)) {
            depth++;
        }
        return depth;
    }

    int sibling(int node) {
        return get(node, SIBLING);
    }

    int nextInQueue(int node) {
        return get(node, NEXT_IN_QUEUE);
    }

    void setNextInQueue(int node, int next) {
        set(node, NEXT_IN_QUEUE, next);
    }

    private int get(int node, int field) {
        return pages[node >> PAGE_BITS][(node & (PAGE - 1)) * FIELDS + field];
    }

    private void set(int node, int field, int value) {
        pages[node >> PAGE_BITS][(node & (PAGE - 1)) * FIELDS + field] = value;
    }
}
