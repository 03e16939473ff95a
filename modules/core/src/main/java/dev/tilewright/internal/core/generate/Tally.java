package dev.tilewright.internal.core.generate;

import dev.tilewright.internal.core.game.Goal;
import dev.tilewright.internal.core.game.Range;
import dev.tilewright.internal.core.level.Level;
import java.util.Map;
import java.util.TreeMap;

/**
 * How an order has fared so far: enough to know when to give up, and to say why.
 *
 * @param barren attempts since the last level was kept
 * @param copies attempts that met the goal but were too near a known level
 * @param seen the lowest and highest value of each metric among playable attempts
 */
public record Tally(long attempts, long barren, long copies, Map<String, Range> seen) {
    public static final Tally NONE = new Tally(0, 0, 0, Map.of());

    /** An order is given up after this many slices in a row that bring nothing. */
    private static final int PATIENCE = 40;

    /** Or after this many attempts, if its slices are long. */
    private static final int MOST_PATIENCE = 10_240;
    /** An order with no success yet is given up after this many attempts, if its bound is out of sight. */
    private static final int FAIR_TRIAL = 48;

    /** A bound is out of sight if it is this many times the best value seen. */
    private static final int OUT_OF_SIGHT = 4;

    public Tally after(Level attempt, boolean kept) {
        Map<String, Range> wider = seen;
        if (attempt.playable()) {
            for (Map.Entry<String, Integer> metric : attempt.metrics().entrySet()) {
                Range known = seen.get(metric.getKey());
                if (known == null || !known.contains(metric.getValue())) {
                    wider = new TreeMap<>(wider);
                    wider.merge(metric.getKey(), new Range(metric.getValue(), metric.getValue()), Range::span);
                }
            }
        }
        return new Tally(attempts + 1, kept ? 0 : barren + 1, copies + (!kept && attempt.meetsGoal() ? 1 : 0), wider);
    }

    public boolean exhausted(Order order) {
        return barren >= Math.min(MOST_PATIENCE, (long) PATIENCE * order.sliceSize())
                || (attempts >= FAIR_TRIAL && barren >= attempts && copies == 0 && outOfSight(order.goal()));
    }

    /** Such attempts are the dearest of all, since each repair uses its whole budget. */
    private boolean outOfSight(Goal goal) {
        return goal.bounds().entrySet().stream().anyMatch(bound -> {
            Range got = seen.get(bound.getKey());
            return got != null && bound.getValue().low() > OUT_OF_SIGHT * (got.high() + 1L);
        });
    }

    /** Says why the order fell short, and what to try. */
    public String explain(Order order) {
        if (copies > 0) {
            return "The last " + barren + " attempts brought no new level, and " + copies
                    + " in all were too like a known one. Ask for fewer or larger levels, or a lower --min-distance.";
        }
        for (Map.Entry<String, Range> bound : order.goal().bounds().entrySet()) {
            Range wanted = bound.getValue();
            Range got = seen.get(bound.getKey());
            if (got != null && (got.high() < wanted.low() || got.low() > wanted.high())) {
                return "No level reached " + bound.getKey() + "=" + wanted + " in " + attempts
                        + " attempts; the best was " + (got.high() < wanted.low() ? got.high() : got.low())
                        + ". Widen it with --target, or try another --size.";
            }
        }
        if (seen.isEmpty()) {
            return "None of " + attempts
                    + " attempts was playable. Lock fewer cells, or try another --size or --model.";
        }
        return "None of the last " + barren + " attempts met all of "
                + order.goal().bounds() + " at once; playable ones had " + seen + ". Widen a bound with --target.";
    }
}
