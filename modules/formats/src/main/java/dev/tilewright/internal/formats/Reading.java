package dev.tilewright.internal.formats;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.formats.editor.Template;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads files as levels of one game. Maps among them share one legend, and leave the game their template. */
public final class Reading {
    private final ReadOptions options;
    private final Set<String> notices = new HashSet<>();
    private @Nullable Game chosen;
    private @Nullable Template template;
    private int faults;
    private boolean unfinished;

    /** @param game whose tiles the levels must have; without one, a level names its game only if its file says it */
    public Reading(@Nullable Game game, ReadOptions options) {
        this.chosen = game;
        this.options = options;
    }

    /** Reads levels that may hold undecided cells. */
    public static Reading ofUnfinished(@Nullable Game game, ReadOptions options) {
        Reading reading = new Reading(game, options);
        reading.unfinished = true;
        return reading;
    }

    /**
     * Reads a file, the level files in a folder, or standard input for {@code -}.
     *
     * @return at least one level, unless bad ones were left out
     */
    public List<Level> read(Path path) {
        return Files.isDirectory(path)
                ? readAll(LevelFolder.files(path).stream().map(file -> Source.of(file, this)), path.toString())
                : read(Source.of(path, this));
    }

    /** Reads an upload. Never touches the disk, whatever the content refers to. */
    public List<Level> read(byte[] content, String fileName) {
        return read(Source.upload(content, fileName, this));
    }

    /** The game that was given, else the one that the levels name, else one made of their tiles. */
    public Game game(List<Level> levels) {
        Game game = chosen == null ? LevelFiles.gameOf(levels) : chosen;
        return template == null ? game : template.attachTo(game);
    }

    /** The game, made to write its levels like a map or project, whose own levels are not wanted. */
    public static Game like(Game game, Path example, ReadOptions options) {
        Reading reading = new Reading(Games.isInferred(game) && game.template().isEmpty() ? null : game, options);
        reading.read(example);
        if (!reading.template().hasNewDocuments()) {
            throw new BadInput(example + ": is neither a Tiled map nor an LDtk project. Give one to --like.");
        }
        return reading.template().attachTo(game);
    }

    /** Reads the files of a folder or archive, but for XML and JSON that is something else, such as a tileset. */
    List<Level> readAll(Stream<Source> files, String folder) {
        int before = faults;
        List<Level> levels = files.filter(Formats::mayHoldLevels)
                .flatMap(file -> read(file).stream())
                .toList();
        if (levels.isEmpty() && faults == before) {
            throw new BadInput(folder + ": holds no level file. Name the files, or the folder that they are in.");
        }
        return levels;
    }

    private List<Level> read(Source source) {
        int before = faults;
        List<Level> levels = Formats.toRead(source).read(source, chosen == null ? null : toRead(chosen));
        if (levels.isEmpty() && faults == before) {
            throw new BadInput(source.at(0), "holds no level. Give a file with at least one grid of tiles.");
        }
        return levels;
    }

    /** Takes the game that an archive brings, unless one was given or has been begun. */
    void suggest(Supplier<Game> game) {
        if (chosen == null && template == null) {
            chosen = game.get();
        }
    }

    /** The game whose tiles a level of this game is held to. */
    Game toRead(Game game) {
        return unfinished ? game.withUndecided() : game;
    }

    ReadOptions options() {
        return options;
    }

    Template template() {
        if (template == null) {
            template = Template.toExtend(chosen);
        }
        return template;
    }

    void notice(String message) {
        if (notices.add(message)) {
            options.onNotice().accept(message);
        }
    }

    void leaveOut(BadInput fault) {
        faults++;
        options.onBadLevel().accept(fault);
    }
}
