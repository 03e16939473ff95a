package dev.tilewright.internal.models.pcgrl;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Goal;
import dev.tilewright.internal.core.generate.Model;
import dev.tilewright.internal.core.generate.Steering;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.models.ModelFile;
import java.util.List;
import java.util.Objects;

/** A stored agent. */
final class PcgrlModel implements Model {
    private static final int LARGEST_SLICE = 64;
    private static final int LONG_SLICE_FACTOR = 8;
    private static final int SLICE_CELLS = 1 << 13;
    /** An order gives up after so many barren slices, and a target out of reach sends every attempt to repair. */
    private static final int TARGETED_SLICE = 12;

    private final ModelFile file;
    private final Problem problem;
    private final PcgrlSettings settings;

    PcgrlModel(ModelFile file, Game game) {
        this.file = file;
        problem = new Problem(game);
        settings = PcgrlSettings.of(file);
        problem.checkFit(file, design().network(problem, design().size()).blueprint());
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
        List<Size> sizes = steering.from().isEmpty()
                ? List.of(Objects.requireNonNullElse(steering.size(), design().size()))
                : steering.from().stream().map(Grid::size).toList();
        sizes.forEach(this::checkSize);
        long cells = sizes.stream().mapToLong(Size::cells).max().orElseThrow();
        return (int) Math.min(steering.targets().isEmpty() ? LARGEST_SLICE : TARGETED_SLICE, SLICE_CELLS / cells);
    }

    @Override
    public int longestSliceFactor() {
        return design().body() == Design.Body.PAPER ? 1 : LONG_SLICE_FACTOR;
    }

    @Override
    public PcgrlGenerator open(String device) {
        return new PcgrlGenerator(problem, design(), file.weights(), device, sliceSize(Steering.NONE));
    }

    Problem problem() {
        return problem;
    }

    PcgrlSettings settings() {
        return settings;
    }

    private Design design() {
        return settings.design();
    }

    void checkSize(Size size) {
        if (!design().takesAnySize() && !size.equals(design().size())) {
            throw new BadInput(
                    name() + " makes only " + design().size() + " levels, not " + size
                            + ": its network has a dense layer over the map. Use --model search, or train a new one at that size.");
        }
        if (size.cells() > Problem.MOST_CELLS) {
            throw new BadInput(name() + " cannot make " + size + " levels: " + Problem.LIMIT
                    + ". Ask for smaller ones, or use --model search.");
        }
    }
}
