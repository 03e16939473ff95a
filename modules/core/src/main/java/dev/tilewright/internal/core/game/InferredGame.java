package dev.tilewright.internal.core.game;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Writes the game file for levels that came with no game. */
final class InferredGame {
    static final String DESCRIPTION = "Tiles read from example levels";

    private static final int[] COLOURS = {
        0xefe6d2, 0x55607a, 0xc9832f, 0x4fa862, 0x2f7fd6, 0xe0564f, 0xe8b923, 0x8159c9, 0x35b5b0, 0xa8326e, 0x7a5230,
        0x9fc94a
    };

    private InferredGame() {}

    static String describe(List<Grid> examples) {
        if (examples.isEmpty()) {
            throw new BadInput("There are no levels to read the tiles from. Give a level, or name a game with --game.");
        }
        Map<Character, Long> counts = new TreeMap<>();
        for (Grid example : examples) {
            for (char symbol : example.toArray()) {
                counts.merge(symbol, 1L, Long::sum);
            }
        }
        if (counts.size() > Tileset.MAX_TILES || !counts.keySet().stream().allMatch(TilesSection::isSymbol)) {
            throw new BadInput(
                    "These do not look like levels: a game has at most " + Tileset.MAX_TILES
                            + " kinds of tile, each one printable character (no tabs or emoji). Check the file, or name a game with --game.");
        }
        Size size = examples.get(0).size();
        if (size.width() > GameFile.MAX_SIDE || size.height() > GameFile.MAX_SIDE) {
            throw new BadInput("A level of " + size + " is past the limit of " + GameFile.MAX_SIDE
                    + " tiles a side. Cut it into parts.");
        }
        StringBuilder yaml = new StringBuilder("version: 1\nname: custom\ndescription: " + DESCRIPTION + "\n")
                .append("size: " + size + "\nlimit: " + GameFile.MAX_SIDE + "x" + GameFile.MAX_SIDE)
                .append("\nmechanic: none\ntiles:\n");
        double total = examples.stream().mapToLong(Grid::cells).sum();
        List<Map.Entry<Character, Long>> commonestFirst = new ArrayList<>(counts.entrySet());
        commonestFirst.sort(Map.Entry.<Character, Long>comparingByValue().reversed());
        for (int rank = 0; rank < commonestFirst.size(); rank++) {
            char symbol = commonestFirst.get(rank).getKey();
            String escaped = symbol == '"' || symbol == '\\' || symbol > '~'
                    ? String.format(Locale.ROOT, "\\u%04x", (int) symbol)
                    : String.valueOf(symbol);
            yaml.append(String.format(
                            Locale.ROOT,
                            "  - {symbol: \"%s\", name: \"tile %d\", colour: \"#%06x\", share: %.6f, rank: %d}",
                            escaped,
                            rank + 1,
                            colour(rank),
                            commonestFirst.get(rank).getValue() / total,
                            rank))
                    .append('\n');
        }
        return yaml.toString();
    }

    /** A colour for the tile at this place in a list that names none. */
    static int colour(int index) {
        return index < COLOURS.length ? COLOURS[index] : (index * 0x9E3779B1) >>> 8;
    }
}
