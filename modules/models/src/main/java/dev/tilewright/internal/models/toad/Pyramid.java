package dev.tilewright.internal.models.toad;

import dev.tilewright.internal.core.grid.Size;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * The scales at which a level is made, from the coarsest, number 0, to the level itself.
 *
 * @param factors each scale's length of a side, as a share of the level's
 * @param patch a scale that has networks is rounded up to whole patches of this side
 * @param dealt the coarsest scale has no networks
 */
record Pyramid(List<Double> factors, int patch, boolean dealt) {
    private static final int MOST_SCALES = 16;
    private static final double ROUNDING = 1e-9;

    Pyramid {
        factors = List.copyOf(factors);
        if (factors.size() < 2
                || factors.size() > MOST_SCALES
                || !(factors.get(0) > 0)
                || factors.get(factors.size() - 1) != 1
                || !factors.equals(factors.stream().sorted().toList())) {
            throw new IllegalArgumentException("its scales do not rise to 1");
        }
    }

    int scales() {
        return factors.size();
    }

    int finest() {
        return factors.size() - 1;
    }

    double factor(int scale) {
        return factors.get(scale);
    }

    Size size(Size level, int scale) {
        return Box.of(new Size(length(level.width(), scale), length(level.height(), scale)))
                .aligned(dealt && scale == 0 ? 1 : patch)
                .size();
    }

    /**
     * Bilinear upsampling of one box.
     *
     * @param coarser gives any box of the scale before
     */
    Planes enlarge(Size level, int scale, Box box, Function<Box, Planes> coarser) {
        double step = factor(scale - 1) / factor(scale);
        Size from = size(level, scale - 1);
        double[] xs = centres(box.left(), box.width(), step, from.width());
        double[] ys = centres(box.top(), box.height(), step, from.height());
        Box source = Box.between(
                (int) xs[0],
                (int) ys[0],
                (int) Math.ceil(xs[xs.length - 1]) + 1,
                (int) Math.ceil(ys[ys.length - 1]) + 1);
        Planes small = coarser.apply(source);
        Planes large = new Planes(small.tiles, box.size());
        float[] row = new float[source.width() + 1];
        for (int tile = 0, to = 0; tile < small.tiles; tile++) {
            for (double y : ys) {
                int above = tile * source.cells() + ((int) y - source.top()) * source.width();
                float down = (float) (y - (int) y);
                int below = down > 0 ? above + source.width() : above;
                for (int x = 0; x < source.width(); x++) {
                    row[x] = small.values[above + x] * (1 - down) + small.values[below + x] * down;
                }
                for (double x : xs) {
                    int before = (int) x - source.left();
                    float across = (float) (x - (int) x);
                    large.values[to++] = row[before] * (1 - across) + row[before + 1] * across;
                }
            }
        }
        return large;
    }

    private int length(int side, int scale) {
        return Math.max(1, (int) Math.ceil(side * factor(scale) - ROUNDING));
    }

    /** Where the centres of a run of cells lie among the cells of the coarser scale. */
    private static double[] centres(int first, int count, double step, int length) {
        double[] centres = new double[count];
        Arrays.setAll(centres, i -> Math.max(0, Math.min(length - 1, (first + i + 0.5) * step - 0.5)));
        return centres;
    }
}
