package dev.tilewright.internal.models.toad;

import dev.tilewright.internal.core.generate.Steering;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Lock;
import dev.tilewright.internal.core.grid.Size;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The part of a start level that must stay. It is put back at every scale, so each generator paints the free part with
 * its true surroundings in view, and joins the two.
 */
final class Kept implements Cascade.Guide {
    /** How many coarsest scales are drawn, to find one that already fits the surroundings. */
    private static final int DRAWS = 24;

    private final Design design;
    private final Size size;

    /** Which of the start's columns and rows lie on those of the canvas, where a few of them are doubled. */
    private final int[] columns;

    private final int[] rows;

    // Both on the canvas.
    private final Grid start;
    private final BitSet locked = new BitSet();

    private Kept(Design design, Grid level, BitSet held, Size canvas) {
        this.design = design;
        size = level.size();
        columns = Lines.columnsOf(level).fitted(canvas.width());
        rows = Lines.rowsOf(level).fitted(canvas.height());
        start = Lines.pick(level, columns, rows);
        for (int cell = 0; cell < start.cells(); cell++) {
            locked.set(cell, held.get(inLevel(cell)));
        }
    }

    /** A limit on change is met by locking all but one stretch of the free cells. */
    static Kept of(Design design, Grid start, Size canvas, Steering steering, SplittableRandom random) {
        BitSet locked = Lock.cells(steering.lock(), start.size());
        int allowed = steering.maxChanges(start);
        int surplus = start.cells() - locked.cardinality() - allowed;
        int first = surplus > 0 ? random.nextInt(surplus + 1) : 0;
        for (int i = 0, free = 0; surplus > 0 && i < start.cells(); i++) {
            int cell = start.width() < start.height() ? i : i % start.height() * start.width() + i / start.height();
            if (!locked.get(cell)) {
                locked.set(cell, free < first || free >= first + allowed);
                free++;
            }
        }
        return new Kept(design, start, locked, canvas);
    }

    /** Of several plans, the one that differs least from the start along the free part's rim. */
    Seeded fittingSource(Shuffle example, SplittableRandom random) {
        // Another level's road would not meet this one's, so a level that hangs together is dealt from itself.
        Shuffle shuffle = example.keepsOrder() && !locked.isEmpty() ? design.shuffle(start) : example;
        List<Box> rim = design.firstTrained() == 0 ? List.of() : rim();
        int[] wanted = rim.stream()
                .mapToInt(cell -> design.shrink(start, 0, cell).strongest().at(0))
                .toArray();
        Seeded best = null;
        long least = Long.MAX_VALUE;
        for (int draw = 0; best == null || (draw < DRAWS && least > 0); draw++) {
            Seeded source = Seeded.fresh(design, shuffle, start.size(), random);
            long misfit = IntStream.range(0, wanted.length)
                    .filter(i -> source.plan(rim.get(i)).at(wanted[i], 0) == 0)
                    .count();
            best = best == null || misfit < least ? source : best;
            least = Math.min(least, misfit);
        }
        return best;
    }

    @Override
    public void steer(int scale, Box box, Planes painted) {
        Planes original = design.shrink(start, scale, box);
        for (int cell = 0; cell < box.cells(); cell++) {
            if (holds(scale, box.left() + cell % box.width(), box.top() + cell / box.width())) {
                for (int tile = 0; tile < painted.tiles; tile++) {
                    painted.set(tile, cell, original.at(tile, cell));
                }
            }
        }
    }

    /** The level for a painted canvas, with the very tiles that were locked, which the model may not know. */
    Grid restore(Grid painted) {
        char[] tiles = new char[Math.toIntExact(size.cells())];
        for (int cell = 0; cell < painted.cells(); cell++) {
            tiles[inLevel(cell)] = locked.get(cell) ? start.at(cell) : painted.at(cell);
        }
        return Grid.of(size.width(), tiles);
    }

    private int inLevel(int cell) {
        return rows[cell / columns.length] * size.width() + columns[cell % columns.length];
    }

    /** The held cells of the coarsest scale that lie beside a free one. */
    private List<Box> rim() {
        Size coarsest = design.pyramid().size(start.size(), 0);
        return Box.covering(coarsest, new Size(1, 1)).stream()
                .filter(cell -> {
                    Box round = cell.grown(1, coarsest);
                    return holds(0, cell.left(), cell.top())
                            && !IntStream.range(0, round.cells())
                                    .allMatch(i -> holds(
                                            0, round.left() + i % round.width(), round.top() + i / round.width()));
                })
                .toList();
    }

    /** Tells whether most of what lies under a cell of a scale is locked. */
    private boolean holds(int scale, int x, int y) {
        Box under = Downsampling.under(x, y, design.pyramid().factor(scale), start.size());
        int count = 0;
        for (int i = 0; i < under.cells(); i++) {
            count += locked.get((under.top() + i / under.width()) * start.width() + under.left() + i % under.width())
                    ? 1
                    : 0;
        }
        return 2 * count > under.cells();
    }
}
