package dev.tilewright.internal.core.game;

import dev.tilewright.internal.core.solve.Mechanic;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the metrics and the goal of a game file. */
final class MetricsSection {
    static final List<String> KEYS = List.of("count", "difference", "range", "weight", "report");

    private static final String FORBIDDEN = "forbidden";
    private static final String SOLID_PERCENT = "solidPercent";

    private MetricsSection() {}

    /** The traits and tile names that some metric counts. */
    static List<String> counted(Value root) {
        return root.find("metrics").stream()
                .flatMap(map -> map.entries().values().stream())
                .flatMap(metric -> metric.find("count").stream())
                .flatMap(count -> count.items("count").stream())
                .map(Value::text)
                .toList();
    }

    static List<Metric> read(Value map, Tileset tileset, Mechanic.Kind kind) {
        List<Metric> metrics = new ArrayList<>();
        map.entries().forEach((name, value) -> {
            if (!name.matches("[A-Za-z][A-Za-z0-9_-]{0,63}") || name.equals(SOLID_PERCENT)) {
                throw value.error(
                        "\"" + name + "\" cannot name a metric. Choose another word of letters, digits, - and _.");
            }
            value.allowOnly(KEYS);
            Optional<Value> range = value.find("range");
            boolean longer = range.isPresent() && range.get().text().equals("longer");
            metrics.add(new Metric(
                    name,
                    measure(value, tileset, kind, metrics),
                    longer
                            ? Range.ANY
                            : range.map(text -> text.parsed(Range::parse)).orElse(Range.ANY),
                    longer,
                    value.find("weight").map(Value::number).orElse(range.isPresent() ? 1.0 : 0.0),
                    value.find("report")
                            .map(flag -> flag.oneOf(List.of("true", "false")).equals("true"))
                            .orElse(true)));
        });
        return List.copyOf(metrics);
    }

    static Goal goal(Value map, List<Metric> metrics) {
        map.allowOnly(Stream.concat(metrics.stream().map(Metric::name), Stream.of(SOLID_PERCENT))
                .toList());
        Map<String, Range> bounds = new HashMap<>();
        Map<String, Integer> gains = new HashMap<>();
        map.entries().forEach((name, value) -> {
            if (value.isMap() && !name.equals(SOLID_PERCENT)) {
                value.allowOnly(List.of("gain"));
                gains.put(name, value.get("gain").integer(Range.atLeast(0)));
            } else {
                bounds.put(name, value.parsed(Range::parse));
            }
        });
        Range solid = Objects.requireNonNullElse(bounds.remove(SOLID_PERCENT), Range.ANY);
        return new Goal(bounds, gains, solid);
    }

    private static Measure measure(Value metric, Tileset tileset, Mechanic.Kind kind, List<Metric> earlier) {
        Optional<Value> count = metric.find("count");
        Optional<Value> difference = metric.find("difference");
        if (count.isPresent() && difference.isPresent()) {
            throw metric.error(metric.key() + " has both count and difference. Keep one.");
        }
        if (count.isPresent()) {
            return count(count.get(), tileset);
        }
        if (difference.isPresent()) {
            List<Value> pair = difference.get().items("an earlier metric");
            List<String> names = earlier.stream().map(Metric::name).toList();
            if (pair.size() != 2 || names.size() < 2) {
                throw difference.get().error("difference takes two earlier metrics, such as [crates, targets].");
            }
            return new Measure.Difference(pair.get(0).oneOf(names), pair.get(1).oneOf(names));
        }
        if (metric.key().equals(FORBIDDEN)) {
            return new Measure.ForbiddenPatterns();
        }
        if (!kind.metrics().contains(metric.key())) {
            throw metric.error("the mechanic " + kind.name() + " does not measure \"" + metric.key()
                    + "\". Say what to count with `count:`, or use one of: " + String.join(", ", kind.metrics()) + ", "
                    + FORBIDDEN + ".");
        }
        return new Measure.OfMechanic();
    }

    private static Measure count(Value list, Tileset tileset) {
        Set<String> known = new TreeSet<>();
        for (Tile tile : tileset.tiles()) {
            known.add(tile.name());
            known.addAll(tile.traits());
        }
        List<String> words = list.items("a trait or a tile's name").stream()
                .map(item -> item.oneOf(known))
                .toList();
        return new Measure.Count(tileset.tiles().stream()
                .filter(tile -> words.stream()
                        .anyMatch(word -> tile.is(word) || tile.name().equals(word)))
                .map(tile -> String.valueOf(tile.symbol()))
                .collect(Collectors.joining()));
    }
}
