package dev.tilewright.internal.formats;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Level;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Sokoban collections in XML. */
final class Slc implements LevelFormat {
    private static final String AUTHOR = "author";
    private static final String COLLECTION = "collection";

    @Override
    public List<String> extensions() {
        return List.of("slc");
    }

    @Override
    public List<Level> read(Source source, @Nullable Game chosen) {
        Game game = chosen == null ? source.reading().toRead(Games.load(SokobanBoard.GAME)) : chosen;
        List<Level> levels = new ArrayList<>();
        int[] position = {0};
        Xml root = XmlFile.read(source, (element, parent) -> {
            boolean isLevel = element.name().equalsIgnoreCase("Level");
            if (isLevel) {
                String unnamed = source.levelName(++position[0], false);
                source.attempt(() -> level(element, parent, unnamed, game)).ifPresent(levels::add);
            }
            return isLevel;
        });
        String title = root.first("Title").map(Xml::text).orElse("").strip();
        levels.replaceAll(level -> {
            Map<String, String> notes = new HashMap<>(level.notes());
            note(notes, COLLECTION, title);
            return new Level(level.name(), level.game(), level.grid(), null, null, Map.copyOf(notes), level.place());
        });
        return levels;
    }

    private static Level level(Xml level, Xml collection, String unnamed, Game game) {
        List<Line> rows = new ArrayList<>();
        for (Xml row : level.children()) {
            if (row.name().equalsIgnoreCase("L")) {
                String text = row.text().replace((char) 0xA0, ' ');
                (RunLength.encodesRows(text) ? RunLength.expand(text, row.place()) : text)
                        .replace('|', '\n')
                        .concat("\n")
                        .lines()
                        .forEach(line -> rows.add(new Line(row.place().line(), line)));
            }
        }
        String name = level.get("Id").isBlank() ? unnamed : level.get("Id").strip();
        if (rows.stream().allMatch(row -> row.text().isBlank())) {
            throw new BadInput(
                    level.place(),
                    "level \"" + name + "\" has no rows. Put each in <L> and </L>, or remove the level.");
        }
        Map<String, String> notes = new HashMap<>();
        note(notes, AUTHOR, level.get("Copyright"));
        note(notes, AUTHOR, collection.get("Copyright"));
        note(notes, SokobanNotes.SOLUTION, level.get("Solution"));
        Grid grid = SokobanBoard.read(rows, level.place().file(), game);
        return new Level(name, game.name(), grid, null, null, Map.copyOf(notes), level.place());
    }

    private static void note(Map<String, String> notes, String key, String value) {
        if (!value.isBlank()) {
            notes.putIfAbsent(key, value.strip());
        }
    }

    @Override
    public void checkHolds(Game game) {
        SokobanBoard.checkSuits(game, "SLC");
    }

    /** Goes through the levels twice: what all of them share is said at the top. */
    @Override
    public void write(OutputStream out, Game game, Iterable<Level> levels, Destination to) throws IOException {
        Set<String> authors = new HashSet<>();
        Set<String> titles = new HashSet<>();
        int width = 0;
        int height = 0;
        for (Level level : levels) {
            authors.add(level.notes().getOrDefault(AUTHOR, ""));
            titles.add(level.notes().getOrDefault(COLLECTION, ""));
            List<String> rows = SokobanBoard.write(level.grid());
            width = Math.max(width, rows.get(0).length());
            height = Math.max(height, rows.size());
        }
        Xml collection = new Xml("LevelCollection")
                .set("Copyright", authors.size() == 1 ? authors.iterator().next() : "")
                .set("MaxWidth", width)
                .set("MaxHeight", height);
        titles.remove("");
        Xml root = new Xml("SokobanLevels")
                .add(new Xml("Title")
                        .setText(titles.size() == 1 ? titles.iterator().next() : to.stem()))
                .add(new Xml("Description"))
                .add(collection);
        XmlFile.write(
                out,
                root,
                collection,
                () -> StreamSupport.stream(levels.spliterator(), false)
                        .map(Slc::element)
                        .iterator());
    }

    private static Xml element(Level level) {
        List<String> rows = SokobanBoard.write(level.grid());
        Xml element = new Xml("Level")
                .set("Id", Line.single(level.name()))
                .set("Width", rows.get(0).length())
                .set("Height", rows.size());
        Optional.ofNullable(level.notes().get(AUTHOR)).ifPresent(author -> element.set("Copyright", author));
        SokobanBoard.solution(level).ifPresent(moves -> element.set("Solution", moves));
        rows.forEach(row -> element.add(new Xml("L").setText(row)));
        return element;
    }
}
