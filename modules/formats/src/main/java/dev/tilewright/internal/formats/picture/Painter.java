package dev.tilewright.internal.formats.picture;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Mapping;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.formats.editor.Scenery;
import dev.tilewright.internal.formats.editor.Template;
import dev.tilewright.internal.formats.ldtk.LdtkScenery;
import dev.tilewright.internal.formats.tiled.TiledScenery;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Draws a game's levels with the user's tileset where its template has one, and otherwise with our art. Not thread-safe. */
final class Painter {
    private final TileArt art;
    private final @Nullable Scenery scenery;
    private final Size cell;
    private final Map<Character, BufferedImage> ours = new HashMap<>();

    Painter(Game game) {
        art = new TileArt(game);
        scenery = switch (game.template().isEmpty() ? "" : Template.of(game).editor()) {
            case Mapping.TILED -> TiledScenery.of(game).orElse(null);
            case Mapping.LDTK -> LdtkScenery.of(game).orElse(null);
            default -> null;
        };
        cell = scenery == null ? new Size(Sprite.SIDE, Sprite.SIDE) : scenery.cell();
    }

    /** The width of a tile in its own art. */
    int naturalSide() {
        return cell.width();
    }

    /** A width for tiles near the wanted one that keeps their pixels whole, halved until the cells fit. */
    int side(int wanted, long cells, long mostPixels) {
        int side = cell.width() * Math.max(1, wanted / cell.width());
        while (side > 1 && cells * pixels(new Size(1, 1), side).cells() > mostPixels) {
            side /= 2;
        }
        return side;
    }

    Size pixels(Size level, int side) {
        return new Size(
                level.width() * side,
                level.height() * Math.max(1, Math.min(4 * side, side * cell.height() / cell.width())));
    }

    Canvas level(Grid grid, int side) {
        return scenery == null ? art.level(grid, side) : painted(scenery, grid, pixels(grid.size(), side));
    }

    /** A tile by itself, stretched to a size. */
    Canvas tile(char symbol, Size size) {
        if (scenery != null) {
            return painted(scenery, Grid.of(1, new char[] {symbol}), size);
        }
        return Canvas.painted(size, pen -> Scenery.stamp(pen, own(symbol), new Rectangle(size.width(), size.height())));
    }

    private Canvas painted(Scenery user, Grid grid, Size size) {
        return Canvas.painted(size, pen -> {
            double scale = (double) size.width() / grid.width() / cell.width();
            pen.scale(scale, (double) size.height() / grid.height() / cell.height());
            if (scale < 1) {
                pen.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
            }
            user.paint(pen, grid, this::own);
        });
    }

    private BufferedImage own(char symbol) {
        return ours.computeIfAbsent(
                symbol, unseen -> art.tile(symbol, Sprite.SIDE).image());
    }
}
