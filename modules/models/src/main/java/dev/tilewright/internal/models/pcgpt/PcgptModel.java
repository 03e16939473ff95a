package dev.tilewright.internal.models.pcgpt;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Goal;
import dev.tilewright.internal.core.generate.Model;
import dev.tilewright.internal.core.generate.Steering;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.models.Json;
import dev.tilewright.internal.models.ModelFile;
import dev.tilewright.internal.models.pcgrl.EpisodeGenerator;
import dev.tilewright.internal.models.pcgrl.Problem;
import java.util.stream.Stream;

/** A stored decision transformer. */
final class PcgptModel implements Model {
    private static final int SLICE_CELLS = 1 << 13;

    /** Much of a step's cost is the same for any batch, so slices are long where nearly every attempt succeeds. */
    private static final int PLAIN_SLICE = 192;

    private static final int LONG_SLICE_FACTOR = 3;
    private static final int LIMITED_SLICE = 64;

    /** Smaller, since an order gives up only after many slices, and each miss of a far target costs a whole repair. */
    private static final int TARGETED_SLICE = 16;

    private final ModelFile file;
    private final Problem problem;
    private final PcgptSettings settings;
    private final Scores scores;

    PcgptModel(ModelFile file, Game game) {
        this.file = file;
        problem = new Problem(game);
        settings = PcgptSettings.of(file);
        scores = Json.as(file.manifest().learned(), Scores.class);
        problem.checkFit(file, new Network(problem, settings.design(), scores).blueprint());
    }

    @Override
    public String name() {
        return file.name();
    }

    @Override
    public Game game() {
        return problem.game();
    }

    @Override
    public Goal goal() {
        return file.wasTrainedBy(game()) ? file.manifest().goal() : game().goalWithCounts();
    }

    @Override
    public int sliceSize(Steering steering) {
        Size own = settings.design().size();
        Stream.concat(
                        Stream.ofNullable(steering.size()),
                        steering.from().stream().map(Grid::size))
                .filter(size -> !size.equals(own))
                .findFirst()
                .ifPresent(size -> {
                    throw new BadInput(name() + " edits only " + own + " maps, not " + size
                            + ". Use --model search, or train pcgpt on a game file or levels of that size.");
                });
        int untargeted = steering.from().isEmpty() && steering.maxChange() == 1 ? PLAIN_SLICE : LIMITED_SLICE;
        return (int) Math.min(steering.targets().isEmpty() ? untargeted : TARGETED_SLICE, SLICE_CELLS / own.cells());
    }

    @Override
    public int longestSliceFactor() {
        return settings.design().joint() ? LONG_SLICE_FACTOR : 1;
    }

    @Override
    public EpisodeGenerator open(String device) {
        return new PcgptGenerator(problem, settings, scores, file.weights(), device, sliceSize(Steering.NONE));
    }

    Scores scores() {
        return scores;
    }
}
