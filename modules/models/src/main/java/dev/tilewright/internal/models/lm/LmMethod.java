package dev.tilewright.internal.models.lm;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.generate.Model;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.models.Checkpoint;
import dev.tilewright.internal.models.Example;
import dev.tilewright.internal.models.Manifest;
import dev.tilewright.internal.models.Method;
import dev.tilewright.internal.models.ModelFile;
import dev.tilewright.internal.models.Training;
import dev.tilewright.internal.models.TrainingPlan;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** {@code lm}: a causal transformer that reads and writes levels tile by tile. */
public final class LmMethod implements Method {
    @Override
    public String name() {
        return "lm";
    }

    @Override
    public Optional<String> refusal(Grid grid) {
        return Frame.fits(grid.size()) ? Optional.empty() : Optional.of("is " + grid.size() + ", and " + Frame.limit());
    }

    @Override
    public void check(TrainingPlan plan) {
        if (plan.corpus().stream().allMatch(example -> example.standing() == Example.Standing.REJECTED)) {
            throw new BadInput("lm learns from example levels, and has none. Name a file of them.");
        }
        if (plan.parent() != null && !plan.parent().manifest().method().equals(name())) {
            throw new BadInput(
                    plan.parent().name() + " is a " + plan.parent().manifest().method()
                            + " model, so lm cannot start from it. Leave out --model, or name an lm model.");
        }
        String tiles = Manifest.tilesOf(plan.game());
        for (Example example : plan.corpus()) {
            Level level = example.level();
            Optional<String> refusal = refusal(level.grid());
            if (refusal.isPresent()) {
                throw new BadInput("Level \"" + level.name() + "\" " + refusal.get() + ". Leave it out.");
            }
            Vocabulary.requireKnown(tiles, level.grid(), "Level \"" + level.name() + "\"");
        }
    }

    @Override
    public Training train(TrainingPlan plan, String device, int threads, @Nullable Checkpoint checkpoint) {
        return new LmTraining(plan, device, threads, checkpoint);
    }

    @Override
    public Model model(ModelFile file, Game game) {
        return new LmModel(file, game);
    }
}
