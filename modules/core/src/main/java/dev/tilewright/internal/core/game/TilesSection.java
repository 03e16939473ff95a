package dev.tilewright.internal.core.game;

import dev.tilewright.internal.core.solve.Mechanic;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Reads the tiles of a game file. */
final class TilesSection {

    static final List<String> KEYS = List.of(
            "symbol", "name", "colour", "traits", "share", "rank", "aliases", "learnAs", Mapping.TILED, Mapping.LDTK);

    private static final List<String> COMMON_TRAITS = List.of(Tile.SOLID, Tile.PLAYER, Tile.ENEMY, "hazard");

    private TilesSection() {}

    /** A trait must mean something to the mechanic or be {@code counted} by a metric, which catches misspellings. */
    static Tileset read(Value root, Mechanic.Kind kind, List<String> counted) {
        Set<String> traits = new TreeSet<>(COMMON_TRAITS);
        Stream.of(kind.needs(), kind.understands(), counted).forEach(traits::addAll);
        Value list = root.get("tiles");
        List<Value> items = list.items("a tile");
        if (items.isEmpty() || items.size() > Tileset.MAX_TILES) {
            throw list.error("a game needs 1 to " + Tileset.MAX_TILES + " tiles, not " + items.size() + ".");
        }
        items.forEach(item -> item.allowOnly(KEYS));
        boolean shared = items.stream()
                .anyMatch(item -> item.find("share").map(Value::number).orElse(0.0) > 0);
        List<Tile> tiles = new ArrayList<>();
        Set<Character> taken = new HashSet<>();
        Map<Character, Character> aliases = new HashMap<>();
        for (Value item : items) {
            char symbol = symbol(item.get("symbol"));
            for (char written : (symbol + item.find("aliases").map(Value::text).orElse("")).toCharArray()) {
                if (!taken.add(written)) {
                    throw item.error("\"" + written + "\" already stands for a tile. Choose another character.");
                }
                aliases.put(written, symbol);
            }
            aliases.remove(symbol);
            tiles.add(new Tile(
                    symbol,
                    item.get("name").text(),
                    item.find("colour").map(TilesSection::colour).orElse(InferredGame.colour(tiles.size())),
                    item.find("traits").map(given -> traits(given, traits)).orElse(Set.of()),
                    shared ? item.find("share").map(Value::number).orElse(0.0) : 1.0 / items.size(),
                    item.find("rank")
                            .map(rank -> rank.integer(Range.atLeast(0)))
                            .orElse(0)));
        }
        for (String needed : kind.needs()) {
            if (tiles.stream().noneMatch(tile -> tile.is(needed))) {
                throw list.error(
                        "the mechanic " + kind.name() + " needs a tile with the trait \"" + needed + "\". Add one.");
            }
        }
        Map<Character, Character> standIns = new HashMap<>();
        for (Value item : items) {
            item.find("learnAs").ifPresent(other -> standIns.put(symbol(item.get("symbol")), existing(other, tiles)));
        }
        return new Tileset(
                tiles,
                aliases,
                standIns,
                root.find("padding").map(padding -> existing(padding, tiles)).orElse(null),
                root.find("shares")
                        .map(how -> how.oneOf(List.of("fixed", "random")).equals("random"))
                        .orElse(false));
    }

    static boolean isSymbol(char symbol) {
        return !Character.isISOControl(symbol) && !Character.isSurrogate(symbol);
    }

    private static char symbol(Value value) {
        String text = value.text();
        if (text.length() != 1 || !isSymbol(text.charAt(0))) {
            throw value.error(value.key() + " must be one printable character (no emoji), not \"" + text + "\".");
        }
        return text.charAt(0);
    }

    private static char existing(Value value, List<Tile> tiles) {
        return value.oneOf(tiles.stream()
                        .map(tile -> String.valueOf(tile.symbol()))
                        .toList())
                .charAt(0);
    }

    private static int colour(Value value) {
        return Integer.parseInt(
                value.matching("#\\p{XDigit}{6}", "written like \"#4fa862\"").substring(1), 16);
    }

    private static Set<String> traits(Value list, Set<String> known) {
        Set<String> traits = new LinkedHashSet<>();
        for (Value item : list.items("a trait")) {
            if (!known.contains(item.text())) {
                throw item.error("nothing uses the trait \"" + item.text() + "\". Count it in a metric, or use one of: "
                        + String.join(", ", known) + ".");
            }
            traits.add(item.text());
        }
        return Collections.unmodifiableSet(traits);
    }
}
