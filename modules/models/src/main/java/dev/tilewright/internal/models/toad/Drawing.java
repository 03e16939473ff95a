package dev.tilewright.internal.models.toad;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.generate.Layout;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Authoring: holds the coarse scales to a designer's layout, and leaves the detail to the finer ones. */
final class Drawing implements Cascade.Guide {
    private static final int PAPER = -1;
    private static final int FREE = -2;

    /** A tile lies on another if that is so large a share of its unlike neighbours, as a road is of a coin's. */
    private static final double LIES_ON = 0.7;

    private final Layout layout;
    private final Design design;
    private final Size level;
    private final int paper;

    /** For each channel, the drawn channel whose place it must keep to, or -1. */
    private final int[] ground;

    Drawing(Layout layout, Design design, List<Grid> examples, Size level) {
        this.layout = layout;
        this.design = design;
        this.level = level;
        Palette palette = design.palette();
        paper = palette.open();
        Set<Integer> drawn = IntStream.range(0, layout.drawing().cells())
                .mapToObj(cell -> mark(layout.drawing().at(cell)))
                .collect(Collectors.toSet());
        int[][] neighbours = neighbours(palette, examples);
        ground = new int[palette.size()];
        Arrays.setAll(
                ground,
                tile -> drawn.contains(tile)
                        ? tile
                        : IntStream.range(0, ground.length)
                                .filter(under -> drawn.contains(under)
                                        && palette.outranks(tile, under)
                                        && neighbours[tile][under]
                                                >= LIES_ON
                                                        * Arrays.stream(neighbours[tile])
                                                                .sum())
                                .findFirst()
                                .orElse(-1));
    }

    /** Refuses a layout that this model cannot follow. */
    static void check(Layout layout, Design design, String model) {
        if (layout.scale() > design.pyramid().scales()) {
            throw new BadInput(model + " has " + design.pyramid().scales() + " scales, so --layout-scale cannot be "
                    + layout.scale() + ". Choose from 1, the coarsest, to "
                    + design.pyramid().scales() + ".");
        }
        Palette palette = design.palette();
        for (char symbol : layout.drawing().toArray()) {
            if (!isFree(symbol, palette) && palette.channel(symbol) < 0) {
                throw new BadInput("The layout has the tile \"" + symbol + "\", which " + model
                        + " has never seen. Draw with the tiles of its example: " + palette.symbols());
            }
        }
    }

    @Override
    public void steer(int scale, Box box, Planes painted) {
        for (int cell = 0; scale < layout.scale() && cell < box.cells(); cell++) {
            Box under = Downsampling.under(
                    box.left() + cell % box.width(),
                    box.top() + cell / box.width(),
                    design.pyramid().factor(scale),
                    level);
            int mark = markOver(under);
            int to = mark == PAPER ? paper : mark;
            for (int tile = 0; mark != FREE && tile < ground.length; tile++) {
                if (tile != to && ground[tile] != mark) {
                    painted.set(to, cell, painted.at(to, cell) + painted.at(tile, cell));
                    painted.set(tile, cell, 0);
                }
            }
        }
    }

    /** The drawing is shrunk as the example was: the highest ranked tile over some cells of the level stays. */
    private int markOver(Box cells) {
        Grid drawing = layout.drawing();
        double across = (double) drawing.width() / level.width();
        double down = (double) drawing.height() / level.height();
        int best = FREE;
        for (int y = first(cells.top(), down); y < end(cells.bottom(), down, drawing.height()); y++) {
            for (int x = first(cells.left(), across); x < end(cells.right(), across, drawing.width()); x++) {
                int mark = mark(drawing.at(x, y));
                boolean higher = Math.min(best, mark) < 0
                        ? mark > best
                        : design.palette().outranks(mark, best);
                best = higher ? mark : best;
            }
        }
        return best;
    }

    /** A drawing that is stretched is read at the cells' centres, and one that is squeezed is read whole. */
    private static int first(int cell, double ratio) {
        return (int) (ratio > 1 ? cell * ratio : (cell + 0.5) * ratio);
    }

    private static int end(int cell, double ratio, int length) {
        return Math.min(length, ratio > 1 ? (int) Math.ceil(cell * ratio) : first(cell - 1, ratio) + 1);
    }

    private int mark(char symbol) {
        if (isFree(symbol, design.palette())) {
            return FREE;
        }
        int channel = design.palette().channel(symbol);
        return channel == paper ? PAPER : channel;
    }

    private static boolean isFree(char symbol, Palette palette) {
        return symbol == Layout.FREE && palette.symbols().indexOf(symbol) < 0;
    }

    /** How often each channel lies beside each other. */
    private static int[][] neighbours(Palette palette, List<Grid> examples) {
        int[][] counts = new int[palette.size()][palette.size()];
        for (Grid example : examples) {
            for (int cell = example.width(); cell < example.cells(); cell++) {
                int tile = palette.channel(example.at(cell));
                for (int before : new int[] {cell - 1, cell - example.width()}) {
                    int other = palette.channel(example.at(before));
                    counts[tile][other] += tile == other ? 0 : 1;
                    counts[other][tile] += tile == other ? 0 : 1;
                }
            }
        }
        return counts;
    }
}
