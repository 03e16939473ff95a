package dev.tilewright.internal.models.pcgpt;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.models.Json;
import dev.tilewright.internal.models.ModelFile;
import dev.tilewright.internal.models.TrainingPlan;
import dev.tilewright.internal.models.nn.AdamW;
import dev.tilewright.internal.models.nn.Transformer;
import dev.tilewright.internal.models.pcgrl.Problem;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;

/**
 * The settings of PCGPT.
 *
 * @param trajectories how many to ask of the teacher
 * @param variations how many changes of the teacher's levels to try, for a dataset of at most four times the size
 * @param pairs a lesson leads from a fresh map to the nearest level of the dataset, not along a recorded trajectory
 * @param steps updates in a run, unless the user says otherwise
 * @param batch windows of time steps in an update
 * @param rate the highest learning rate
 * @param anneals the rate falls to zero over the second half of the run
 * @param temperature of sampling, from a random map
 */
record PcgptSettings(
        Design design,
        int trajectories,
        int variations,
        boolean pairs,
        long steps,
        int batch,
        AdamW.Settings optimiser,
        double rate,
        boolean anneals,
        double dropout,
        double temperature) {
    private static final AdamW.Settings QUICK_ADAM = new AdamW.Settings(0.9, 0.98, 0.05, 1);
    private static final Transformer.Dimensions QUICK_BLOCKS = new Transformer.Dimensions(1, 64, 2, 128);
    private static final double WARM_UP = 0.01;
    private static final int ROUND_STEPS = 100;

    /** A run of at least so many steps, or so long, has the whole dataset. A shorter one could not read it all. */
    private static final double FULL_STEPS = 600;

    private static final double FULL_SECONDS = 60;

    PcgptSettings {
        if (!(temperature > 0) || batch < 1) {
            throw new IllegalArgumentException("it has a temperature of " + temperature + " and a batch of " + batch);
        }
    }

    /** A run that starts from a pcgpt model keeps that model's network and preset. */
    static PcgptSettings of(TrainingPlan plan) {
        Size size = size(plan);
        if (size.cells() > Problem.MOST_CELLS) {
            throw new BadInput(plan.game().name() + " levels are " + size + ", and " + PcgptMethod.LIMIT
                    + ". Set a smaller `size` in a game file of your own.");
        }
        Optional<Design> tuned = PcgptMethod.tuned(plan).map(file -> of(file).design());
        boolean paper =
                tuned.map(design -> !design.joint()).orElse(plan.preset().equals(TrainingPlan.PAPER));
        PcgptSettings preset = paper ? paper(size) : quick(size);
        if (tuned.isEmpty()) {
            return preset.adjusted(plan, preset.design, preset.steps, preset.rate);
        }
        // Gentler and shorter, since the model already knows the game.
        return preset.adjusted(plan, tuned.get(), plan.round() > 0 ? ROUND_STEPS : preset.steps / 4, preset.rate / 8);
    }

    static PcgptSettings of(ModelFile file) {
        return Json.as(file.manifest().settings(), PcgptSettings.class);
    }

    /** That of the dataset, or else that of the seeds, of a loop's levels, of the teacher or of the game. */
    static Size size(TrainingPlan plan) {
        if (!plan.dataset().isEmpty()) {
            return plan.dataset().get(0).start().size();
        }
        ModelFile parent = plan.parent();
        return plan.commonestSeedSize()
                .or(() -> plan.corpus().stream()
                        .findFirst()
                        .map(example -> example.level().grid().size()))
                .orElse(
                        parent == null
                                ? plan.game().size()
                                : parent.manifest().sizes().get(0));
    }

    /** The rate for a step that begins at this fraction of the run. The warm-up starts at a tenth. */
    double rate(double fraction) {
        return rate * Math.min(1, 0.1 + fraction / WARM_UP) * (anneals ? Math.min(1, 2 * (1 - fraction)) : 1);
    }

    /** The paper gives no sizes, so these are the original decision transformer's. */
    private static PcgptSettings paper(Size size) {
        Design design = new Design(size, new Transformer.Dimensions(3, 128, 1, 512), 5, 0);
        AdamW.Settings adam = new AdamW.Settings(0.9, 0.999, 1e-4, 0.25);
        return new PcgptSettings(design, 3000, 0, false, 3_000_000, 256, adam, 1e-4, false, 0.1, 0.5);
    }

    /** Only on a tiny map is some level of a dataset within a few edits of every start. */
    private static PcgptSettings quick(Size size) {
        if (size.cells() <= JointHead.TINY) {
            Design design = new Design(size, QUICK_BLOCKS, 2, 320);
            return new PcgptSettings(design, 5120, 100_000, true, 4400, 128, QUICK_ADAM, 3e-3, true, 0, 0.1);
        }
        Design design = new Design(size, QUICK_BLOCKS, 2, 48);
        return new PcgptSettings(design, 3072, 0, false, 800, 48, QUICK_ADAM, 4e-3, true, 0, 0.3);
    }

    private PcgptSettings adjusted(TrainingPlan plan, Design network, long usualSteps, double newRate) {
        Duration time = plan.time();
        double bySteps =
                Objects.requireNonNullElse(plan.steps(), time == null ? usualSteps : Long.MAX_VALUE) / FULL_STEPS;
        double share = Math.min(1, time == null ? bySteps : Math.min(bySteps, time.toMillis() / (1000 * FULL_SECONDS)));
        return new PcgptSettings(
                network,
                Math.max(2 * Syllabus.PART, (int) (share * trajectories)),
                (int) (share * variations),
                pairs,
                usualSteps,
                batch,
                optimiser,
                newRate,
                anneals,
                dropout,
                temperature);
    }
}
