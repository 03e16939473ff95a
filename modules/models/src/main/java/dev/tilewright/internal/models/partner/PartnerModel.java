package dev.tilewright.internal.models.partner;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Goal;
import dev.tilewright.internal.core.generate.Generator;
import dev.tilewright.internal.core.generate.Model;
import dev.tilewright.internal.core.generate.Steering;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.models.Json;
import dev.tilewright.internal.models.ModelFile;
import dev.tilewright.internal.models.nn.Blueprint;
import dev.tilewright.internal.models.nn.Tensor;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A stored partner. */
final class PartnerModel implements Model {
    private static final int CELLS_A_SLICE = 4096;
    private static final int LARGEST_SLICE = 16;

    /** The most of the odds that follow the game file's shares, so that a disliked tile gives way to a common one. */
    private static final double DOUBT = 0.02;

    private final ModelFile file;
    private final Game game;
    private final PartnerSettings settings;
    private final Learned learned;
    private final Taste taste;
    private final double[] shares;
    private final Map<String, Tensor> weights;

    PartnerModel(ModelFile file, Game game) {
        this.file = file;
        this.game = game;
        settings = Json.as(file.manifest().settings(), PartnerSettings.class);
        learned = Json.as(file.manifest().learned(), Learned.class);
        taste = new Taste(game.tileset(), file.weights());
        shares = Palette.shares(game.tileset());
        weights = new TreeMap<>(file.weights());
        weights.remove(Taste.WEIGHT);
        (trained() ? settings.network(game.tileset()).blueprint() : new Blueprint()).check(weights);
        if (file.manifest().sizes().isEmpty()) {
            throw new IllegalArgumentException("it has no sizes");
        }
    }

    /** Throws {@link BadInput} if the file is not a partner, or is another game's. */
    static PartnerModel of(ModelFile file, Game game) {
        if (file.model(game) instanceof PartnerModel partner) {
            return partner;
        }
        throw new BadInput(file.name() + " was made by " + file.manifest().method()
                + ", and is not a partner. Name a model that `tilewright train partner` made.");
    }

    @Override
    public String name() {
        return file.name();
    }

    @Override
    public Game game() {
        return game;
    }

    @Override
    public Goal goal() {
        return file.manifest().goal();
    }

    @Override
    public int sliceSize(Steering steering) {
        Size largest = steering.from().stream()
                .map(Grid::size)
                .max(Comparator.comparingLong(Size::cells))
                .orElse(size(steering));
        Values.checkFits(largest, game);
        return (int) Math.max(1, Math.min(LARGEST_SLICE, CELLS_A_SLICE / largest.cells()));
    }

    @Override
    public Generator open(String device) {
        return new PartnerGenerator(this, appraiser(device));
    }

    Size size(Steering steering) {
        return Objects.requireNonNullElse(
                steering.size(), file.manifest().sizes().get(0));
    }

    Appraiser appraiser(String device) {
        return trained() ? new NetworkAppraiser(settings.network(game.tileset()), weights, device) : new Instinct(game);
    }

    PartnerSettings settings() {
        return settings;
    }

    double threshold() {
        return learned.threshold();
    }

    Taste taste() {
        return taste;
    }

    Palette palette(Grid room) {
        return new Palette(game, goal(), room);
    }

    /** The odds of each allowed tile on a cell, to the designers' taste. They sum to 1, or are 0 if none is allowed. */
    double[] odds(Grid room, int cell, Values values, Predicate<Character> allowed) {
        double[] odds = values.odds(cell);
        double[] surroundings = taste.surroundings(room, cell);
        double[] likings = new double[odds.length];
        Arrays.setAll(
                likings, tile -> allowed.test(game.tiles().get(tile).symbol()) ? taste.liking(tile, surroundings) : 0);
        double welcome = IntStream.range(0, odds.length)
                .mapToDouble(tile -> odds[tile] * likings[tile])
                .sum();
        // Next to nothing while the network's own choice is welcome, or walls would be drawn with holes in them.
        double doubt = DOUBT * StrictMath.pow(1 - welcome, 8);
        Arrays.setAll(odds, tile -> (odds[tile] + doubt * shares[tile]) * likings[tile]);
        double total = Arrays.stream(odds).sum() + Double.MIN_NORMAL;
        Arrays.setAll(odds, tile -> odds[tile] / total);
        return odds;
    }

    private boolean trained() {
        return settings.design() != PartnerSettings.Design.UNTRAINED;
    }
}
