package dev.tilewright.internal.core.game;

/**
 * One figure of a level, and its part in an edit's reward.
 *
 * @param range where it should lie; {@link Range#ANY} if nowhere in particular, or if it is {@code longer}
 * @param longer every gain is rewarded
 * @param reported it appears in level records; otherwise only the reward sees it
 */
public record Metric(String name, Measure measure, Range range, boolean longer, double weight, boolean reported) {
    /** The weighted reward for a change of value, as PCGRL defines it. */
    public double reward(int before, int after) {
        if (longer) {
            return weight * (after - before);
        }
        int lower = Math.min(before, after);
        int higher = Math.max(before, after);
        if (lower < range.low() && higher > range.high()) {
            return weight * ((range.high() - higher) + (lower - range.low()));
        }
        return weight * (range.distance(before) - range.distance(after));
    }
}
