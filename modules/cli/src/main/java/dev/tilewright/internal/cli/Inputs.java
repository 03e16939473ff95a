package dev.tilewright.internal.cli;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.formats.LevelFiles;
import dev.tilewright.internal.formats.ReadOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The levels that a command was given, and the game that they belong to. */
record Inputs(Game game, List<Level> levels) {
    /** Takes the game from {@code --game}, else from the files' type or records, else from the tiles in the levels. */
    static Inputs read(List<Path> files, @Nullable String gameFlag) {
        return readSets(List.of(files), gameFlag).get(0);
    }

    /** Leaves malformed levels out, and hands over what is wrong with each. Throws if none is left. */
    static Inputs readSkipping(List<Path> files, @Nullable Game game, Consumer<BadInput> skipped) {
        return read(List.of(files), game, ReadOptions.skipping(skipped)).get(0);
    }

    /** Reads several sets of files, and works out one game from all of them. */
    static List<Inputs> readSets(List<List<Path>> sets, @Nullable String gameFlag) {
        return read(sets, gameFlag == null ? null : Games.load(gameFlag), ReadOptions.STRICT);
    }

    private static List<Inputs> read(List<List<Path>> sets, @Nullable Game chosen, ReadOptions options) {
        List<List<Level>> levels =
                sets.stream().map(files -> levelsOf(files, chosen, options)).toList();
        if (!sets.get(0).isEmpty() && levels.get(0).isEmpty()) {
            throw new BadInput("No level is left. Put right what is named above, and run this again.");
        }
        Game game = chosen == null
                ? LevelFiles.gameOf(levels.stream().flatMap(List::stream).toList())
                : chosen;
        return levels.stream()
                .map(set -> new Inputs(
                        game,
                        set.stream()
                                .map(level ->
                                        game.name().equals(level.game()) ? level : LevelFiles.conform(level, game))
                                .toList()))
                .toList();
    }

    static Inputs read(List<Path> files, Game game) {
        return new Inputs(game, levelsOf(files, game, ReadOptions.STRICT));
    }

    /** Tells a user whose game has no mechanic how to get one, with the built-in games that have these tiles. */
    String noRules() {
        List<String> fitting = Games.builtIn().stream()
                .filter(name -> game.tiles().stream()
                        .allMatch(tile -> Games.load(name).tileset().has(tile.symbol())))
                .toList();
        return "No rules say when these levels are playable. Name a game with a mechanic: --game "
                + (fitting.isEmpty() ? "FILE.yaml" : String.join(" or --game ", fitting)) + ".";
    }

    private static List<Level> levelsOf(List<Path> files, @Nullable Game game, ReadOptions options) {
        return files.stream()
                .flatMap(file -> LevelFiles.read(file, game, options).stream())
                .toList();
    }
}
