package dev.tilewright.internal.formats;

import static java.util.Objects.requireNonNull;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.OutsideFailure;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Lock;
import dev.tilewright.internal.core.level.Level;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads and writes levels in every format. Bad content throws {@link BadInput} with file and line. */
public final class LevelFiles {
    private LevelFiles() {}

    /**
     * Reads a file, the level files in a folder, or standard input for {@code -}.
     *
     * @param game whose tiles the levels must have; without one, a level names its game only if its file says it
     * @return at least one level, unless bad ones were left out
     */
    public static List<Level> read(Path path, @Nullable Game game) {
        return read(path, game, ReadOptions.STRICT);
    }

    public static List<Level> read(Path path, @Nullable Game game, ReadOptions options) {
        return (Files.isDirectory(path) ? LevelFolder.files(path) : List.of(path))
                .stream()
                        .flatMap(file -> read(Source.of(file, options), game).stream())
                        .toList();
    }

    /** Reads an upload. Never touches the disk, whatever the content refers to. */
    public static List<Level> read(byte[] content, String fileName, @Nullable Game game) {
        return read(content, fileName, game, ReadOptions.STRICT);
    }

    public static List<Level> read(byte[] content, String fileName, @Nullable Game game, ReadOptions options) {
        return read(Source.upload(content, fileName, options), game);
    }

    private static List<Level> read(Source source, @Nullable Game game) {
        List<Level> levels = Formats.toRead(source).read(source, game);
        if (levels.isEmpty() && !source.leftOutAny()) {
            throw new BadInput(source.at(0), "holds no level. Give a file with at least one grid of tiles.");
        }
        return levels;
    }

    /** Holds a level that was read without a game to one that turned out later to apply. */
    public static Level conform(Level level, Game game) {
        return Rows.conform(level, game);
    }

    /** Reads a text grid in which {@code x} marks the cells that must not change. */
    public static Lock readLock(Path file) {
        Grid marks = oneGrid(file, "A lock is one grid, with x for a locked cell and . for a free one.");
        return new Lock(Grid.parse(marks.toString().replace('X', Lock.LOCKED)));
    }

    /** Reads the text grid of a layout. Its tiles are checked later, against the model's game. */
    public static Grid readDrawing(Path file) {
        return oneGrid(file, "A layout is one grid, with no blank line inside it.");
    }

    private static Grid oneGrid(Path file, String remedy) {
        Source source = Source.of(file, ReadOptions.STRICT);
        List<Level> grids = TextGrids.read(source, null);
        if (grids.size() != 1) {
            throw new BadInput(source.at(0), "holds " + grids.size() + " grids. " + remedy);
        }
        return grids.get(0).grid();
    }

    /** Writes the format that the extension names. The file appears whole or not at all. */
    public static void write(Path file, Game game, List<Level> levels) {
        LevelFormat format = Formats.toWrite(extension(file), game);
        WholeFile.write(file, out -> format.write(out, game, levels));
    }

    /** Streams the levels, and leaves the stream open. */
    public static void write(OutputStream out, String extension, Game game, Iterable<Level> levels) {
        try {
            Formats.toWrite(extension, game).write(out, game, levels);
            out.flush();
        } catch (IOException e) {
            throw new OutsideFailure("The levels could not be written: " + e.getMessage(), e);
        }
    }

    /** Finds out before long work whether this game's levels could be written there. */
    public static void checkWritable(Path file, Game game) {
        WholeFile.checkWritable(file);
        Formats.toWrite(extension(file), game);
    }

    /** The extensions that can be written, without the dot. */
    public static List<String> extensions() {
        return Formats.extensions();
    }

    /** Those of {@link #extensions} whose format can hold this game's levels. */
    public static List<String> extensions(Game game) {
        return extensions().stream()
                .filter(extension -> Formats.holds(extension, game))
                .toList();
    }

    /** The game that the levels' files name, or else one made of their tiles. */
    public static Game gameOf(List<Level> levels) {
        Map<String, Level> firstOfGame = new LinkedHashMap<>();
        levels.stream()
                .filter(level -> level.game() != null)
                .forEach(level -> firstOfGame.putIfAbsent(requireNonNull(level.game()), level));
        if (firstOfGame.size() > 1) {
            throw new BadInput("These levels belong to different games: "
                    + firstOfGame.entrySet().stream()
                            .map(first ->
                                    first.getKey() + " (" + first.getValue().place() + ")")
                            .collect(Collectors.joining(", "))
                    + ". Give one game's levels at a time.");
        }
        String named = firstOfGame.keySet().stream().findFirst().orElse(null);
        if (named != null && Games.builtIn().contains(named)) {
            return Games.load(named);
        }
        Game inferred = Games.inferred(levels.stream().map(Level::grid).toList());
        if (named != null && !named.equals(inferred.name())) {
            throw new BadInput(requireNonNull(firstOfGame.get(named)).place() + ": this is a level of \"" + named
                    + "\", which is not a built-in game. Give its game file with --game FILE.yaml.");
        }
        return inferred;
    }

    /** In lower case and without the dot; empty where there is none. */
    public static String extension(Path file) {
        return Formats.extension(file.toString());
    }
}
