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

    private static final int FEW_WORDS = 4;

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
        return new long[Math.max(endWord, firstWord + FEW_WORDS) + firstWord];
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
        System.arraycopy(from, 0, to, 0, to.length);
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
        if (rowWords == 0 && endWord <= firstWord + 2) {
            return regionsInTwoWords(open[1], open[2]);
        }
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

    private int regionsInTwoWords(long openLow, long openHigh) {
        int regions = 0;
        for (long left0 = openLow, left1 = openHigh; (left0 | left1) != 0; regions++) {
            long now0 = Long.lowestOneBit(left0);
            long now1 = left0 == 0 ? Long.lowestOneBit(left1) : 0;
            while ((now0 | now1) != 0) {
                left0 ^= now0;
                left1 ^= now1;
                long next0 = around(0, now0, now1) & left0;
                now1 = around(now0, now1, 0) & left1;
                now0 = next0;
            }
        }
        return regions;
    }

    private int spread(int from, long[] open, long[] ends) {
        open[from >> 6] &= ~(1L << from);
        return rowWords == 0 && endWord <= firstWord + FEW_WORDS
                ? spreadInRegisters(from, open, ends)
                : spreadInArrays(from, open, ends);
    }

    /** For the grids that training uses, where a loop over the words would cost more than the work in it. */
    private int spreadInRegisters(int from, long[] open, long[] ends) {
        long now1 = from >> 6 == 1 ? 1L << from : 0;
        long now2 = from >> 6 == 2 ? 1L << from : 0;
        long now3 = from >> 6 == 3 ? 1L << from : 0;
        long now4 = from >> 6 == 4 ? 1L << from : 0;
        int steps = 0;
        long met = 0;
        for (; met == 0; steps++) {
            long next1 = around(0, now1, now2) & open[1];
            long next2 = around(now1, now2, now3) & open[2];
            long next3 = around(now2, now3, now4) & open[3];
            long next4 = around(now3, now4, 0) & open[4];
            if ((next1 | next2 | next3 | next4) == 0) {
                break;
            }
            now1 = next1;
            now2 = next2;
            now3 = next3;
            now4 = next4;
            open[1] ^= now1;
            open[2] ^= now2;
            open[3] ^= now3;
            open[4] ^= now4;
            met = (now1 & ends[1]) | (now2 & ends[2]) | (now3 & ends[3]) | (now4 & ends[4]);
        }
        layer[1] = now1;
        layer[2] = now2;
        layer[3] = now3;
        layer[4] = now4;
        stopped = met != 0;
        return steps;
    }

    /** The bits of a word that lie beside, above or below a set bit, where a row is shorter than a word. */
    private long around(long before, long word, long after) {
        return (word << 1)
                | (word >>> 1)
                | (word << rowBits)
                | (word >>> rowBits)
                | (before >>> 63)
                | (before >>> -rowBits)
                | (after << 63)
                | (after << -rowBits);
    }

    private int spreadInArrays(int from, long[] open, long[] ends) {
        long[] now = layer;
        long[] next = nextLayer;
        copy(nothing, now);
        now[from >> 6] = 1L << from;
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
