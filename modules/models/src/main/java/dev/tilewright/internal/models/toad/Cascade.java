package dev.tilewright.internal.models.toad;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDManager;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.models.nn.Parameters;
import dev.tilewright.internal.models.nn.Staging;
import dev.tilewright.internal.models.nn.Tensor;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The generators that have been trained, ready to paint any box of any scale. Thread-safe. */
final class Cascade {
    /** What one level is made from, beyond the weights. */
    interface Source extends Guide {
        Size size();

        /** A box of the coarsest scale, for a model that has no generator there. */
        Planes plan(Box box);

        /** The noise of a box, which would usually have this deviation. */
        Planes noise(int scale, Box box, double deviation);

        @Override
        default void steer(int scale, Box box, Planes painted) {}

        /** This source with one more guide, which has the last word. */
        default Source then(Guide guide) {
            return new Guided(this, guide);
        }
    }

    interface Guide {
        /** Changes what was painted in a box, before the next scale sees it. */
        void steer(int scale, Box box, Planes painted);
    }

    private record Guided(Source source, Guide guide) implements Source {
        @Override
        public Size size() {
            return source.size();
        }

        @Override
        public Planes plan(Box box) {
            return source.plan(box);
        }

        @Override
        public Planes noise(int scale, Box box, double deviation) {
            return source.noise(scale, box, deviation);
        }

        @Override
        public void steer(int scale, Box box, Planes painted) {
            source.steer(scale, box, painted);
            guide.steer(scale, box, painted);
        }
    }

    private final Pyramid pyramid;
    private final Design design;
    private final NDManager memory;
    private final List<List<Stack.Weights>> weights = new ArrayList<>();
    private final List<Double> deviations = new ArrayList<>();

    /** Takes the first so many scales of a model's weights into memory. */
    Cascade(Design design, Map<String, Tensor> tensors, int scales, NDManager memory) {
        this.memory = memory;
        pyramid = design.pyramid();
        this.design = design;
        Parameters loaded = new Parameters(memory, tensors);
        for (int scale = design.firstTrained(); scale < scales; scale++) {
            weights.add(design.painter()
                    .settled(
                            loaded.get(Design.Part.GENERATOR.of(scale)), loaded.get(Design.Part.STATISTICS.of(scale))));
            deviations.add((double) loaded.get(Design.Part.NOISE.of(scale)).getFloat(0));
        }
    }

    /** One box of a scale. It is painted with a margin as wide as the generator sees, so boxes meet without a seam. */
    Planes paint(Source source, int scale, Box box, Staging staging) {
        if (scale < design.firstTrained()) {
            Planes plan = source.plan(box);
            source.steer(scale, box, plan);
            return plan;
        }
        Painter painter = design.painter();
        Folding folding = design.folding();
        Box wide = box.grown(painter.stack().reach() * folding.patch(), pyramid.size(source.size(), scale))
                .aligned(folding.patch());
        Planes previous = scale == 0 ? null : enlarged(source, scale, wide, staging);
        Planes noise = source.noise(scale, wide, deviations.get(scale - design.firstTrained()));
        try (NDManager scope = memory.newSubManager()) {
            NDArray painted = painter.paint(
                    weights.get(scale - design.firstTrained()),
                    folding.upload(List.of(noise), staging, scope),
                    previous == null ? null : folding.upload(List.of(previous), staging, scope));
            Planes planes = folding.download(painted).crop(box.within(wide));
            source.steer(scale, box, planes);
            return planes;
        }
    }

    /** What a scale's generator is given to work from, in one box. */
    Planes enlarged(Source source, int scale, Box box, Staging staging) {
        return pyramid.enlarge(source.size(), scale, box, part -> paint(source, scale - 1, part, staging));
    }
}
