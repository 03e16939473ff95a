package dev.tilewright.internal.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tilewright.internal.core.Place;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Level;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sokoban collections as players exchange them: XSB and SOK. */
final class SokobanText implements LevelFormat {
    private record Board(Grid grid, Place place) {}

    @Override
    public List<String> extensions() {
        return List.of("xsb", "sok");
    }

    @Override
    public List<Level> read(Source source, @Nullable Game chosen) {
        Game game = chosen == null ? source.reading().toRead(Games.load(SokobanBoard.GAME)) : chosen;
        List<Optional<Board>> boards = new ArrayList<>();
        List<Map<String, String>> notes = SokobanNotes.of(SokobanCollection.scan(
                source,
                SokobanBoard.symbols(game),
                rows -> boards.add(source.attempt(() -> new Board(
                        SokobanBoard.read(rows, source.name(), game),
                        source.at(rows.get(0).number()))))));
        List<Level> levels = new ArrayList<>();
        for (int i = 0; i < boards.size(); i++) {
            Map<String, String> own = new HashMap<>(notes.get(i));
            String title = own.remove(SokobanNotes.TITLE);
            String name = title == null ? source.levelName(i + 1, boards.size() == 1) : title;
            boards.get(i)
                    .ifPresent(board -> levels.add(
                            new Level(name, game.name(), board.grid(), null, null, Map.copyOf(own), board.place())));
        }
        return levels;
    }

    @Override
    public void checkHolds(Game game) {
        SokobanBoard.checkSuits(game, "XSB and SOK");
    }

    @Override
    public void write(OutputStream out, Game game, Iterable<Level> levels, Destination to) throws IOException {
        for (Level level : levels) {
            // Some programs look for the title above the board, and some in a field below it.
            String title = Line.single(level.name());
            StringBuilder text = new StringBuilder("; " + title.replace(':', ' ') + "\n\n");
            SokobanBoard.write(level.grid()).forEach(row -> text.append(row).append('\n'));
            text.append("Title: ").append(title).append('\n');
            new TreeMap<>(level.notes()).forEach((key, value) -> field(text, key, value));
            SokobanBoard.solution(level)
                    .ifPresent(moves ->
                            text.append("Solution: ").append(Line.single(moves)).append('\n'));
            out.write(text.append('\n').toString().getBytes(UTF_8));
        }
    }

    private static void field(StringBuilder text, String key, String value) {
        if (key.equals(SokobanNotes.SOLUTION) || key.equals(SokobanNotes.TITLE)) {
            return;
        }
        String label = key.matches("\\p{L}[\\p{L} -]{0,24}")
                ? Character.toUpperCase(key.charAt(0)) + key.substring(1) + ": "
                : "Comment: " + Line.single(key) + " ";
        Stream<String> lines = key.equals("comment") ? value.lines() : Stream.of(value);
        lines.forEach(line -> text.append(label).append(Line.single(line)).append('\n'));
    }
}
