package dev.tilewright.internal.models.toad;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.generate.Model;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.models.Checkpoint;
import dev.tilewright.internal.models.Method;
import dev.tilewright.internal.models.ModelFile;
import dev.tilewright.internal.models.Training;
import dev.tilewright.internal.models.TrainingPlan;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** {@code toad}: TOAD-GAN, a cascade of small generators that learns the style of a single level. */
public final class ToadMethod implements Method {
    public static final String NAME = "toad";

    /** The critics' field of view must fit inside an example. */
    private static final int SHORTEST_SIDE = 7;

    /** A model carries its examples. */
    private static final int MOST_CELLS = 1 << 19;

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Optional<String> refusal(Grid grid) {
        return refusalOf(grid);
    }

    static Optional<String> refusalOf(Grid grid) {
        if (Math.min(grid.width(), grid.height()) < SHORTEST_SIDE) {
            return Optional.of(
                    "is " + grid.size() + ", which is too small for toad's networks: give a level of at least "
                            + new Size(SHORTEST_SIDE, SHORTEST_SIDE) + ", or train lm");
        }
        if (IntStream.range(0, grid.cells()).allMatch(cell -> grid.at(cell) == grid.at(0))) {
            return Optional.of(
                    "has only the tile \"" + grid.at(0) + "\": give a level with at least two kinds of tile");
        }
        return Optional.empty();
    }

    @Override
    public boolean learnsStyleOnly() {
        return true;
    }

    @Override
    public void check(TrainingPlan plan) {
        List<Grid> seeds = Examples.of(plan).seeds();
        if (seeds.isEmpty()) {
            throw new BadInput("toad learns from an example level, and has none. Name a file with one.");
        }
        long cells = seeds.stream().mapToLong(Grid::cells).sum();
        if (cells > MOST_CELLS) {
            throw new BadInput(String.format(
                    Locale.ROOT,
                    "The examples have %,d cells, and toad takes up to %,d. Give one level, or a part of it.",
                    cells,
                    MOST_CELLS));
        }
        String symbols = Palette.symbolsOf(plan.game(), seeds);
        if (symbols.length() < 2) {
            throw new BadInput("Apart from its markers, the example has only the tile \"" + symbols
                    + "\". Give a level with at least two kinds of tile.");
        }
        if (plan.parent() != null) {
            checkParent(plan.parent(), plan.game(), symbols);
        }
    }

    @Override
    public Training train(TrainingPlan plan, String device, int threads, @Nullable Checkpoint checkpoint) {
        return new ToadTraining(plan, device, threads, checkpoint);
    }

    @Override
    public Model model(ModelFile file, Game game) {
        return new ToadModel(file, game);
    }

    private static void checkParent(ModelFile parent, Game game, String symbols) {
        if (!parent.manifest().method().equals(NAME)) {
            throw new BadInput(parent.name() + " is a " + parent.manifest().method()
                    + " model, so toad cannot start from it. Leave out --model, or name a toad model.");
        }
        Palette known = new ToadModel(parent, game).design().palette();
        for (int i = 0; i < symbols.length(); i++) {
            char symbol = symbols.charAt(i);
            if (known.channel(symbol) < 0) {
                throw new BadInput("The example has the tile \"" + symbol + "\", which " + parent.name()
                        + " has never seen. Leave out --model.");
            }
        }
    }
}
