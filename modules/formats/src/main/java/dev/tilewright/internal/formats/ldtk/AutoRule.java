package dev.tilewright.internal.formats.ldtk;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One auto-layer rule: where it matches, and what it picks there. Its random choices are those that LDtk makes. */
final class AutoRule {
    private static final int ANYTHING = 1_000_001;
    private static final int PER_GROUP = 1000;
    private static final int NOWHERE = -1;

    /** The IntGrid that rules look at. */
    static final class Values {
        private final int width;
        private final int[] cells;
        private final Map<Integer, Integer> groups = new HashMap<>();

        Values(JsonNode def, JsonNode layer) {
            width = Math.max(1, layer.path("__cWid").asInt());
            cells = layer.path("intGridCsv")
                    .valueStream()
                    .mapToInt(JsonNode::asInt)
                    .toArray();
            def.path("intGridValues")
                    .forEach(value -> groups.put(
                            value.path("value").asInt(), value.path("groupUid").asInt()));
        }

        private int at(int x, int y, int outside) {
            return x >= 0 && x < width && y >= 0 && y < cells.length / width ? cells[y * width + x] : outside;
        }
    }

    private final JsonNode json;
    private final int seed;
    private final Values values;
    private final int[] pattern;
    private final int side;
    private final int outside;
    private final List<List<Integer>> choices = new ArrayList<>();

    AutoRule(JsonNode json, int seed, Values values) {
        this.json = json;
        this.seed = seed;
        this.values = values;
        pattern = json.path("pattern").valueStream().mapToInt(JsonNode::asInt).toArray();
        side = Math.max(1, json.path("size").asInt());
        outside = json.path("outOfBoundsValue").asInt(NOWHERE);
        json.path("tileRectsIds").forEach(rectangle -> choices.add(numbers(rectangle)));
        // Before LDtk 1.5 a rule had one list: a stamp, or single tiles to choose from.
        List<Integer> old = numbers(json.path("tileIds"));
        if (choices.isEmpty() && !old.isEmpty()) {
            choices.addAll(isStamp() ? List.of(old) : old.stream().map(List::of).toList());
        }
    }

    int uid() {
        return json.path("uid").asInt();
    }

    BigDecimal alpha() {
        return json.has("alpha") ? json.path("alpha").decimalValue() : BigDecimal.ONE;
    }

    boolean breaks() {
        return json.path("breakOnMatch").asBoolean();
    }

    boolean isStamp() {
        return json.path("tileMode").asText().equals("Stamp");
    }

    double pivot(String axis) {
        return json.path("pivot" + axis).asDouble();
    }

    /** Tells whether an opaque tile of this rule hides all that is under its cell. */
    boolean canCover() {
        return alpha().doubleValue() >= 1
                && Stream.of("tile%sOffset", "tileRandom%sMin", "tileRandom%sMax")
                        .allMatch(key -> number(key.replace("%s", "X")) == 0 && number(key.replace("%s", "Y")) == 0);
    }

    /** The mirrorings that match at a cell: 1 is left to right, and 2 top to bottom. */
    List<Integer> matches(int x, int y) {
        List<Integer> found = new ArrayList<>(0);
        int allowed =
                (json.path("flipX").asBoolean() ? 1 : 0) | (json.path("flipY").asBoolean() ? 2 : 0);
        for (int flips = 0; flips <= allowed && (found.isEmpty() || !breaks()); flips++) {
            if ((flips & ~allowed) == 0 && fits(x, y, flips) && isOnBeat(x, y) && isLucky(x, y)) {
                found.add(flips);
            }
        }
        return found;
    }

    List<Integer> pick(int x, int y, int flips) {
        return choices.get(random(seed + uid() + flips, x, y, choices.size()));
    }

    int offset(String axis, int x, int y, int flips) {
        int least = number("tileRandom" + axis + "Min");
        int spread = Math.max(1, number("tileRandom" + axis + "Max") - least + 1);
        return number("tile" + axis + "Offset")
                + least
                + random(seed + uid() + (axis.equals("Y") ? 1 : flips), x, y, spread);
    }

    private boolean fits(int x, int y, int flips) {
        for (int i = 0; i < pattern.length; i++) {
            int wanted = Math.abs(pattern[i]);
            if (wanted != 0) {
                int value = values.at(
                        x + ((flips & 1) == 0 ? 1 : -1) * (i % side - side / 2),
                        y + ((flips & 2) == 0 ? 1 : -1) * (i / side - side / 2),
                        outside);
                boolean holds = wanted == ANYTHING
                        ? value != 0
                        : wanted >= PER_GROUP
                                ? values.groups.getOrDefault(value, NOWHERE) == wanted / PER_GROUP - 1
                                : value == wanted;
                if (value == NOWHERE || holds != (pattern[i] > 0)) {
                    return false;
                }
            }
        }
        return !choices.isEmpty();
    }

    private boolean isOnBeat(int x, int y) {
        int across = Math.max(1, number("xModulo"));
        int down = Math.max(1, number("yModulo"));
        String checker = json.path("checker").asText();
        int column = checker.equals("Horizontal") ? x + y / down % 2 : x - number("xOffset");
        int row = checker.equals("Vertical") ? y + x / across % 2 : y - number("yOffset");
        return column % across == 0 && row % down == 0;
    }

    private boolean isLucky(int x, int y) {
        double scale = json.path("perlinScale").asDouble();
        return random(seed + uid(), x, y, 100) < 100 * json.path("chance").asDouble(1)
                && (!json.path("perlinActive").asBoolean()
                        || noise(seed + number("perlinSeed"), x * scale, y * scale) >= 50);
    }

    /** Smooth noise from 0 to 100. It gives patches of the size that LDtk's Perlin noise would, but in other places. */
    private static double noise(int seed, double x, double y) {
        double sum = 0;
        for (int corner = 0; corner < 4; corner++) {
            int column = (int) x + corner % 2;
            int row = (int) y + corner / 2;
            sum += (1 - Math.abs(x - column)) * (1 - Math.abs(y - row)) * random(seed, column, row, 101);
        }
        return sum;
    }

    /** LDtk runs as JavaScript, where this product is rounded to a double before it is cut to 32 bits. */
    private static int random(int seed, int x, int y, int bound) {
        int mixed = seed + 374_761_393 * x + 668_265_263 * y;
        int spread = (int) (long) (1_274_126_177.0 * (mixed ^ (mixed >> 13)));
        return (spread ^ (spread >> 16)) % bound;
    }

    private int number(String key) {
        return json.path(key).asInt();
    }

    private static List<Integer> numbers(JsonNode list) {
        return list.valueStream().map(JsonNode::asInt).toList();
    }
}
