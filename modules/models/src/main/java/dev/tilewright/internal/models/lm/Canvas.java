package dev.tilewright.internal.models.lm;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Lock;
import dev.tilewright.internal.core.grid.Size;
import java.util.SplittableRandom;

/** The inside of a level while it is written in reading order, with what its prefix still owes to the blank cells. */
final class Canvas {
    static final char BLANK = '\0';

    private final Vocabulary vocabulary;
    private final Prefix prefix;
    private final Size size;
    private final char[] tiles;
    private final int[] owed;
    private int solidOwed;
    private int blanks;

    /** Starts from the cells that are given in advance, the rest being {@link #BLANK}. */
    Canvas(Vocabulary vocabulary, Prefix prefix, Grid given) {
        this.vocabulary = vocabulary;
        this.prefix = prefix;
        size = given.size();
        tiles = given.toArray();
        owed = vocabulary.pieces().stream()
                .mapToInt(piece -> prefix.metrics().getOrDefault(piece.metric(), 0) - piece.in(given))
                .toArray();
        for (char tile : tiles) {
            blanks += tile == BLANK ? 1 : 0;
        }
        solidOwed = Math.round(prefix.solidPercent() * blanks / 100f);
    }

    /** The grid with every cell that is not locked made blank. */
    static Grid lockedPart(Grid grid, Lock lock) {
        char[] given = grid.toArray();
        for (int cell = 0; cell < given.length; cell++) {
            given[cell] = lock.holds(cell) ? given[cell] : BLANK;
        }
        return Grid.of(grid.width(), given);
    }

    Prefix prefix() {
        return prefix;
    }

    Size size() {
        return size;
    }

    int cells() {
        return tiles.length;
    }

    char at(int cell) {
        return tiles[cell];
    }

    int blanks() {
        return blanks;
    }

    int owed(int piece) {
        return owed[piece];
    }

    int solidOwed() {
        return solidOwed;
    }

    void write(int cell, char tile) {
        tiles[cell] = tile;
        blanks--;
        solidOwed -= vocabulary.isSolid(tile) ? 1 : 0;
        for (int piece = 0; piece < owed.length; piece++) {
            owed[piece] -= vocabulary.pieces().get(piece).in(tile);
        }
    }

    /**
     * Samples the next tile from the logits at {@code start}, by the Gumbel-max trick, among the tiles that let the
     * counts come out best.
     */
    char choose(float[] logits, int start, double temperature, SplittableRandom random) {
        char chosen = BLANK;
        int leastFault = Integer.MAX_VALUE;
        double best = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < vocabulary.tiles().length(); i++) {
            if (!Float.isFinite(logits[start + i])) {
                throw new BadInput("The model's output is not a number, so its weights are unsound. Train it again.");
            }
            char tile = vocabulary.tiles().charAt(i);
            int fault = fault(tile);
            double score = logits[start + i] / temperature - StrictMath.log(-StrictMath.log(random.nextDouble()));
            if (fault < leastFault || (fault == leastFault && score > best)) {
                chosen = tile;
                leastFault = fault;
                best = score;
            }
        }
        return chosen;
    }

    /** How badly the counts would end if the next blank took this tile: 0 while they can still come out right. */
    private int fault(char tile) {
        int surplus = 0;
        int toPlace = 0;
        for (int piece = 0; piece < owed.length; piece++) {
            int placed = vocabulary.pieces().get(piece).in(tile);
            surplus += owed[piece] <= 0 ? placed : 0;
            toPlace += Math.max(0, Math.min(tiles.length, owed[piece] - placed));
        }
        return surplus * tiles.length + Math.max(0, toPlace - (blanks - 1));
    }

    Grid level() {
        return prefix.frame().around(Grid.of(size.width(), tiles));
    }
}
