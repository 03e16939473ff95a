package dev.tilewright.internal.formats.picture;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.core.level.Verdict;
import java.util.List;

/** Pictures of levels, as the bytes of a PNG file. */
public final class Sheet {
    /** The side of a tile in our own art, in pixels. */
    public static final int TILE = Sprite.SIDE;

    /** A contact sheet shows at most this many levels, and its heading says so. */
    public static final int MAX_LEVELS = 1000;

    /** Tiles in a row of an exported tileset. */
    public static final int COLUMNS = 16;

    private static final int WIDEST_ATLAS = 16_384;
    private static final long MAX_PIXELS = 12_000_000;
    static final int PAPER = 0x1b1d27;
    private static final int GAP = 16;
    private static final int LINE = PixelFont.HEIGHT + 3;
    private static final int CAPTION = 2 * LINE + 4;
    private static final int MIN_CARD = 20 * PixelFont.ADVANCE;

    private Sheet() {}

    /** One level, at 32 pixels a tile or as many as keep a large level manageable. */
    public static byte[] level(Game game, Grid grid) {
        Painter painter = new Painter(game);
        return painter.level(grid, painter.side(2 * TILE, grid.cells(), MAX_PIXELS))
                .png();
    }

    /** One level at {@code side} pixels a tile, which is a power of two. */
    public static byte[] level(Game game, Grid grid, int side) {
        return new Painter(game).level(grid, side).png();
    }

    /** The game's tiles in one row, in the game file's order, each opaque and as wide as the picture is high. */
    public static byte[] atlas(Game game) {
        Painter painter = new Painter(game);
        int count = game.tiles().size();
        int side = Math.min(painter.naturalSide() > TILE ? 2 * TILE : TILE, WIDEST_ATLAS / count);
        return tiles(game, painter, new Size(side, side), count);
    }

    /** The game's tiles in rows of {@link #COLUMNS}, or in one row if there are fewer: a tileset for an editor. */
    public static byte[] tileset(Game game, Size tile) {
        if (tile.cells() * game.tiles().size() > MAX_PIXELS) {
            throw new BadInput("A tileset of " + game.tiles().size() + " tiles of " + tile
                    + " pixels is too large to draw. Map each tile of the game to one of yours.");
        }
        return tiles(
                game, new Painter(game), tile, Math.min(COLUMNS, game.tiles().size()));
    }

    private static byte[] tiles(Game game, Painter painter, Size tile, int columns) {
        int count = game.tiles().size();
        Canvas image = new Canvas(tile.width() * columns, tile.height() * ((count + columns - 1) / columns), 0);
        for (int i = 0; i < count; i++) {
            image.draw(
                    painter.tile(game.tiles().get(i).symbol(), tile),
                    i % columns * tile.width(),
                    i / columns * tile.height());
        }
        return image.png();
    }

    /** The levels side by side, each over its name and what is known of it. */
    public static byte[] contact(Game game, List<Level> levels) {
        List<Level> shown = fitting(levels);
        long cells = shown.stream().mapToLong(level -> level.grid().cells()).sum();
        Painter art = new Painter(game);
        int side = art.side(cells <= 2000 ? 2 * TILE : TILE, cells, MAX_PIXELS);
        List<Size> cards = shown.stream()
                .map(level -> new Size(
                        Math.max(MIN_CARD, level.grid().width() * side),
                        art.pixels(level.grid().size(), side).height() + CAPTION))
                .toList();
        Shelves shelves = Shelves.arrange(cards, GAP);
        int top = GAP + LINE;
        Canvas sheet = new Canvas(
                Math.max(shelves.size().width(), 2 * MIN_CARD),
                top + shelves.size().height(),
                PAPER);
        String count = (shown.size() < levels.size() ? "the first " + shown.size() + " of " : "") + levels.size();
        PixelFont.draw(
                sheet,
                game.name() + ": " + count + (levels.size() == 1 ? " level" : " levels"),
                GAP,
                GAP,
                sheet.width() - GAP,
                0xffffff);

        for (int i = 0; i < shown.size(); i++) {
            Level level = shown.get(i);
            Canvas picture = art.level(level.grid(), side);
            int x = shelves.corners().get(i).x();
            int y = top + shelves.corners().get(i).y();
            int room = cards.get(i).width();
            sheet.draw(picture, x, y);
            PixelFont.draw(sheet, level.name(), x, y + picture.height() + 5, room, 0xf2f2f7);
            boolean failed = level.judgement() != null && level.judgement().verdict() instanceof Verdict.Unplayable;
            PixelFont.draw(
                    sheet, Caption.of(level), x, y + picture.height() + 5 + LINE, room, failed ? 0xff8a80 : 0x9aa3b8);
        }
        return sheet.png();
    }

    private static List<Level> fitting(List<Level> levels) {
        int count = 0;
        for (long cells = 0; count < Math.min(MAX_LEVELS, levels.size()) && cells < MAX_PIXELS / 8; count++) {
            cells += levels.get(count).grid().cells();
        }
        return levels.subList(0, count);
    }
}
