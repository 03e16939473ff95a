package dev.tilewright.internal.models.pcgrl;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.models.Json;
import dev.tilewright.internal.models.ModelFile;
import dev.tilewright.internal.models.TrainingPlan;

/**
 * The settings of PCGRL.
 *
 * @param steps updates in a run, unless the user says otherwise
 * @param episodes played for each update
 * @param maxChange the change limit in training
 * @param steered the share of episodes whose targets are drawn at random, which teaches the agent to follow a user's
 * @param minibatches in each epoch
 * @param rate the learning rate
 * @param anneals the rate falls to zero over the second half of the run
 */
record PcgrlSettings(
        Design design,
        long steps,
        int episodes,
        double maxChange,
        double steered,
        Shaping shaping,
        Ppo ppo,
        int epochs,
        int minibatches,
        double rate,
        boolean anneals) {
    private static final int TINY = 36;
    private static final int SMALL = 128;
    private static final int ROUND_STEPS = 20;
    private static final int MOST_EPISODES = 4096;

    PcgrlSettings {
        if (episodes < 1 || episodes > MOST_EPISODES) {
            throw new IllegalArgumentException("it plays " + episodes + " episodes an update");
        }
    }

    /** A run that starts from a model keeps its network and, unless the plan names another, its representation. */
    static PcgrlSettings of(TrainingPlan plan) {
        Design parent = plan.parent() == null ? null : of(plan.parent()).design();
        Representation representation = plan.representation() == null && parent != null
                ? parent.representation()
                : Representation.named(plan.representation());
        Size size = plan.commonestSeedSize().orElse(parent == null ? plan.game().size() : parent.size());
        if (size.cells() > Problem.MOST_CELLS) {
            throw new BadInput(plan.game().name() + " levels are " + size + ", and " + Problem.LIMIT
                    + ". Set a smaller `size` in a game file of your own.");
        }
        boolean paper = parent == null ? plan.preset().equals(TrainingPlan.PAPER) : parent.body() == Design.Body.PAPER;
        PcgrlSettings preset = paper ? paper(representation, size) : quick(representation, size);
        return parent == null
                ? preset
                : preset.tuning(new Design(representation, parent.body(), parent.width(), size), plan.round() > 0);
    }

    static PcgrlSettings of(ModelFile file) {
        return Json.as(file.manifest().settings(), PcgrlSettings.class);
    }

    /** Gentler, and in a loop much shorter, since the agent already knows the game. */
    private PcgrlSettings tuning(Design trained, boolean inLoop) {
        return new PcgrlSettings(
                trained,
                inLoop ? ROUND_STEPS : steps,
                episodes,
                maxChange,
                steered,
                shaping,
                ppo,
                epochs,
                minibatches,
                rate / 3,
                anneals);
    }

    private static PcgrlSettings paper(Representation representation, Size size) {
        Design design =
                new Design(representation, Design.Body.PAPER, representation == Representation.WIDE ? 64 : 512, size);
        return new PcgrlSettings(
                design, 50_000, 16, 0.2, 0, Shaping.NONE, new Ppo(0.99, 0.95, 0.2, 0.5, 0.01), 4, 4, 2.5e-4, false);
    }

    private static PcgrlSettings quick(Representation representation, Size size) {
        if (size.cells() <= TINY) {
            // With less entropy than this, an agent turns every tiny map into the same few levels.
            Ppo ppo = new Ppo(0.95, 0.8, 0.2, 0.5, 0.06);
            Design design = new Design(representation, Design.Body.MAP, 128, size);
            return new PcgrlSettings(design, 240, 128, 1, 0.2, new Shaping(true, 0.3, 10, 0.1), ppo, 2, 4, 3e-3, true);
        }
        Ppo ppo = new Ppo(0.95, 0.8, 0.2, 0.5, 0.02);
        Shaping shaping = new Shaping(true, 0.5, 10, 0.1);
        return size.cells() <= SMALL
                ? new PcgrlSettings(
                        new Design(representation, Design.Body.CELLS, 24, size),
                        300,
                        32,
                        0.4,
                        0.25,
                        shaping,
                        ppo,
                        2,
                        4,
                        3e-3,
                        true)
                : new PcgrlSettings(
                        new Design(representation, Design.Body.CELLS, 16, size),
                        120,
                        24,
                        0.4,
                        0.25,
                        shaping,
                        ppo,
                        2,
                        8,
                        3e-3,
                        true);
    }

    double rate(double fraction) {
        return anneals ? rate * Math.min(1, 2 * (1 - fraction)) : rate;
    }
}
