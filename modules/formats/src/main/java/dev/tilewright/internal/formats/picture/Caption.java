package dev.tilewright.internal.formats.picture;

import dev.tilewright.internal.core.level.Level;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A few words about a level, to stand under its picture. */
public final class Caption {
    private Caption() {}

    public static String of(Level level) {
        if (level.judgement() == null) {
            return level.grid().size().toString();
        }
        Map<String, Integer> metrics = level.metrics();
        if (!level.playable()) {
            return level.judgement().verdict().word();
        }
        String lengths = Stream.of("moves", "pushes", "path", "lap", "jumps")
                .filter(metrics::containsKey)
                .map(name -> name.endsWith("s") ? metrics.get(name) + " " + name : name + " " + metrics.get(name))
                .collect(Collectors.joining(", "));
        return lengths.isEmpty() ? "playable" : lengths;
    }
}
