package dev.tilewright.internal.it;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The rules of Sokoban, written again here so that the tests need not trust the product's solver. */
final class Sokoban {
    private Sokoban() {}

    static List<String> rows(JsonNode level) {
        return level.path("rows").valueStream().map(JsonNode::asText).toList();
    }

    static boolean replays(JsonNode level) {
        String tiles = String.join("", rows(level));
        int width = rows(level).get(0).length();
        Set<Integer> crates = cells(tiles, "$*");
        int player = cells(tiles, "@+").iterator().next();
        for (char move : level.path("solution").asText().toCharArray()) {
            int step = new int[] {-1, -width, 1, width}["lurd".indexOf(Character.toLowerCase(move))];
            player += step;
            boolean push = crates.remove(player);
            if (tiles.charAt(player) == '#'
                    || push != Character.isUpperCase(move)
                    || (push && (tiles.charAt(player + step) == '#' || !crates.add(player + step)))) {
                return false;
            }
        }
        return !crates.isEmpty() && crates.equals(cells(tiles, ".*+"));
    }

    /** The level with the player moved to where the solution's first step leads, if that is a walk on plain floor. */
    static Optional<List<String>> afterFirstStep(JsonNode level) {
        char[] tiles = String.join("", rows(level)).toCharArray();
        int width = rows(level).get(0).length();
        int player = new String(tiles).indexOf('@');
        int direction = "lurd".indexOf(level.path("solution").asText().charAt(0));
        if (player < 0 || direction < 0 || tiles[player + new int[] {-1, -width, 1, width}[direction]] != '-') {
            return Optional.empty();
        }
        tiles[player] = '-';
        tiles[player + new int[] {-1, -width, 1, width}[direction]] = '@';
        return Optional.of(IntStream.range(0, tiles.length / width)
                .mapToObj(y -> new String(tiles, y * width, width))
                .toList());
    }

    private static Set<Integer> cells(String tiles, String symbols) {
        return IntStream.range(0, tiles.length())
                .filter(cell -> symbols.indexOf(tiles.charAt(cell)) >= 0)
                .boxed()
                .collect(Collectors.toCollection(HashSet::new));
    }

    /** A playable level, different for each number below 4,096. */
    static List<String> corridor(int number) {
        String pockets = Integer.toBinaryString(number | 1 << 12)
                .substring(1)
                .replace('0', '#')
                .replace('1', '-');
        return List.of("##############", "#@-$--------.#", "#" + pockets + "#", "##############");
    }
}
