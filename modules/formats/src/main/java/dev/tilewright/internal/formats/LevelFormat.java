package dev.tilewright.internal.formats;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.level.Level;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One kind of level file. A new format is one such class and its line in {@link Formats}. */
public interface LevelFormat {
    /** In lower case and without the dot. */
    List<String> extensions();

    /**
     * Reads every level, in order.
     *
     * @param game the user's choice; without one, a level names its game only if the file says it
     */
    List<Level> read(Source source, @Nullable Game game);

    /** Throws {@link BadInput} if the format cannot hold this game's levels. */
    default void checkHolds(Game game) {}

    /** Writes the levels as they come, and leaves the stream open. */
    void write(OutputStream out, Game game, Iterable<Level> levels, Destination to) throws IOException;
}
