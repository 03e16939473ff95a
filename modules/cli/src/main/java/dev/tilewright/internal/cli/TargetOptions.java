package dev.tilewright.internal.cli;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import picocli.CommandLine.Option;

/** The {@code --target} option. */
final class TargetOptions {
    @Option(
            names = "--target",
            paramLabel = "METRIC=LO..HI",
            description = "Wanted range of a metric, such as moves=30..60 or moves=30.. (repeatable).")
    private List<String> targets = new ArrayList<>();

    Map<String, Range> targets() {
        Map<String, Range> ranges = new TreeMap<>();
        for (String target : targets) {
            String[] parts = target.split("=", 2);
            if (parts.length < 2 || parts[0].isBlank()) {
                throw new BadInput("--target \"" + target + "\" is not METRIC=RANGE. Write it as moves=30..60.");
            }
            if (ranges.put(parts[0].strip(), Range.parse(parts[1])) != null) {
                throw new BadInput("--target names " + parts[0] + " twice. Give it one range, such as 30..60.");
            }
        }
        return ranges;
    }
}
