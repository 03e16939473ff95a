package dev.tilewright.internal.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Level;
import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Shorthands for reading and writing levels in tests. */
final class Samples {
    private Samples() {}

    static List<Level> read(String name, String text) {
        return LevelFiles.read(text.getBytes(UTF_8), name, null);
    }

    static List<Level> read(String name, String text, String game) {
        return LevelFiles.read(text.getBytes(UTF_8), name, Games.load(game));
    }

    static byte[] written(String extension, Game game, List<Level> levels) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        LevelFiles.write(out, extension, game, levels);
        return out.toByteArray();
    }

    static List<Grid> grids(List<Level> levels) {
        return levels.stream().map(Level::grid).toList();
    }

    static Path outsideData(String path) {
        Path file = Path.of(System.getProperty("tilewright.root"), "..", "shared", "data", path);
        assumeTrue(Files.exists(file), "Skipped: the outside data is absent at " + file);
        return file;
    }
}
