package dev.tilewright.internal.models.pcgrl;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.generate.Model;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.models.Checkpoint;
import dev.tilewright.internal.models.Method;
import dev.tilewright.internal.models.ModelFile;
import dev.tilewright.internal.models.Training;
import dev.tilewright.internal.models.TrainingPlan;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** {@code pcgrl}: an agent that learns from a game's rules alone to edit random maps into good levels. */
public final class PcgrlMethod implements Method {
    public static final String NAME = "pcgrl";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Optional<String> refusal(Grid grid) {
        return grid.cells() > Problem.MOST_CELLS
                ? Optional.of("is " + grid.size() + ", and " + Problem.LIMIT)
                : Optional.empty();
    }

    @Override
    public void check(TrainingPlan plan) {
        Problem.check(plan.game());
        ModelFile parent = plan.parent();
        if (parent != null && !parent.manifest().method().equals(NAME)) {
            throw new BadInput(parent.name() + " is a " + parent.manifest().method()
                    + " model, so pcgrl cannot start from it. Leave out --model, or name a pcgrl model.");
        }
        Design design = PcgrlSettings.of(plan).design();
        if (parent != null) {
            PcgrlModel start = new PcgrlModel(parent, plan.game());
            start.checkSize(design.size());
            Representation was = start.settings().design().representation();
            if (design.body() == Design.Body.PAPER && design.representation() != was) {
                throw new BadInput(parent.name() + " has the paper's " + was
                        + " network, which no other representation can use. Leave out --representation or --model.");
            }
        }
    }

    @Override
    public Training train(TrainingPlan plan, String device, int threads, @Nullable Checkpoint checkpoint) {
        return new Learner(plan, device, threads, checkpoint);
    }

    @Override
    public Model model(ModelFile file, Game game) {
        return new PcgrlModel(file, game);
    }
}
