package dev.tilewright.internal.models.toad;

import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Shrinks a level so that its important tiles survive: of the tiles that meet in a cell, the highest ranked stay. */
enum Downsampling {
    /** The paper's. Below half size it looks at only some of the cells, and can miss a tile. */
    BILINEAR,
    /** Looks at every cell. Between tiles of one rank the rarer wins, so a lone tile is not lost among its peers. */
    AREA;

    private static final double SHARPNESS = 30;
    private static final double ROUNDING = 1e-9;

    /** One box of a level at a scale. */
    Planes shrink(Grid level, Palette palette, double factor, Box box) {
        Planes planes = new Planes(palette.size(), box.size());
        for (int cell = 0; cell < box.cells(); cell++) {
            int x = box.left() + cell % box.width();
            int y = box.top() + cell / box.width();
            if (this == AREA || factor == 1) {
                planes.set(strongest(level, palette, under(x, y, factor, level.size())), cell, 1);
            } else {
                double[] kept =
                        keepHighest(mix(level, palette, (x + 0.5) / factor - 0.5, (y + 0.5) / factor - 0.5), palette);
                double sum = Arrays.stream(kept)
                        .map(share -> Math.exp(SHARPNESS * share))
                        .sum();
                for (int tile = 0; tile < kept.length; tile++) {
                    planes.set(tile, cell, (float) (Math.exp(SHARPNESS * kept[tile]) / sum));
                }
            }
        }
        return planes;
    }

    /** The level's cells whose centres lie in one cell of a scale. At a level's far edge, at least its last. */
    static Box under(int x, int y, double factor, Size level) {
        return Box.between(
                Math.min(level.width() - 1, edge(x, factor)),
                Math.min(level.height() - 1, edge(y, factor)),
                Math.min(level.width(), edge(x + 1, factor)),
                Math.min(level.height(), edge(y + 1, factor)));
    }

    private static int edge(int cell, double factor) {
        return (int) Math.ceil(cell / factor - 0.5 - ROUNDING);
    }

    private static int strongest(Grid level, Palette palette, Box box) {
        int best = palette.nearest(level.at(box.left(), box.top()));
        for (int y = box.top(); y < box.bottom(); y++) {
            for (int x = box.left(); x < box.right(); x++) {
                int tile = palette.nearest(level.at(x, y));
                best = palette.outranks(tile, best) ? tile : best;
            }
        }
        return best;
    }

    private static double[] mix(Grid level, Palette palette, double x, double y) {
        double[] shares = new double[palette.size()];
        for (int row = (int) y; row <= (int) y + 1; row++) {
            for (int column = (int) x; column <= (int) x + 1; column++) {
                char symbol = level.at(Math.min(column, level.width() - 1), Math.min(row, level.height() - 1));
                shares[palette.nearest(symbol)] += (1 - Math.abs(x - column)) * (1 - Math.abs(y - row));
            }
        }
        return shares;
    }

    private static double[] keepHighest(double[] shares, Palette palette) {
        int highest = IntStream.range(0, shares.length)
                .filter(tile -> shares[tile] > ROUNDING)
                .map(palette::rank)
                .max()
                .orElseThrow();
        return IntStream.range(0, shares.length)
                .mapToDouble(tile -> palette.rank(tile) == highest ? shares[tile] : 0)
                .toArray();
    }
}
