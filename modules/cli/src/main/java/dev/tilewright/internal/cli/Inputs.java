package dev.tilewright.internal.cli;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.formats.LevelFiles;
import dev.tilewright.internal.formats.ReadOptions;
import dev.tilewright.internal.formats.Reading;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The levels that a command was given, and the game that they belong to. */
record Inputs(Game game, List<Level> levels) {
    /** With no game, takes it from the files' type or records, else from the tiles in the levels. */
    static Inputs read(List<Path> files, @Nullable Game game, ReadOptions options) {
        return readSets(List.of(files), game, options).get(0);
    }

    static Inputs read(List<Path> files, @Nullable String gameFlag, ReadOptions options) {
        return read(files, gameFlag == null ? null : Games.load(gameFlag), options);
    }

    /** Reads several sets of files, and works out one game from all of them. Throws if bad levels leave the first empty. */
    static List<Inputs> readSets(List<List<Path>> sets, @Nullable Game chosen, ReadOptions options) {
        Reading reading = new Reading(chosen, options);
        List<List<Level>> levels = sets.stream()
                .map(files -> files.stream()
                        .flatMap(file -> reading.read(file).stream())
                        .toList())
                .toList();
        if (!sets.get(0).isEmpty() && levels.get(0).isEmpty()) {
            throw new BadInput("No level is left. Put right what is named above, and run this again.");
        }
        Game game = reading.game(levels.stream().flatMap(List::stream).toList());
        return levels.stream()
                .map(set -> new Inputs(
                        game,
                        set.stream()
                                .map(level ->
                                        game.name().equals(level.game()) ? level : LevelFiles.conform(level, game))
                                .toList()))
                .toList();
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
}
