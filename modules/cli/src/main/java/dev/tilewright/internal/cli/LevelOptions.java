package dev.tilewright.internal.cli;

import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.formats.ReadOptions;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how to understand level files. */
final class LevelOptions {
    @Option(
            names = "--game",
            paramLabel = "G",
            description = "A built-in game or a game file. Sokoban files and level records say it themselves.")
    private @Nullable String game;

    @Mixin
    private LayerOptions layers;

    ReadOptions reading() {
        return layers.reading();
    }

    Inputs read(List<Path> files) {
        return Inputs.read(files, game, reading());
    }

    /** Reads several sets of files as levels of one game. */
    List<Inputs> readSets(List<List<Path>> sets) {
        return Inputs.readSets(sets, game == null ? null : Games.load(game), reading());
    }
}
