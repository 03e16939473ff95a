package dev.tilewright.internal.formats;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.level.Level;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A {@code .txt} file: a Sokoban collection if the game or its boards say so, and text grids otherwise. */
final class PlainText implements LevelFormat {
    private final SokobanText sokoban = new SokobanText();

    @Override
    public List<String> extensions() {
        return List.of("txt");
    }

    @Override
    public List<Level> read(Source source, @Nullable Game game) {
        boolean boards = game == null ? SokobanCollection.looksLikeOne(source) : SokobanBoard.suits(game);
        return boards ? sokoban.read(source, game) : TextGrids.read(source, game);
    }

    @Override
    public void write(OutputStream out, Game game, Iterable<Level> levels, Destination to) throws IOException {
        if (SokobanBoard.suits(game)) {
            sokoban.write(out, game, levels, to);
        } else {
            TextGrids.write(out, levels);
        }
    }
}
