package dev.tilewright.internal.formats;

import static java.util.Objects.requireNonNull;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.OutsideFailure;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Lock;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.core.solve.Mend;
import dev.tilewright.internal.formats.editor.Template;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads and writes levels in every format. Bad content throws {@link BadInput} with file and line. */
public final class LevelFiles {
    /** In the name of an output, it stands for each level's number. */
    private static final String NUMBER = "{}";

    private LevelFiles() {}

    /** Reads one file or folder strictly. {@link Reading} takes options, and gives the game with the files' template. */
    public static List<Level> read(Path path, @Nullable Game game) {
        return new Reading(game, ReadOptions.STRICT).read(path);
    }

    /** Reads an upload. Never touches the disk, whatever the content refers to. */
    public static List<Level> read(byte[] content, String fileName, @Nullable Game game) {
        return new Reading(game, ReadOptions.STRICT).read(content, fileName);
    }

    /** Holds a level that was read without a game to one that turned out later to apply. */
    public static Level conform(Level level, Game game) {
        return Rows.conform(level, game);
    }

    /** Reads a text grid in which {@code x} marks the cells that must not change. */
    public static Lock readLock(Path file) {
        return Lock.of(oneGrid(file, "A lock is one grid, with x for a locked cell and . for a free one."));
    }

    /** Reads the text grid of a layout. Its tiles are checked later, against the model's game. */
    public static Grid readDrawing(Path file) {
        return oneGrid(file, "A layout is one grid, with no blank line inside it.");
    }

    private static Grid oneGrid(Path file, String remedy) {
        Source source = Source.of(file, new Reading(null, ReadOptions.STRICT));
        List<Level> grids = extension(file).equals("csv") ? new Csv().read(source, null) : TextGrids.read(source, null);
        if (grids.size() != 1) {
            throw new BadInput(source.at(0), "holds " + grids.size() + " grids. " + remedy);
        }
        return grids.get(0).grid();
    }

    /**
     * Writes the format that the extension names. A file appears whole or not at all. If its name holds {@code {}}, each
     * level gets a file of its own, with its number there.
     */
    public static void write(Path file, Game game, List<Level> levels) {
        write(file, game, levels, level -> List.of());
    }

    /** As above, where an animation can ask {@code edits} for the edits that made a level, in order. */
    public static void write(Path file, Game game, List<Level> levels, Function<Level, List<Mend.Edit>> edits) {
        LevelFormat named = Formats.toWrite(extension(file), game);
        LevelFormat format = named instanceof Gif ? new Gif(edits) : named;
        String name = String.valueOf(file.getFileName());
        boolean apart = name.contains(NUMBER);
        for (int i = 0; i < (apart ? levels.size() : 1); i++) {
            Path part = apart ? file.resolveSibling(name.replace(NUMBER, String.valueOf(i + 1))) : file;
            List<Level> held = apart ? levels.subList(i, i + 1) : levels;
            WholeFile.write(part, out -> format.write(out, game, held, Destination.of(part)));
        }
    }

    /** Tells whether {@link #write} would make this one file of level records, so that records can be copied to it. */
    public static boolean takesRecords(Path file) {
        return new JsonLines().extensions().contains(extension(file))
                && !String.valueOf(file.getFileName()).contains(NUMBER);
    }

    /** The extension for results in the format that seeds came in, or else the game's usual one. */
    public static String extensionLike(List<Path> seeds, Game game) {
        List<String> possible = extensions(game);
        return Formats.editorExtension(game)
                .or(() -> seeds.stream()
                        .flatMap(path -> Files.isDirectory(path) ? LevelFolder.files(path).stream() : Stream.of(path))
                        .map(file -> extension(file).replace("tsv", "csv"))
                        .findFirst()
                        .filter(extension -> possible.contains(extension)
                                && !List.of("json", "zip").contains(extension)))
                .orElse(possible.contains("xsb") ? "xsb" : "txt");
    }

    /** Streams the levels, and leaves the stream open. */
    public static void write(OutputStream out, String extension, Game game, Iterable<Level> levels) {
        try {
            Formats.toWrite(extension, game).write(out, game, levels, Destination.STREAM);
            out.flush();
        } catch (IOException e) {
            throw new OutsideFailure("The levels could not be written: " + e.getMessage(), e);
        }
    }

    /** Finds out before long work whether this game's levels could be written there. */
    public static void checkWritable(Path file, Game game) {
        WholeFile.checkWritable(file);
        Formats.toWrite(extension(file), game);
        Template.of(game);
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
