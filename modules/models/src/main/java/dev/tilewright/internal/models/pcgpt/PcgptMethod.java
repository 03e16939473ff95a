package dev.tilewright.internal.models.pcgpt;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.generate.Model;
import dev.tilewright.internal.core.generate.Steering;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.core.level.Editing;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.models.Checkpoint;
import dev.tilewright.internal.models.Method;
import dev.tilewright.internal.models.ModelFile;
import dev.tilewright.internal.models.Models;
import dev.tilewright.internal.models.Training;
import dev.tilewright.internal.models.TrainingPlan;
import dev.tilewright.internal.models.pcgrl.PcgrlMethod;
import dev.tilewright.internal.models.pcgrl.Problem;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** {@code pcgpt}: a decision transformer that learns, from a teacher's trajectories, to edit maps in few steps. */
public final class PcgptMethod implements Method {
    public static final String NAME = "pcgpt";

    static final String LIMIT = NAME + " takes up to " + Problem.MOST_CELLS + " cells";

    /** The teacher where none is named: the game's shipped agent if it suits these levels. Empty stands for search. */
    public static Optional<ModelFile> usualTeacher(Game game, List<Level> seeds) {
        return Optional.of(game.name() + "-" + PcgrlMethod.NAME)
                .filter(Models.shipped()::contains)
                .flatMap(Models::file)
                .filter(agent -> agent.wasTrainedBy(game))
                .filter(agent -> seeds.stream()
                        .allMatch(seed ->
                                agent.manifest().sizes().contains(seed.grid().size())));
    }

    /** Tells whether a model makes trajectories: it edits a start map a tile at a time. */
    public static boolean canTeach(ModelFile file) {
        return List.of(NAME, PcgrlMethod.NAME).contains(file.manifest().method());
    }

    /** The model whose weights a plan goes on from. Any other parent only teaches. */
    static Optional<ModelFile> tuned(TrainingPlan plan) {
        return Optional.ofNullable(plan.parent())
                .filter(file -> file.manifest().method().equals(NAME));
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Optional<String> refusal(Grid grid) {
        return Optional.of("is " + grid.size() + ", and " + LIMIT).filter(why -> grid.cells() > Problem.MOST_CELLS);
    }

    @Override
    public void check(TrainingPlan plan) {
        Game game = plan.game();
        if (game.tiles().size() < 2 || game.metrics().stream().allMatch(metric -> metric.weight() == 0)) {
            throw new BadInput("pcgpt learns from the rewards of edits, and " + game.name()
                    + " has none. Give its game file two tiles or more and `metrics` with weights, or use `train lm`.");
        }
        Size size = PcgptSettings.of(plan).design().size();
        ModelFile parent = plan.parent();
        if (parent != null && !canTeach(parent)) {
            throw new BadInput(parent.name() + " is a " + parent.manifest().method()
                    + " model, which makes no edits to learn from. Name a pcgrl or pcgpt model, or search.");
        }
        if (parent != null && (plan.dataset().isEmpty() || tuned(plan).isPresent())) {
            parent.model(game).sliceSize(new Steering(PcgptSettings.size(plan), Map.of(), List.of(), null, 1));
        }
        for (Editing trajectory : plan.dataset()) {
            if (!trajectory.start().size().equals(size)) {
                throw new BadInput("The dataset has maps of " + size + " and of "
                        + trajectory.start().size() + ", and a pcgpt model edits one size. Train on each by itself.");
            }
        }
    }

    @Override
    public Training train(TrainingPlan plan, String device, int threads, @Nullable Checkpoint checkpoint) {
        return new PcgptTraining(plan, device, threads, checkpoint);
    }

    @Override
    public Model model(ModelFile file, Game game) {
        return new PcgptModel(file, game);
    }
}
