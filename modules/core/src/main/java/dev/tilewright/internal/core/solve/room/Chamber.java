package dev.tilewright.internal.core.solve.room;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Tile;
import dev.tilewright.internal.core.grid.Cell;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;

/** Sketches a walled room with doors in the middle of its sides, and furniture that is mirrored both ways. */
final class Chamber {
    private Chamber() {}

    static Optional<Grid> sketch(Game game, Size size, SplittableRandom random) {
        Tile floor = game.tileset().withTraits(Set.of()).orElse(null);
        Tile wall = game.tileset().withTraits(Set.of(Tile.SOLID)).orElse(null);
        Tile door = game.tileset().withTraits(Set.of(Room.EXIT)).orElse(null);
        int width = size.width();
        int height = size.height();
        if (floor == null || wall == null || door == null || Math.min(width, height) < 5) {
            return Optional.empty();
        }
        List<Tile> furniture = game.tiles().stream()
                .filter(tile -> tile.share() > 0 && !tile.equals(floor) && !tile.equals(wall) && !tile.is(Room.EXIT))
                .toList();
        int border = Math.min(width, height) < 9 ? 1 : 2;
        char[] tiles = Grid.filled(size, wall.symbol()).toArray();
        mirror(tiles, size, new Cell(border, border), size, floor);
        for (int i = random.nextInt(2, 4) + width * height / 200; i > 0 && !furniture.isEmpty(); i--) {
            // The furniture keeps off the walls, so a way round it is always left.
            Cell corner =
                    new Cell(random.nextInt(border + 1, (width + 1) / 2), random.nextInt(border + 1, (height + 1) / 2));
            mirror(
                    tiles,
                    size,
                    corner,
                    new Size(random.nextInt(1, 3), random.nextInt(1, 4)),
                    furniture.get(random.nextInt(furniture.size())));
        }
        int sides = random.nextInt(1, 16);
        sides |= Integer.bitCount(sides) == 1 ? 1 << (Integer.numberOfTrailingZeros(sides) + 2) % 4 : 0;
        for (int side = 0; side < 4; side++) {
            int length = side % 2 == 0 ? height : width;
            int depth = side < 2 ? border - 1 : (side == 2 ? width : height) - border;
            for (int along = length / 2 - 1; (sides >> side & 1) == 1 && along <= (length + 1) / 2; along++) {
                tiles[side % 2 == 0 ? along * width + depth : depth * width + along] = door.symbol();
            }
        }
        return Optional.of(Grid.of(width, tiles));
    }

    /** Fills as much of a box as lies in the top left quarter, and its three mirror images. */
    private static void mirror(char[] tiles, Size size, Cell corner, Size box, Tile tile) {
        int width = size.width();
        for (int y = corner.y(); y < Math.min(corner.y() + box.height(), (size.height() + 1) / 2); y++) {
            for (int x = corner.x(); x < Math.min(corner.x() + box.width(), (width + 1) / 2); x++) {
                for (int row : new int[] {y, size.height() - 1 - y}) {
                    tiles[row * width + x] = tile.symbol();
                    tiles[row * width + width - 1 - x] = tile.symbol();
                }
            }
        }
    }
}
