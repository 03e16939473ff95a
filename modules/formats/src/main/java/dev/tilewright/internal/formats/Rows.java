package dev.tilewright.internal.formats;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.Place;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.core.level.Level;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns rows of text into a grid. Every reader goes through here, so all refuse the same things in the same words. */
public final class Rows {
    /** The most cells in a level of any game; a game file may state a lower limit. */
    public static final int MAX_CELLS = 1 << 20;

    private Rows() {}

    static Grid toGrid(List<Line> rows, String file, @Nullable Game game) {
        Line first = rows.get(0);
        Optional<Character> padding =
                game == null ? Optional.empty() : game.tileset().padding();
        int width = padding.isEmpty()
                ? usualWidth(rows)
                : rows.stream().mapToInt(row -> row.text().length()).max().orElse(0);
        if (width == 0) {
            throw new BadInput(new Place(file, first.number()), "the level's rows are empty. Give each row its tiles.");
        }
        checkSize(new Size(width, rows.size()), new Place(file, first.number()), game);
        char[] tiles = new char[width * rows.size()];
        padding.ifPresent(tile -> Arrays.fill(tiles, tile));
        for (int y = 0; y < rows.size(); y++) {
            String row = rows.get(y).text();
            Place place = new Place(file, rows.get(y).number());
            for (int x = 0; x < row.length(); x++) {
                tiles[y * width + Math.min(x, width - 1)] = tile(row, x, place, game);
            }
            if (row.length() != width && padding.isEmpty()) {
                throw new BadInput(
                        place,
                        "row " + (y + 1) + " of this level has " + row.length() + " tiles, and others have " + width
                                + ". Make the rows equally long.");
            }
        }
        return Grid.of(width, tiles);
    }

    static Level conform(Level level, Game game) {
        Place place = level.place() == null ? new Place("level \"" + level.name() + "\"", 0) : level.place();
        List<Line> rows = level.grid().rows().stream()
                .map(row -> new Line(place.line(), row))
                .toList();
        Grid grid = toGrid(rows, place.file(), game);
        boolean otherRules = level.game() != null && !level.game().equals(game.name());
        return new Level(
                level.name(),
                game.name(),
                grid,
                otherRules ? null : level.judgement(),
                level.origin(),
                level.notes(),
                level.place());
    }

    public static void checkSize(Size size, Place place, @Nullable Game game) {
        if (game != null && !game.fits(size)) {
            throw new BadInput(
                    place,
                    "this level is " + size + ", and the limit for " + game.name() + " is " + game.limit()
                            + ". Split it.");
        }
        if (size.cells() > MAX_CELLS) {
            throw new BadInput(
                    place, "this level is " + size + ", past the limit of " + MAX_CELLS + " cells. Split it.");
        }
    }

    /** Tells whether the game has this tile, or reads it as one of its own. */
    static boolean knows(Game game, char symbol) {
        return game.tileset().has(symbol) || game.tileset().aliases().containsKey(symbol);
    }

    static BadInput unknownTile(String row, int x, Place place, String game, String tiles) {
        return new BadInput(
                place,
                shown(row.codePointAt(x)) + " in column " + (x + 1) + " is not a tile of " + game + ". Use one of "
                        + tiles + ", or give another --game.");
    }

    private static char tile(String row, int x, Place place, @Nullable Game game) {
        char symbol = row.charAt(x);
        if (game == null) {
            if (Character.isISOControl(symbol) || Character.isSurrogate(symbol)) {
                throw new BadInput(
                        place,
                        shown(row.codePointAt(x)) + " in column " + (x + 1)
                                + " cannot be a tile. Use a letter, digit or sign.");
            }
            return symbol;
        }
        if (!knows(game, symbol)) {
            String tiles = game.tiles().stream()
                    .map(tile -> String.valueOf(tile.symbol()))
                    .collect(Collectors.joining(" "));
            throw unknownTile(row, x, place, game.name(), tiles);
        }
        return game.tileset().aliases().getOrDefault(symbol, symbol);
    }

    /** The commonest length, so that the odd row is the one blamed even when it comes first. */
    private static int usualWidth(List<Line> rows) {
        Map<Integer, Integer> counts = new LinkedHashMap<>();
        rows.forEach(row -> counts.merge(row.text().length(), 1, Integer::sum));
        return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
    }

    private static String shown(int symbol) {
        if (symbol == '\t' || symbol == ' ') {
            return symbol == ' ' ? "a blank" : "a tab";
        }
        return Character.isISOControl(symbol)
                ? "the control character " + symbol
                : "\"" + Character.toString(symbol) + "\"";
    }
}
