package dev.tilewright.internal.cli;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.formats.ReadOptions;
import dev.tilewright.internal.formats.Reading;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The map or project that an output is to take its tilesets from. */
final class LikeOptions {
    @Option(
            names = "--like",
            paramLabel = "FILE",
            description = "Write and draw with this Tiled map's tilesets, or into a copy of this LDtk project.")
    private @Nullable Path example;

    /** The game to write the levels with. */
    Game applyTo(Game game, ReadOptions options) {
        return example == null ? game : Reading.like(game, example, options);
    }
}
