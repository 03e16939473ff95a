package dev.tilewright.internal.core.solve.sokoban;

import java.util.Arrays;

/** Numbers each arrangement of crates that a search meets. A layout is a bit for each live square. */
final class Layouts {
    private static final int FIRST_SLOTS = 128;

    /** Each layout's words, and after them one more that holds its estimate and its first node. */
    private long[] rows = new long[FIRST_SLOTS];
    /** An open hash table of layout numbers plus one. */
    private int[] slots = new int[FIRST_SLOTS];

    private int words;
    private int mask;
    private int size;

    /** Forgets every layout, and keeps the memory. */
    void clear(int liveSquares) {
        words = liveSquares / Long.SIZE + 1;
        size = 0;
        mask = FIRST_SLOTS - 1;
        Arrays.fill(slots, 0, FIRST_SLOTS, 0);
    }

    int size() {
        return size;
    }

    long bytes() {
        return (long) size * (words + 1) * Long.BYTES + (long) mask * Integer.BYTES;
    }

    long word(int layout, int word) {
        return rows[layout * (words + 1) + word];
    }

    /** The number of the layout with crates on these squares. A new one gets the number {@link #size} had. */
    int of(Warehouse house, int[] squares) {
        int row = spareRow();
        Arrays.fill(rows, row, row + words, 0);
        for (int i = 0; i < house.crateCount; i++) {
            flip(row, house.bit[squares[i]]);
        }
        return intern(row);
    }

    /** As {@link #of}, for a known layout with one crate moved from one bit to another. */
    int moved(int layout, int from, int to) {
        int row = spareRow();
        for (int word = 0; word < words; word++) {
            rows[row + word] = word(layout, word);
        }
        flip(row, from);
        flip(row, to);
        return intern(row);
    }

    /** The push that leads from one layout to another. */
    Push push(Warehouse house, int before, int after) {
        return new Push(house.live[onlyIn(before, after)], house.live[onlyIn(after, before)]);
    }

    /** The first bit that one layout has and another lacks. There must be one. */
    private int onlyIn(int layout, int other) {
        int word = 0;
        while ((word(layout, word) & ~word(other, word)) == 0) {
            word++;
        }
        return word * Long.SIZE + Long.numberOfTrailingZeros(word(layout, word) & ~word(other, word));
    }

    int estimate(int layout) {
        return (int) (word(layout, words) >> Integer.SIZE);
    }

    /** The head of the list of nodes that have this layout. */
    int firstNode(int layout) {
        return (int) word(layout, words);
    }

    void set(int layout, int estimate, int firstNode) {
        rows[layout * (words + 1) + words] = ((long) estimate << Integer.SIZE) | Integer.toUnsignedLong(firstNode);
    }

    private int spareRow() {
        int row = size * (words + 1);
        if (row + words >= rows.length) {
            rows = Arrays.copyOf(rows, (row + words + 1) * 3 / 2);
        }
        return row;
    }

    private void flip(int row, int bit) {
        rows[row + bit / Long.SIZE] ^= 1L << bit;
    }

    private int intern(int row) {
        int slot = slot(row);
        for (; slots[slot] != 0; slot = (slot + 1) & mask) {
            int known = (slots[slot] - 1) * (words + 1);
            int word = 0;
            while (word < words && rows[known + word] == rows[row + word]) {
                word++;
            }
            if (word == words) {
                return slots[slot] - 1;
            }
        }
        slots[slot] = ++size;
        if (size * 2 > mask) {
            widen();
        }
        return size - 1;
    }

    private int slot(int row) {
        long hash = 0;
        for (int word = 0; word < words; word++) {
            hash = (hash ^ rows[row + word]) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 32;
        }
        return (int) ((hash * 0x9E3779B97F4A7C15L) >>> 32) & mask;
    }

    private void widen() {
        mask = mask * 2 + 1;
        if (slots.length <= mask) {
            slots = new int[mask + 1];
        } else {
            Arrays.fill(slots, 0, mask + 1, 0);
        }
        for (int layout = 0; layout < size; layout++) {
            int slot = slot(layout * (words + 1));
            while (slots[slot] != 0) {
                slot = (slot + 1) & mask;
            }
            slots[slot] = layout + 1;
        }
    }
}
