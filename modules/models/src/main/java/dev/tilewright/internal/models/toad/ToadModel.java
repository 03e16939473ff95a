package dev.tilewright.internal.models.toad;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Goal;
import dev.tilewright.internal.core.generate.Generator;
import dev.tilewright.internal.core.generate.Model;
import dev.tilewright.internal.core.generate.Steering;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.models.Json;
import dev.tilewright.internal.models.ModelFile;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** A stored cascade. */
final class ToadModel implements Model {
    private static final int CELLS_A_SLICE = 32_768;
    private static final int LARGEST_SLICE = 32;

    private final ModelFile file;
    private final Game game;
    private final Design design;
    private final List<Grid> examples;

    ToadModel(ModelFile file, Game game) {
        this.file = file;
        this.game = game;
        Learned learned = Json.as(file.manifest().learned(), Learned.class);
        design = Design.of(
                Json.as(file.manifest().settings(), ToadSettings.class), new Palette(game, learned.symbols()));
        design.check(file.weights());
        examples = learned.grids();
        if (!learned.examples().stream()
                        .flatMap(List::stream)
                        .flatMapToInt(String::chars)
                        .allMatch(symbol -> design.palette().channel((char) symbol) >= 0)
                || examples.stream()
                        .anyMatch(example -> ToadMethod.refusalOf(example).isPresent())) {
            throw new IllegalArgumentException("its examples are not what it learned");
        }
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
    public List<Grid> style() {
        return examples;
    }

    @Override
    public boolean stretchesTo(Size size) {
        return examples.stream()
                .anyMatch(example -> Shuffle.isStrip(example.size())
                        && example.height() == size.height()
                        && size.width() >= size.height());
    }

    @Override
    public boolean followsLayouts() {
        return true;
    }

    @Override
    public int sliceSize(Steering steering) {
        if (steering.layout() != null) {
            Drawing.check(steering.layout(), design, name());
        }
        long cells = Stream.concat(
                        Stream.of(size(steering)), steering.from().stream().map(Grid::size))
                .mapToLong(Size::cells)
                .max()
                .orElseThrow();
        return (int) Math.max(1, Math.min(LARGEST_SLICE, CELLS_A_SLICE / cells));
    }

    @Override
    public Generator open(String device) {
        return new ToadGenerator(this, file.weights(), device);
    }

    Design design() {
        return design;
    }

    /** The size of a level that has no start. */
    Size size(Steering steering) {
        return Objects.requireNonNullElse(steering.size(), examples.get(0).size());
    }
}
