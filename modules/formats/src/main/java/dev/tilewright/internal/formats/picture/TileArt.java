package dev.tilewright.internal.formats.picture;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Tile;
import dev.tilewright.internal.core.grid.Grid;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws the tiles and levels of one game. Not thread-safe. */
final class TileArt {
    private static final int ABOVE = 1;
    private static final int LEFT = 2;
    private static final int RIGHT = 4;
    private static final int SHADED = 8;
    private static final int BURIED = 16;

    /** One way that a tile can look: {@code setting} holds the flags above. */
    private record Variant(char symbol, int setting, int side) {}

    private final Map<Character, Look> looks = new HashMap<>();
    private final Map<Variant, Canvas> drawn = new HashMap<>();
    private final Look backdrop;
    private final boolean fromAbove;

    TileArt(Game game) {
        // Things stand on the road where there is one, and otherwise on the first tile that is open.
        Tile ground = Stream.concat(
                        game.tiles().stream().filter(tile -> tile.is("road")),
                        game.tiles().stream().filter(tile -> !tile.is("solid")))
                .findFirst()
                .orElse(game.tiles().get(0));
        backdrop = Look.of(ground, true);
        fromAbove = !game.mechanic().equals("platformer");
        List<Canvas> earlier = new ArrayList<>();
        for (Tile tile : game.tiles()) {
            Look look = tile.equals(ground) ? backdrop : Look.of(tile, false);
            Canvas picture = paint(look, 0);
            boolean twin = !look.sprite().outlined() && earlier.stream().anyMatch(picture::looksLike);
            looks.put(tile.symbol(), twin ? look.withLetter() : look);
            earlier.add(picture);
        }
    }

    /** A tile by itself, {@code side} pixels square. */
    Canvas tile(char symbol, int side) {
        return variant(new Variant(symbol, 0, side));
    }

    Canvas level(Grid grid, int side) {
        Canvas picture = new Canvas(grid.width() * side, grid.height() * side, 0);
        for (int y = 0; y < grid.height(); y++) {
            for (int x = 0; x < grid.width(); x++) {
                picture.draw(variant(new Variant(grid.at(x, y), setting(grid, x, y), side)), x * side, y * side);
            }
        }
        return picture;
    }

    private int setting(Grid grid, int x, int y) {
        String kind = kind(grid, x, y);
        int setting = (y > 0 && !kind(grid, x, y - 1).equals(kind) ? ABOVE : 0)
                | (kind(grid, x - 1, y).equals(kind) ? 0 : LEFT)
                | (kind(grid, x + 1, y).equals(kind) ? 0 : RIGHT);
        if (!fromAbove) {
            return setting;
        }
        if (!look(grid.at(x, y)).tile().is("solid")) {
            return setting | (y > 0 && look(grid.at(x, y - 1)).tile().is("solid") ? SHADED : 0);
        }
        boolean buried = IntStream.range(0, 9)
                .mapToObj(i -> kind(grid, x + i % 3 - 1, y + i / 3 - 1))
                .allMatch(near -> near.isEmpty() || near.equals("wall"));
        return setting | (buried ? BURIED : 0);
    }

    private String kind(Grid grid, int x, int y) {
        return grid.contains(x, y) ? look(grid.at(x, y)).sprite().name() : "";
    }

    /** A character that the game lacks is drawn as a grey token. */
    private Look look(char symbol) {
        return looks.computeIfAbsent(symbol, unknown -> Look.of(new Tile(symbol, "", 0x9aa0ab, Set.of(), 0, 0), false));
    }

    private Canvas variant(Variant variant) {
        return drawn.computeIfAbsent(
                variant, key -> paint(look(key.symbol()), key.setting()).resized(key.side()));
    }

    private Canvas paint(Look look, int setting) {
        int side = Sprite.SIDE;
        if (look.tile().symbol() == Tile.UNDECIDED && look.tile().name().isEmpty()) {
            return undecided();
        }
        Canvas canvas = new Canvas(side, side, backdrop.tile().colour());
        backdrop.paint(canvas, false);
        look.paint(canvas, (setting & ABOVE) != 0);
        if (look.sprite().outlined()) {
            int line = Sprite.shade('1', look.tile().colour());
            canvas.fill(0, 0, side, (setting & ABOVE) == 0 ? 0 : 1, line, 1);
            canvas.fill(0, 0, (setting & LEFT) == 0 ? 0 : 1, side, line, 1);
            canvas.fill(side - 1, 0, (setting & RIGHT) == 0 ? 0 : 1, side, line, 1);
        }
        canvas.fill(0, 0, side, (setting & SHADED) == 0 ? 0 : 2, Sprite.INK, 0.2);
        canvas.fill(0, 0, side, (setting & BURIED) == 0 ? 0 : side, Sprite.INK, 0.45);
        return canvas;
    }

    /** A quiet square with a dot, so that the tiles stand out in an unfinished level. */
    private static Canvas undecided() {
        Canvas canvas = new Canvas(Sprite.SIDE, Sprite.SIDE, 0x8b8f9c);
        canvas.fill(Sprite.SIDE / 2 - 1, Sprite.SIDE / 2 - 1, 2, 2, Sprite.INK, 0.4);
        return canvas;
    }
}
