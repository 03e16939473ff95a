package dev.tilewright.internal.formats;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.Place;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Tile;
import dev.tilewright.internal.core.grid.Cell;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.core.level.Solution;
import dev.tilewright.internal.core.level.Verdict;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One board in the notation that XSB, SOK and SLC files share. */
public final class SokobanBoard {
    static final String GAME = "sokoban";
    static final String SYMBOLS = "#@+$*. -_";
    private static final char WALL = '#';
    private static final char FLOOR = '-';

    private SokobanBoard() {}

    /** Tells whether the game is Sokoban in this notation, under whatever name. */
    static boolean suits(Game game) {
        return game.mechanic().equals(GAME)
                && game.tiles().stream().allMatch(tile -> symbols(game).indexOf(tile.symbol()) >= 0)
                && "#@$.-".chars().allMatch(symbol -> game.tileset().has((char) symbol));
    }

    static void checkSuits(Game game, String format) {
        if (!suits(game)) {
            throw new BadInput(format + " files hold only Sokoban levels, and these are levels of " + game.name()
                    + ". Use .txt or .jsonl.");
        }
    }

    /** What a board may hold: the notation, and an undecided cell where the game allows one. */
    static String symbols(Game game) {
        return game.tileset().has(Tile.UNDECIDED) ? SYMBOLS + Tile.UNDECIDED : SYMBOLS;
    }

    /** Squares ragged rows off. If the player is walled in, the floor outside that wall becomes wall. */
    static Grid read(List<Line> rows, String file, Game game) {
        Grid board = squared(rows, file, game);
        BitSet outside = outside(board);
        if (isEnclosed(board, outside)) {
            char[] tiles = board.toArray();
            outside.stream().filter(cell -> tiles[cell] == FLOOR).forEach(cell -> tiles[cell] = WALL);
            board = cropped(Grid.of(board.width(), tiles), board);
        }
        int line = rows.get(0).number();
        return Rows.toGrid(board.rows().stream().map(row -> new Line(line, row)).toList(), file, game);
    }

    /** Tells whether the rows can hardly be anything but Sokoban: walls, one player, and a target for each crate. */
    static boolean isUnmistakable(List<Line> rows) {
        String tiles = rows.stream().map(Line::text).collect(Collectors.joining());
        return tiles.chars().allMatch(symbol -> SYMBOLS.indexOf(symbol) >= 0 || symbol == '\t')
                && count(tiles, "#") > 0
                && count(tiles, "@+") == 1
                && count(tiles, "$*") > 0
                && count(tiles, "$*") == count(tiles, ".*+");
    }

    /** The rows as other programs want them: blanks for floor, and a wall all round. */
    static List<String> write(Grid grid) {
        List<String> rows = new ArrayList<>(grid.rows());
        rows.replaceAll(row -> row.replace(FLOOR, ' '));
        if (!outside(grid).isEmpty()) {
            rows.replaceAll(row -> WALL + row + WALL);
            rows.add(0, "#".repeat(grid.width() + 2));
            rows.add(rows.get(0));
        }
        return rows;
    }

    /** The solver's moves, or else the ones that were saved with a level that has not been judged. */
    public static Optional<String> solution(Level level) {
        if (level.judgement() == null) {
            return Optional.ofNullable(level.notes().get(SokobanNotes.SOLUTION));
        }
        return level.judgement().verdict() instanceof Verdict.Playable playable
                        && playable.solution() instanceof Solution.Moves moves
                ? Optional.of(moves.lurd())
                : Optional.empty();
    }

    private static long count(String tiles, String kinds) {
        return tiles.chars().filter(symbol -> kinds.indexOf(symbol) >= 0).count();
    }

    private static Grid squared(List<Line> rows, String file, Game game) {
        int width = Math.max(
                1,
                rows.stream()
                        .mapToInt(row -> row.text().stripTrailing().length())
                        .max()
                        .orElse(0));
        Rows.checkSize(new Size(width, rows.size()), new Place(file, rows.get(0).number()), null);
        char[] tiles = Grid.filled(new Size(width, rows.size()), FLOOR).toArray();
        for (int y = 0; y < rows.size(); y++) {
            String row = rows.get(y).text().stripTrailing();
            for (int x = 0; x < row.length(); x++) {
                char symbol = row.charAt(x);
                if (symbols(game).indexOf(symbol) < 0) {
                    throw Rows.unknownTile(
                            row,
                            x,
                            new Place(file, rows.get(y).number()),
                            game.name(),
                            "# @ + $ * . - _ and the blank");
                }
                tiles[y * width + x] = symbol == ' ' || symbol == '_' ? FLOOR : symbol;
            }
        }
        return Grid.of(width, tiles);
    }

    /** The cells that can be reached from beyond the edge without crossing a wall. */
    private static BitSet outside(Grid board) {
        BitSet reached = new BitSet();
        Deque<Cell> open = new ArrayDeque<>();
        for (int x = 0; x < board.width(); x++) {
            Collections.addAll(open, new Cell(x, 0), new Cell(x, board.height() - 1));
        }
        for (int y = 0; y < board.height(); y++) {
            Collections.addAll(open, new Cell(0, y), new Cell(board.width() - 1, y));
        }
        while (!open.isEmpty()) {
            Cell cell = open.pop();
            int x = cell.x();
            int y = cell.y();
            if (board.contains(x, y) && board.at(x, y) != WALL && !reached.get(y * board.width() + x)) {
                reached.set(y * board.width() + x);
                Collections.addAll(
                        open, new Cell(x + 1, y), new Cell(x - 1, y), new Cell(x, y + 1), new Cell(x, y - 1));
            }
        }
        return reached;
    }

    /** A board that lacks its player is judged by its other pieces. */
    private static boolean isEnclosed(Grid board, BitSet outside) {
        String pieces = count(board.toString(), "@+") > 0 ? "@+" : "$*.";
        return outside.stream().noneMatch(cell -> pieces.indexOf(board.at(cell)) >= 0);
    }

    /** Cuts off the margin in which nothing was drawn, such as an indent. */
    private static Grid cropped(Grid walled, Grid drawn) {
        int[] cells = IntStream.range(0, drawn.cells())
                .filter(cell -> drawn.at(cell) != FLOOR)
                .toArray();
        if (cells.length == 0) {
            return drawn;
        }
        int width = drawn.width();
        var columns = Arrays.stream(cells).map(cell -> cell % width).summaryStatistics();
        return Grid.of(walled.rows().subList(cells[0] / width, cells[cells.length - 1] / width + 1).stream()
                .map(row -> row.substring(columns.getMin(), columns.getMax() + 1))
                .toList());
    }
}
