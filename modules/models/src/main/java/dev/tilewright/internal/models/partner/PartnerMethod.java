package dev.tilewright.internal.models.partner;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.generate.Model;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.models.Checkpoint;
import dev.tilewright.internal.models.Example;
import dev.tilewright.internal.models.Method;
import dev.tilewright.internal.models.ModelFile;
import dev.tilewright.internal.models.Training;
import dev.tilewright.internal.models.TrainingPlan;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** {@code partner}: a Q-network that takes turns with a designer (Zhou and Guzdial, 2021). */
public final class PartnerMethod implements Method {
    public static final String NAME = "partner";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public boolean transfers() {
        return true;
    }

    @Override
    public Optional<String> refusal(Grid grid) {
        return IntStream.range(0, grid.cells()).anyMatch(cell -> grid.at(cell) == Partner.UNDECIDED)
                ? Optional.of("has a " + Partner.UNDECIDED + ", which to a partner is a cell not yet decided")
                : Optional.empty();
    }

    @Override
    public void check(TrainingPlan plan) {
        if (rooms(plan).isEmpty()) {
            throw new BadInput("partner learns from finished levels, and has none. Name a file of them.");
        }
        for (Example example : plan.corpus()) {
            refusal(example.level().grid()).ifPresent(why -> {
                throw new BadInput("Level \"" + example.level().name() + "\" " + why + ". Finish it, or leave it out.");
            });
        }
        PartnerSettings settings = PartnerSettings.of(plan);
        if (!settings.fresh() && plan.game().tiles().size() > PaperBody.MOST_TILES) {
            throw new BadInput("The paper's network takes at most " + PaperBody.MOST_TILES + " kinds of tile, and "
                    + plan.game().name() + " has " + plan.game().tiles().size() + ". Use --preset quick.");
        }
        ModelFile source = plan.parent();
        if (source != null) {
            PartnerSettings.Design design =
                    PartnerModel.of(source, source.model().game()).settings().design();
            if (design != PartnerSettings.Design.UNTRAINED && design != settings.design()) {
                String remedy = design == PartnerSettings.Design.DENSE
                        ? "Name a partner that `tilewright train` made"
                        : "Use --preset " + (settings.fresh() ? TrainingPlan.PAPER : TrainingPlan.QUICK);
                throw new BadInput(source.name() + " has another network than the " + plan.preset()
                        + " preset, so its weights do not fit. " + remedy + ", or leave out --model.");
            }
        }
    }

    @Override
    public Training train(TrainingPlan plan, String device, int threads, @Nullable Checkpoint checkpoint) {
        return new PartnerTraining(plan, PartnerSettings.of(plan), device, threads, checkpoint);
    }

    @Override
    public Model model(ModelFile file, Game game) {
        return new PartnerModel(file, game);
    }

    static List<Grid> rooms(TrainingPlan plan) {
        return plan.corpus().stream()
                .filter(example -> example.standing() != Example.Standing.REJECTED)
                .map(example -> example.level().grid())
                .toList();
    }
}
