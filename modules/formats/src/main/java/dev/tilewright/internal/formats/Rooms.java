package dev.tilewright.internal.formats;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Cuts the map of a whole dungeon into its rooms. */
final class Rooms {
    /** Labelled by column and row on the map, from 1. */
    record Room(String label, List<Line> rows) {}

    private Rooms() {}

    /**
     * The rooms in reading order, without the unused squares. Empty unless the rows are a lattice of walled rooms of
     * the game's size, so that one large room stays whole.
     */
    static List<Room> of(List<Line> rows, Game game, String file) {
        Size size = game.size();
        int width = rows.get(0).text().length();
        if (!game.mechanic().equals("room") || width % size.width() != 0 || rows.size() % size.height() != 0) {
            return List.of();
        }
        Grid map = Rows.toGrid(rows, file, null);
        List<Room> rooms = new ArrayList<>();
        for (int top = 0; top < map.height() && map.cells() > size.cells(); top += size.height()) {
            for (int left = 0; left < width; left += size.width()) {
                int from = left;
                List<Line> piece = rows.subList(top, top + size.height()).stream()
                        .map(row -> new Line(row.number(), row.text().substring(from, from + size.width())))
                        .toList();
                Grid room = Rows.toGrid(piece, file, game);
                if (!isWalled(room, game)) {
                    return List.of();
                }
                if (IntStream.range(0, room.cells()).anyMatch(cell -> room.at(cell) != room.at(0))) {
                    rooms.add(new Room((left / size.width() + 1) + "." + (top / size.height() + 1), piece));
                }
            }
        }
        return rooms;
    }

    private static boolean isWalled(Grid room, Game game) {
        return IntStream.range(0, room.cells())
                .filter(cell ->
                        cell < room.width() || cell >= room.cells() - room.width() || (cell + 1) % room.width() <= 1)
                .allMatch(cell -> game.tile(room.at(cell)).is("solid"));
    }
}
