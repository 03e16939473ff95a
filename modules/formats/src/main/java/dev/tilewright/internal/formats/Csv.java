package dev.tilewright.internal.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.Place;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Mapping;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.formats.editor.Drawing;
import dev.tilewright.internal.formats.editor.Legend;
import dev.tilewright.internal.formats.editor.Piece;
import dev.tilewright.internal.formats.editor.Template;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Grids as tables. A cell is a tile's symbol, or else its name or its id, as Tiled exports them. */
final class Csv implements LevelFormat {
    private static final String EDITOR = "csv";
    private static final String NO_TILE = "-1";
    private static final Pattern ID = Pattern.compile("-?\\d{1,10}");
    private static final int FLAG_SHIFT = 28;

    @Override
    public List<String> extensions() {
        return List.of("csv");
    }

    @Override
    public List<Level> read(Source source, @Nullable Game game) {
        List<Level> levels = new ArrayList<>();
        int[] tables = {0};
        Map<String, List<Piece>> known = new HashMap<>();
        Legend legend = source.template().legend();
        String editor = game == null || source.template().editor().isEmpty()
                ? EDITOR
                : source.template().editor();
        if (game != null) {
            numbered(legend).forEach(entry -> known.put(word(entry.stack()), entry.stack()));
        }
        CsvTables.scan(source, table -> {
            String name = table.title() == null ? source.levelName(++tables[0], false) : table.title();
            Place place = source.at(table.rows().get(0).line());
            if (table.title() == null && tables[0] == 2) {
                source.notice("took the empty line above line " + place.line() + " for the end of a level.");
            }
            if (game == null) {
                noteStrayWord(table, source);
            }
            source.attempt(() -> holdsSymbols(table, game)
                            ? Rows.toGrid(lines(table, game), source.name(), game)
                            : legend.read(
                                    drawing(table, known, place),
                                    editor,
                                    game,
                                    legend.meaning(game, Mapping.TILED, "")))
                    .ifPresent(grid -> levels.add(
                            new Level(name, game == null ? null : game.name(), grid, null, null, Map.of(), place)));
        });
        if (levels.size() == 1 && tables[0] == 1) {
            levels.set(0, levels.get(0).named(source.levelName(1, true)));
        }
        return levels;
    }

    /** Single digits are ids where the game lacks them as symbols and has ids. */
    private static boolean holdsSymbols(CsvTables.Table table, @Nullable Game game) {
        List<String> words = table.rows().stream()
                .flatMap(row -> row.cells().stream())
                .distinct()
                .toList();
        if (game != null
                && game.mappings().isEmpty()
                && words.stream().anyMatch(word -> word.length() == 1 && !Rows.knows(game, word.charAt(0)))) {
            return words.stream().allMatch(word -> word.length() <= 1);
        }
        return words.stream()
                .allMatch(word ->
                        word.isEmpty() || (word.length() == 1 && (game == null || Rows.knows(game, word.charAt(0)))));
    }

    /** Tiled exports names among ids, but so does a slip of the hand. */
    private static void noteStrayWord(CsvTables.Table table, Source source) {
        Map<Boolean, List<String>> isId = table.rows().stream()
                .flatMap(row -> row.cells().stream())
                .collect(Collectors.partitioningBy(ID.asMatchPredicate()));
        if (!requireNonNull(isId.get(true)).isEmpty()) {
            requireNonNull(isId.get(false)).stream()
                    .filter(word -> word.length() > 1)
                    .findFirst()
                    .ifPresent(word -> source.notice("took \"" + word + "\", among the ids, for the name of a tile."));
        }
    }

    private static int width(CsvTables.Table table) {
        return table.rows().stream().mapToInt(CsvTables.Row::used).max().orElseThrow();
    }

    private static List<Line> lines(CsvTables.Table table, @Nullable Game game) {
        String blank = game == null || Rows.knows(game, ' ')
                ? " "
                : String.valueOf(game.tileset().open());
        int width = width(table);
        return table.rows().stream()
                .map(row -> new Line(
                        row.line(),
                        row.cells().stream()
                                .limit(width)
                                .map(cell -> cell.isEmpty() ? blank : cell)
                                .collect(Collectors.joining())))
                .toList();
    }

    private static Drawing drawing(CsvTables.Table table, Map<String, List<Piece>> known, Place place) {
        int width = width(table);
        Drawing drawing = new Drawing(new Size(width, table.rows().size()), place);
        int cell = 0;
        for (CsvTables.Row row : table.rows()) {
            if (row.cells().size() < width) {
                throw new BadInput(
                        new Place(place.file(), row.line()),
                        "this row has " + row.cells().size() + " cells, and another has " + width
                                + ". Make the rows equally long.");
            }
            for (int x = 0; x < width; x++, cell++) {
                for (Piece piece : known.computeIfAbsent(row.cell(x), Csv::stack)) {
                    drawing.add(cell, piece);
                }
            }
        }
        return drawing;
    }

    private static List<Piece> stack(String word) {
        if (word.isEmpty() || word.equals(NO_TILE)) {
            return List.of();
        }
        if (ID.matcher(word).matches() && Math.abs(Long.parseLong(word)) < 1L << 32) {
            int bits = (int) Long.parseLong(word);
            return List.of(new Piece("", "", bits & ((1 << FLAG_SHIFT) - 1), bits >>> FLAG_SHIFT, "", false, ""));
        }
        return List.of(new Piece("", "", -1, 0, word, false, word.length() == 1 ? word : ""));
    }

    private static String word(List<Piece> stack) {
        if (stack.isEmpty()) {
            return NO_TILE;
        }
        Piece piece = stack.get(0);
        return piece.id() < 0 ? piece.name() : String.valueOf(piece.flips() << FLAG_SHIFT | piece.id());
    }

    /** The legend's entries if they made the game, and each has a word of its own. Otherwise symbols are written. */
    private static List<Legend.Entry> numbered(Legend legend) {
        List<Legend.Entry> entries = legend.entries();
        boolean distinct = entries.stream().allMatch(entry -> entry.stack().size() <= 1)
                && entries.stream().map(entry -> word(entry.stack())).distinct().count() == entries.size();
        return legend.invented() && distinct ? entries : List.of();
    }

    /** One level is written bare. Several each get their name on a line, and an empty line between. */
    @Override
    public void write(OutputStream out, Game game, Iterable<Level> levels, Destination to) throws IOException {
        Map<Character, String> words = new HashMap<>();
        numbered(Template.of(game).legend()).forEach(entry -> words.put(entry.symbol(), quoted(word(entry.stack()))));
        Iterator<Level> rest = levels.iterator();
        for (boolean first = true; rest.hasNext(); first = false) {
            Level level = rest.next();
            StringBuilder text = new StringBuilder(first ? "" : "\n");
            if (!first || rest.hasNext()) {
                text.append(quoted("; " + Line.single(level.name()))).append('\n');
            }
            Grid grid = level.grid();
            for (int cell = 0; cell < grid.cells(); cell++) {
                text.append(words.computeIfAbsent(grid.at(cell), symbol -> quoted(String.valueOf(symbol))))
                        .append((cell + 1) % grid.width() == 0 ? '\n' : ',');
            }
            out.write(text.toString().getBytes(UTF_8));
        }
    }

    private static String quoted(String cell) {
        return cell.chars().anyMatch(symbol -> "\",;| ".indexOf(symbol) >= 0)
                ? '"' + cell.replace("\"", "\"\"") + '"'
                : cell;
    }
}
