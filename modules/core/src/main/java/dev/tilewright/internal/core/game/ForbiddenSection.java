package dev.tilewright.internal.core.game;

import dev.tilewright.internal.core.grid.Size;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Reads the forbidden patterns of a game file. */
final class ForbiddenSection {
    static final List<String> KEYS = List.of("name", "rows", "where");

    private static final int MAX_PATTERNS = 64;
    private static final int MAX_SIDE = 8;

    private ForbiddenSection() {}

    static List<Forbidden> read(Value list, Tileset tileset) {
        List<Value> items = list.items("a forbidden pattern");
        if (items.size() > MAX_PATTERNS) {
            throw list.error(
                    "a game may have at most " + MAX_PATTERNS + " forbidden patterns. Merge some with `where`.");
        }
        return items.stream().map(item -> pattern(item, tileset)).toList();
    }

    private static Forbidden pattern(Value item, Tileset tileset) {
        item.allowOnly(KEYS);
        Map<String, String> legend = new HashMap<>();
        tileset.tiles().forEach(tile -> legend.put(String.valueOf(tile.symbol()), String.valueOf(tile.symbol())));
        item.find("where")
                .ifPresent(where -> where.entries().forEach((letter, value) -> {
                    if (letter.length() != 1 || legend.put(letter, choice(value, tileset)) != null) {
                        throw value.error("\"" + letter
                                + "\" cannot stand for a choice of tiles. Use one character that is no tile's symbol.");
                    }
                }));
        List<Value> rows = item.get("rows").items("a row");
        if (rows.isEmpty() || rows.size() > MAX_SIDE || rows.get(0).text().length() > MAX_SIDE) {
            throw item.get("rows").error("a pattern must be 1 to " + MAX_SIDE + " tiles a side.");
        }
        int width = rows.get(0).text().length();
        List<String> cells = new ArrayList<>();
        for (Value row : rows) {
            if (row.text().length() != width) {
                throw row.error("this row has " + row.text().length() + " tiles and the first has " + width
                        + ". Make them even.");
            }
            for (char letter : row.text().toCharArray()) {
                String symbols = legend.get(String.valueOf(letter));
                if (symbols == null) {
                    throw row.error("\"" + letter + "\" is not a tile. Say what it stands for under `where`.");
                }
                cells.add(symbols);
            }
        }
        return new Forbidden(item.get("name").text(), new Size(width, rows.size()), List.copyOf(cells));
    }

    /** Reads {@code {any: "ab"}} or {@code {not: "ab"}}; an empty map is any tile at all. */
    private static String choice(Value value, Tileset tileset) {
        value.allowOnly(List.of("any", "not"));
        for (Value listed : value.entries().values()) {
            listed.parsed(text ->
                    text.chars().map(symbol -> tileset.index((char) symbol)).sum());
        }
        Optional<String> any = value.find("any").map(Value::text);
        String not = value.find("not").map(Value::text).orElse("");
        return tileset.tiles().stream()
                .map(tile -> String.valueOf(tile.symbol()))
                .filter(symbol -> any.orElse(symbol).contains(symbol) && !not.contains(symbol))
                .collect(Collectors.joining());
    }
}
