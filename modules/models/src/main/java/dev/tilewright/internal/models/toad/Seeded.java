package dev.tilewright.internal.models.toad;

import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;

/**
 * A level made from a seed alone.
 *
 * @param still leaves out the noise of all scales but the coarsest, as the reconstruction of an example does
 * @param plan gives any box of the coarsest scale, if that has no generator
 */
record Seeded(Size size, int tiles, long seed, boolean still, Function<Box, Planes> plan) implements Cascade.Source {
    /** The source from which the generators are to rebuild an example. */
    static Seeded rebuilding(Design design, Grid example) {
        return new Seeded(
                example.size(),
                design.palette().size(),
                example.hashCode(),
                true,
                box -> design.shrink(example, 0, box));
    }

    static Seeded fresh(Design design, Shuffle shuffle, Size size, SplittableRandom random) {
        int tiles = design.palette().size();
        IntBinaryOperator plan = shuffle.deal(design.pyramid().size(size, 0), random);
        return new Seeded(size, tiles, random.nextLong(), false, box -> {
            Planes planes = new Planes(tiles, box.size());
            for (int cell = 0; cell < box.cells(); cell++) {
                planes.set(plan.applyAsInt(box.left() + cell % box.width(), box.top() + cell / box.width()), cell, 1);
            }
            return planes;
        });
    }

    @Override
    public Planes plan(Box box) {
        return plan.apply(box);
    }

    @Override
    public Planes noise(int scale, Box box, double deviation) {
        return still && scale > 0
                ? new Planes(tiles, box.size())
                : Noise.of(Noise.mix(Noise.mix(seed) + scale), tiles, box, deviation);
    }
}
