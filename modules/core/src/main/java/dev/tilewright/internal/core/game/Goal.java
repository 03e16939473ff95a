package dev.tilewright.internal.core.game;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a playable level must also be, to count as a success.
 *
 * @param bounds the wanted range of each metric
 * @param gains how far a metric must rise above the start map's; with no start map, above 0
 * @param solidPercent the wanted share of solid tiles, which keeps a loop from drifting toward empty rooms
 */
public record Goal(Map<String, Range> bounds, Map<String, Integer> gains, Range solidPercent) {
    public static final Goal ANY = new Goal(Map.of(), Map.of(), Range.ANY);

    public Goal {
        bounds = Collections.unmodifiableMap(new TreeMap<>(bounds));
        gains = Collections.unmodifiableMap(new TreeMap<>(gains));
    }

    /** This goal with each target in place of its own demand on that metric. */
    public Goal with(Map<String, Range> targets) {
        Map<String, Range> newBounds = new TreeMap<>(bounds);
        newBounds.putAll(targets);
        Map<String, Integer> newGains = new TreeMap<>(gains);
        newGains.keySet().removeAll(targets.keySet());
        return new Goal(newBounds, newGains, solidPercent);
    }

    /** Tells whether the demands hold. {@code atStart} is empty where there was no start map. */
    public boolean met(Map<String, Integer> metrics, Map<String, Integer> atStart, int solid) {
        return solidPercent.contains(solid)
                && bounds.entrySet().stream()
                        .allMatch(bound -> bound.getValue().contains(metrics.getOrDefault(bound.getKey(), 0)))
                && gains.entrySet().stream()
                        .allMatch(gain -> metrics.getOrDefault(gain.getKey(), 0)
                                >= atStart.getOrDefault(gain.getKey(), 0) + gain.getValue());
    }
}
