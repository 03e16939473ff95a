package dev.tilewright.internal.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Level;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Levels as in the Video Game Level Corpus: a character a tile, and a blank line between levels. */
final class TextGrids {
    private static final Pattern WORD = Pattern.compile("\\p{L}\\p{Ll}{2}");

    private record Block(@Nullable String title, List<Line> rows) {}

    private final @Nullable Game game;
    private final List<Block> blocks = new ArrayList<>();
    private List<Line> rows = new ArrayList<>();
    private @Nullable String title;

    private TextGrids(@Nullable Game game) {
        this.game = game;
    }

    static List<Level> read(Source source, @Nullable Game game) {
        List<Block> blocks = new TextGrids(game).split(source);
        List<Level> levels = new ArrayList<>();
        for (int i = 0; i < blocks.size(); i++) {
            Block block = blocks.get(i);
            String name = block.title() == null ? source.levelName(i + 1, blocks.size() == 1) : block.title();
            source.attempt(() -> levels(name, evened(block.rows(), game), source, game))
                    .ifPresent(levels::addAll);
        }
        return levels;
    }

    private static List<Level> levels(String name, List<Line> rows, Source source, @Nullable Game game) {
        List<Rooms.Room> rooms = game == null ? List.of() : Rooms.of(rows, game, source.name());
        return rooms.isEmpty()
                ? List.of(level(name, rows, source, game))
                : rooms.stream()
                        .map(room -> level(name + "-" + room.label(), room.rows(), source, game))
                        .toList();
    }

    /** One level is written bare, as other programs expect. Several each get their name on a comment line. */
    static void write(OutputStream out, Iterable<Level> levels) throws IOException {
        Iterator<Level> rest = levels.iterator();
        for (boolean first = true; rest.hasNext(); first = false) {
            Level level = rest.next();
            String heading = first && !rest.hasNext() ? "" : "; " + Line.single(level.name()) + "\n";
            out.write(((first ? "" : "\n") + heading + level.grid() + "\n").getBytes(UTF_8));
        }
    }

    private static Level level(String name, List<Line> rows, Source source, @Nullable Game game) {
        Grid grid = Rows.toGrid(rows, source.name(), game);
        return new Level(
                name,
                game == null ? null : game.name(),
                grid,
                null,
                null,
                Map.of(),
                source.at(rows.get(0).number()));
    }

    private List<Block> split(Source source) {
        for (Line line : source.lines()) {
            String text = line.text().strip();
            boolean comment = text.startsWith("; ") || (text.startsWith(";") && game != null && !Rows.knows(game, ';'));
            if (text.isEmpty() || comment) {
                endBlock();
                title = comment && text.length() > 1 ? text.substring(1).strip() : title;
            } else {
                rows.add(line);
            }
        }
        endBlock();
        return isDoubleSpaced() ? List.of(joined()) : blocks;
    }

    private void endBlock() {
        int first = 0;
        while (first < rows.size() && isTitle(first)) {
            title = rows.get(first++).text().strip();
        }
        if (first < rows.size()) {
            blocks.add(new Block(title, List.copyOf(rows.subList(first, rows.size()))));
            title = null;
        }
        rows = new ArrayList<>();
    }

    /** A title reads as words or is mostly not tiles, so that a first row with one typing mistake is never taken for one. */
    private boolean isTitle(int index) {
        String text = rows.get(index).text().strip();
        boolean alone = index == rows.size() - 1;
        boolean fits = !alone
                && text.length() == rows.get(rows.size() - 1).text().strip().length();
        if (game == null) {
            boolean prose = WORD.matcher(text).find() && text.chars().distinct().count() > 3;
            return !fits && (text.startsWith(";") || (prose && (index == 0 || text.contains(" "))));
        }
        Game known = game;
        long foreign =
                text.chars().filter(symbol -> !Rows.knows(known, (char) symbol)).count();
        return foreign > 1
                && (fits
                        ? 2 * foreign > text.length()
                        : 3 * foreign > text.length()
                                && (!alone || index == 0 || WORD.matcher(text).find()));
    }

    /** Line ends that were converted twice put a blank line after every row. */
    private boolean isDoubleSpaced() {
        return blocks.size() > 2
                && blocks.stream().allMatch(block -> block.rows().size() == 1)
                && blocks.stream().skip(1).allMatch(block -> block.title() == null);
    }

    private Block joined() {
        return new Block(
                blocks.get(0).title(),
                blocks.stream().map(block -> block.rows().get(0)).toList());
    }

    /** Trailing blanks mean nothing, unless the blank is a tile: then editors drop them, and we put them back. */
    private static List<Line> evened(List<Line> rows, @Nullable Game game) {
        List<Line> trimmed = rows.stream()
                .map(row -> new Line(row.number(), row.text().stripTrailing()))
                .toList();
        int indent = trimmed.stream()
                .mapToInt(row -> row.text().length() - row.text().stripLeading().length())
                .min()
                .orElse(0);
        boolean blankIsTile = game == null
                ? trimmed.stream().anyMatch(row -> row.text().indexOf(' ', indent) >= 0)
                : Rows.knows(game, ' ');
        int width = trimmed.stream().mapToInt(row -> row.text().length()).max().orElse(0);
        if (!blankIsTile || (long) width * rows.size() > Rows.MAX_CELLS) {
            return trimmed.stream()
                    .map(row -> new Line(row.number(), row.text().substring(indent)))
                    .toList();
        }
        return trimmed.stream()
                .map(row -> new Line(
                        row.number(), row.text() + " ".repeat(width - row.text().length())))
                .toList();
    }
}
