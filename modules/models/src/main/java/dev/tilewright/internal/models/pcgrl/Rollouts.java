package dev.tilewright.internal.models.pcgrl;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.generate.Order;
import dev.tilewright.internal.models.ModelFile;
import java.util.List;
import java.util.SplittableRandom;

/** Plays a stored agent and keeps all that it did: experience for a learner, or trajectories to imitate. Thread-safe. */
public final class Rollouts implements AutoCloseable {
    private final Curriculum curriculum;
    private final PcgrlGenerator generator;

    /** @throws BadInput if the file is not a pcgrl model */
    public Rollouts(ModelFile policy, String device) {
        if (!(policy.model() instanceof PcgrlModel model)) {
            throw new BadInput(policy.name() + " is a " + policy.manifest().method() + " model. Name a pcgrl model.");
        }
        curriculum = new Curriculum(model.problem(), model.settings(), model.goal());
        generator = model.open(device);
    }

    /** Episodes as training sets them, which depend on nothing but the policy and the seed. */
    public List<Played> forTraining(int episodes, long seed) {
        return generator.play(curriculum.episodes(episodes, new SplittableRandom(seed)));
    }

    /** The episodes behind the attempts that {@code generate} makes for one slice of an order. */
    public List<Played> slice(Order order, long slice) {
        return generator.episodes(order, order.indices(slice));
    }

    @Override
    public void close() {
        generator.close();
    }
}
