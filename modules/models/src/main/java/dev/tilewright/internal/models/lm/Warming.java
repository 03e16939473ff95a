package dev.tilewright.internal.models.lm;

import dev.tilewright.internal.core.corpus.NoveltyIndex;
import dev.tilewright.internal.core.generate.Generator;
import dev.tilewright.internal.core.generate.Order;
import dev.tilewright.internal.core.generate.Steering;
import dev.tilewright.internal.models.TrainingPlan;
import dev.tilewright.internal.models.nn.Tensor;
import java.util.Map;

/**
 * Raises a model's temperature until most of what it makes is new. Cool sampling keeps to the likeliest levels, and a
 * corpus that has grown for long already holds those.
 */
final class Warming {
    private static final int SAMPLES = 128;
    private static final double ENOUGH_NOVEL = 2 / 3.0;
    private static final double STEP = 0.15;

    private final Network network;
    private final Map<String, Tensor> weights;
    private final Order trial;
    private final NoveltyIndex corpus;

    Warming(TrainingPlan plan, Network network, Map<String, Tensor> weights) {
        this.network = network;
        this.weights = weights;
        trial = new Order(plan.game(), "trial", plan.seed(), Steering.NONE, plan.goal(), true, SAMPLES);
        corpus = new NoveltyIndex(plan.game().symmetries(), NoveltyIndex.NOVEL);
        plan.corpus().forEach(example -> corpus.add(example.level().grid()));
    }

    Learned apply(Learned cool, double hottest) {
        Learned learned = cool;
        while (learned.temperature() < hottest && novelShare(learned) < ENOUGH_NOVEL) {
            learned = learned.at(Math.min(hottest, learned.temperature() + STEP));
        }
        return learned;
    }

    private double novelShare(Learned learned) {
        try (Generator generator = new LmGenerator(network, weights, learned, "cpu")) {
            return generator.slice(trial, 0).stream()
                            .filter(level -> corpus.isNovel(level.grid()))
                            .count()
                    / (double) SAMPLES;
        }
    }
}
