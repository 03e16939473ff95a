package dev.tilewright.internal.models.lm;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Goal;
import dev.tilewright.internal.core.generate.Generator;
import dev.tilewright.internal.core.generate.Model;
import dev.tilewright.internal.core.generate.Steering;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.models.Json;
import dev.tilewright.internal.models.ModelFile;
import java.util.stream.Stream;

/** A stored token transformer. */
final class LmModel implements Model {
    private static final int SLICE = 64;

    private final ModelFile file;
    private final Game game;
    private final LmSettings settings;
    private final Learned learned;
    private final Network network;

    LmModel(ModelFile file, Game game) {
        this.file = file;
        this.game = game;
        settings = Json.as(file.manifest().settings(), LmSettings.class);
        learned = Json.as(file.manifest().learned(), Learned.class);
        String tiles = vocabulary().tiles();
        if (!tiles.equals(file.manifest().tiles())
                || !learned.prefixes().stream()
                        .allMatch(prefix -> tiles.contains(prefix.frame().border()))) {
            throw new IllegalArgumentException("its tiles are not its game's");
        }
        network = new Network(vocabulary(), settings.network());
        network.blueprint().check(file.weights());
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
        Stream.concat(
                        Stream.ofNullable(steering.size()),
                        steering.from().stream().map(Grid::size))
                .filter(size -> !Frame.fits(size))
                .findFirst()
                .ifPresent(size -> {
                    throw new BadInput(name() + " cannot make " + size + " levels: " + Frame.limit()
                            + ". Ask for smaller ones, or use --model search.");
                });
        steering.from().forEach(start -> Vocabulary.requireKnown(vocabulary().tiles(), start, "A --from level"));
        return SLICE;
    }

    @Override
    public Generator open(String device) {
        return new LmGenerator(network, file.weights(), learned, device);
    }

    LmSettings settings() {
        return settings;
    }

    Vocabulary vocabulary() {
        return learned.vocabulary();
    }
}
