package dev.tilewright.internal.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Level;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Shorthands for reading and writing levels in tests. */
final class Samples {
    /** Sokoban with the ids and classes of the tileset in {@link #map}. */
    static final Game MAPPED = Games.parse(
            Games.load("sokoban")
                    .source()
                    .replace("name: sokoban", "name: mapped")
                    .replace("name: floor,", "name: floor, tiled: 0,")
                    .replace("name: wall,", "name: wall, tiled: [1..2],")
                    .replace("name: target,", "name: target, tiled: \"set:3\",")
                    .replace("name: player,", "name: player, tiled: hero,"),
            "mapped.yaml");

    record Read(Game game, List<Level> levels, List<String> notices) {}

    private Samples() {}

    static String map(int width, int height, String layers) {
        return "<map orientation='orthogonal' width='" + width + "' height='" + height
                + "' tilewidth='16' tileheight='16'>\n"
                + "<tileset firstgid='1' name='set' tilecount='64'><tile id='4' type='Crate'/></tileset>\n" + layers
                + "</map>";
    }

    static Read reading(String name, String text, @Nullable Game game, String... layers) {
        return reading(game, List.of(layers), reading -> reading.read(text.getBytes(UTF_8), name));
    }

    static Read reading(String name, byte[] content, @Nullable Game game) {
        return reading(game, List.of(), reading -> reading.read(content, name));
    }

    static Read reading(Path path, @Nullable Game game) {
        return reading(game, List.of(), reading -> reading.read(path));
    }

    private static Read reading(@Nullable Game game, List<String> layers, Function<Reading, List<Level>> read) {
        List<String> notices = new ArrayList<>();
        Reading reading = new Reading(game, ReadOptions.of(layers, notices::add));
        List<Level> levels = read.apply(reading);
        return new Read(reading.game(levels), levels, notices);
    }

    static Path copyOfExample(String example, Path folder) throws IOException {
        Path copy = Files.createDirectory(folder.resolve(example));
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("tilewright.root"), "examples", example))) {
            for (Path file : files.toList()) {
                Files.copy(file, copy.resolve(file.getFileName()));
            }
        }
        return copy;
    }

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
