package dev.tilewright.internal.models.toad;

import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.models.nn.Blueprint;
import dev.tilewright.internal.models.nn.Tensor;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;

/** A model without its weights: its tiles, its scales, and the shape of the networks at each. */
record Design(
        ToadSettings settings, Palette palette, Pyramid pyramid, Folding folding, Painter painter, Critic critic) {
    /** The tensors of one scale. The critic is kept so that training can be taken further. */
    enum Part {
        GENERATOR,
        STATISTICS,
        NOISE,
        CRITIC;

        String of(int scale) {
            return "scale" + scale + "." + name().toLowerCase(Locale.ROOT);
        }
    }

    static Design of(ToadSettings settings, Palette palette) {
        Folding folding = new Folding(palette.size(), settings.networks().patch());
        return new Design(
                settings,
                palette,
                new Pyramid(settings.scales(), folding.patch(), settings.run() > 0),
                folding,
                new Painter(folding, settings.networks()),
                new Critic(folding, settings.networks()));
    }

    /** The coarsest scale that has a generator. */
    int firstTrained() {
        return pyramid.dealt() ? 1 : 0;
    }

    /** The steps that the scales coarser than this one take, in a run of the usual length. */
    double stepsBefore(int scale) {
        ToadSettings.Recipe recipe = settings.recipe();
        int coarse = Math.min(scale, pyramid.finest()) - firstTrained();
        return (double) coarse * recipe.coarseSteps() + (scale > pyramid.finest() ? recipe.steps() : 0);
    }

    /** One box of a level, as it looks at a scale. */
    Planes shrink(Grid level, int scale, Box box) {
        return settings.downsampling().shrink(level, palette, pyramid.factor(scale), box);
    }

    /**
     * The size to paint for a level. A dealt scale stands for whole squares of the example, so the far edges come out
     * right only if the sides leave the same remainder as the example's.
     */
    Size canvas(Size level, Size example) {
        int square = pyramid.dealt() ? (int) Math.round(1 / pyramid.factor(0)) : 1;
        return new Size(
                level.width() + Math.floorMod(example.width() - level.width(), square),
                level.height() + Math.floorMod(example.height() - level.height(), square));
    }

    Shuffle shuffle(Grid example) {
        return shuffle(example, Shuffle.COMMON_IN_LEVELS);
    }

    Shuffle shuffleForTraining(Grid example) {
        return shuffle(example, Shuffle.COMMON_IN_TRAINING);
    }

    private Shuffle shuffle(Grid example, int common) {
        Planes coarsest = shrink(example, 0, Box.of(pyramid.size(example.size(), 0)));
        return new Shuffle(example.size(), coarsest, Math.max(1, settings.run()), palette.hasRules(), common);
    }

    /** Untrained weights for every scale. */
    Map<String, Tensor> draw(SplittableRandom random) {
        Map<String, Tensor> tensors = new TreeMap<>();
        double deviation = settings.recipe().startingDeviation();
        for (int scale = firstTrained(); scale < pyramid.scales(); scale++) {
            float[] statistics = new float[length(Part.STATISTICS)];
            Arrays.fill(statistics, statistics.length / 2, statistics.length, 1);
            tensors.put(Part.GENERATOR.of(scale), vector(painter.stack().draw(deviation, random)));
            tensors.put(Part.CRITIC.of(scale), vector(critic.stack().draw(deviation, random)));
            tensors.put(Part.STATISTICS.of(scale), vector(statistics));
            tensors.put(Part.NOISE.of(scale), vector(1));
        }
        return tensors;
    }

    /** Fails unless the weights are exactly this design's. */
    void check(Map<String, Tensor> tensors) {
        Blueprint blueprint = new Blueprint();
        for (int scale = firstTrained(); scale < pyramid.scales(); scale++) {
            for (Part part : Part.values()) {
                blueprint.constant(part.of(scale), 0, length(part));
            }
        }
        blueprint.check(tensors);
    }

    static Tensor vector(float... values) {
        return new Tensor(List.of(values.length), values);
    }

    private int length(Part part) {
        return switch (part) {
            case GENERATOR -> painter.stack().length();
            case STATISTICS -> 2 * painter.stack().norms();
            case NOISE -> 1;
            case CRITIC -> critic.stack().length();
        };
    }
}
