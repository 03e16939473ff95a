package dev.tilewright.internal.formats;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.formats.picture.Sheet;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A picture of one level, or a contact sheet of several. It can only be written. */
final class Png implements LevelFormat {
    @Override
    public List<String> extensions() {
        return List.of("png");
    }

    @Override
    public List<Level> read(Source source, @Nullable Game game) {
        throw new BadInput(
                source.at(0), "levels cannot be read from a picture. Give the level file that it was drawn from.");
    }

    @Override
    public void write(OutputStream out, Game game, Iterable<Level> levels, Destination to) throws IOException {
        List<Level> all = new ArrayList<>();
        levels.forEach(all::add);
        out.write(all.size() == 1 ? Sheet.level(game, all.get(0).grid()) : Sheet.contact(game, all));
    }
}
