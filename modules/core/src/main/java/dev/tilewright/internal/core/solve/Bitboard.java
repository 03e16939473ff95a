package dev.tilewright.internal.core.solve;

import dev.tilewright.internal.core.grid.Size;
import java.util.stream.IntStream;

/**
 * Breadth-first search on sets of cells held as bits, a whole layer in a few shifts. Each row ends in a spare bit, and
 * each set begins and ends with spare words, so that no step wraps round or needs a check. For one thread.
 */
public final class Bitboard {
    /** The distance of cells that cannot be reached, and the first bit of an empty set. */
    public static final int NONE = -1;

    private final int[] bits;
    private final int rowWords;
    private final int rowBits;
    private final int firstWord;
    private final int endWord;
    private final long[] nothing;
    private final long[] scratch;
    private long[] layer;
    private long[] nextLayer;
    private boolean stopped;

    public Bitboard(Size size) {
        // A stride of whole words would need a shift by 64, which Java takes as a shift by 0.
        int stride = size.width() + ((size.width() + 1) % Long.SIZE == 0 ? 2 : 1);
        rowWords = stride / Long.SIZE;
        rowBits = stride % Long.SIZE;
        firstWord = rowWords + 1;
        endWord = firstWord + (stride * size.height() + Long.SIZE - 1) / Long.SIZE;
        bits = IntStream.range(0, (int) size.cells())
                .map(cell -> firstWord * Long.SIZE + cell / size.width() * stride + cell % size.width())
                .toArray();
        nothing = newSet();
        scratch = newSet();
        layer = newSet();
        nextLayer = newSet();
    }

    public long[] newSet() {
        return new long[endWord + firstWord];
    }

    /** A cell's bit. Bits run in reading order. */
    public int bit(int cell) {
        return bits[cell];
    }

    /** Puts a cell in a set or takes it out, and tells whether that changed the set. */
    public boolean put(long[] set, int cell, boolean member) {
        int bit = bits[cell];
        long old = set[bit >> 6];
        set[bit >> 6] = (old & ~(1L << bit)) | ((member ? 1L : 0L) << bit);
        return set[bit >> 6] != old;
    }

    public void copy(long[] from, long[] to) {
        for (int word = firstWord; word < endWord; word++) {
            to[word] = from[word];
        }
    }

    public int count(long[] set) {
        int count = 0;
        for (int word = firstWord; word < endWord; word++) {
            count += Long.bitCount(set[word]);
        }
        return count;
    }

    public int first(long[] set) {
        for (int word = firstWord; word < endWord; word++) {
            if (set[word] != 0) {
                return word * Long.SIZE + Long.numberOfTrailingZeros(set[word]);
            }
        }
        return NONE;
    }

    public int regions(long[] open) {
        copy(open, scratch);
        int regions = 0;
        for (int from = first(scratch); from != NONE; from = first(scratch)) {
            drain(from, scratch);
            regions++;
        }
        return regions;
    }

    /** The steps over open cells from a bit to the nearest of some others, or {@link #NONE}. */
    public int distance(int from, long[] open, long[] ends) {
        copy(open, scratch);
        int steps = spread(from, scratch, ends);
        return stopped ? steps : NONE;
    }

    /** Takes all that can be reached from a bit out of a set, and returns the greatest distance. */
    public int drain(int from, long[] open) {
        return spread(from, open, nothing);
    }

    /** The first of the farthest bits of the last {@link #drain}. */
    public int farthest() {
        return first(layer);
    }

    private int spread(int from, long[] open, long[] ends) {
        long[] now = layer;
        long[] next = nextLayer;
        copy(nothing, now);
        now[from >> 6] = 1L << from;
        open[from >> 6] &= ~(1L << from);
        int steps = 0;
        long met = 0;
        while (met == 0) {
            long any = 0;
            for (int word = firstWord; word < endWord; word++) {
                long across = (now[word] << 1) | (now[word - 1] >>> 63) | (now[word] >>> 1) | (now[word + 1] << 63);
                long down = (now[word - rowWords] << rowBits) | (now[word - rowWords - 1] >>> -rowBits);
                long up = (now[word + rowWords] >>> rowBits) | (now[word + rowWords + 1] << -rowBits);
                long reached = (across | down | up) & open[word];
                next[word] = reached;
                open[word] ^= reached;
                any |= reached;
                met |= reached & ends[word];
            }
            if (any == 0) {
                break;
            }
            long[] done = now;
            now = next;
            next = done;
            steps++;
        }
        layer = now;
        nextLayer = next;
        stopped = met != 0;
        return steps;
    }
}
