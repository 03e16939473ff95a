package dev.tilewright.internal.core.repair;

import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.solve.Budget;
import dev.tilewright.internal.core.solve.Mend;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One search for a repair. A greedy descent finds some repair quickly, and then a beam search, one edit count at a
 * time, looks for a smaller one.
 */
final class EditSearch {
    /**
     * @param work for the whole search, in the units of {@link Assessor#work}
     * @param each for one grid
     */
    record Bounds(int edits, long work, Budget each, BitSet locked) {}

    /** A mend that waits its turn. A lower rank goes first. */
    private record Lead(Trial parent, Mend mend, int rank) {}

    private static final int BEAM = 8;
    /** The descent takes the best of this many mends, if one of them helps. */
    private static final int GLANCE = 12;

    private static final int RANDOM_CHANGES = 60;

    private final Assessor assessor;
    private final Bounds bounds;
    private final Predicate<Grid> allowed;
    private final Predicate<Trial> done;
    private final Map<Grid, Trial> tried = new HashMap<>();

    EditSearch(Assessor assessor, Bounds bounds, Predicate<Grid> allowed, Predicate<Trial> done) {
        this.assessor = assessor;
        this.bounds = bounds;
        this.allowed = allowed;
        this.done = done;
    }

    Optional<Trial> from(Trial broken) {
        Optional<Trial> rough = descend(broken).map(trial -> trim(broken, trial));
        int edits = rough.map(trial -> edits(broken, trial) - 1).orElse(bounds.edits);
        return widen(broken, edits).or(() -> rough).filter(trial -> edits(broken, trial) <= bounds.edits);
    }

    private Optional<Trial> descend(Trial broken) {
        Trial current = broken;
        // It may overshoot the bound on edits, since trimming often brings it back.
        while (!done.test(current) && edits(broken, current) < bounds.edits * 1.5) {
            Trial best = current;
            double bestGain = 0;
            int looked = 0;
            for (Mend mend : mends(current)) {
                if (assessor.work() > bounds.work * 0.6 || (++looked > GLANCE && bestGain > 0)) {
                    break;
                }
                Trial next = attempt(mend.applyTo(current.grid()));
                double gain = next == null
                        ? 0
                        : done.test(next)
                                ? Double.MAX_VALUE
                                : (current.cost() - next.cost()) / mend.edits().size();
                if (next != null && gain > bestGain) {
                    best = next;
                    bestGain = gain;
                    if (done.test(next)) {
                        break;
                    }
                }
            }
            if (bestGain == 0) {
                break;
            }
            current = best;
        }
        return Optional.of(current).filter(done);
    }

    /** Takes back each edit that the repair can do without. */
    private Trial trim(Trial broken, Trial mended) {
        Trial best = mended;
        for (Mend.Edit undo :
                Mend.between(mended.grid(), broken.grid().toArray()).edits()) {
            if (assessor.work() < bounds.work * 0.8) {
                Trial fewer = attempt(Mend.of(undo.cell(), undo.symbol()).applyTo(best.grid()));
                best = fewer != null && done.test(fewer) ? fewer : best;
            }
        }
        return best;
    }

    private Optional<Trial> widen(Trial broken, int maxEdits) {
        TreeMap<Integer, List<Lead>> byEdits = new TreeMap<>();
        List<Trial> beam = List.of(broken);
        Set<Grid> seen = new HashSet<>(Set.of(broken.grid()));
        for (int edits = 0; edits < maxEdits && assessor.work() < bounds.work; ) {
            for (int place = 0; place < beam.size(); place++) {
                int rank = place * BEAM;
                for (Mend mend : mends(beam.get(place))) {
                    byEdits.computeIfAbsent(edits + mend.edits().size(), key -> new ArrayList<>())
                            .add(new Lead(beam.get(place), mend, rank++));
                }
            }
            if (byEdits.isEmpty() || byEdits.firstKey() > maxEdits) {
                break;
            }
            edits = byEdits.firstKey();
            List<Lead> leads = byEdits.pollFirstEntry().getValue();
            leads.sort(Comparator.comparingInt(Lead::rank));
            // Each count of edits may use half of the work that is left, and the last one all of it.
            long until = edits == maxEdits ? bounds.work : (assessor.work() + bounds.work) / 2;
            List<Trial> layer = new ArrayList<>();
            for (int i = 0; i < leads.size() && assessor.work() < until; i++) {
                Trial next =
                        attempt(leads.get(i).mend.applyTo(leads.get(i).parent.grid()));
                if (next != null && done.test(next)) {
                    return Optional.of(next);
                }
                if (next != null && seen.add(next.grid())) {
                    layer.add(next);
                }
            }
            beam = layer.stream()
                    .sorted(Comparator.comparingDouble(Trial::cost))
                    .limit(BEAM)
                    .toList();
        }
        return Optional.empty();
    }

    /** The mechanic's mends for an unplayable grid; for one that only misses the goal, random changes. */
    private List<Mend> mends(Trial trial) {
        Stream<Mend> mends = assessor.mends(trial, bounds.locked).stream();
        if (trial.sound()) {
            Changes changes = new Changes(
                    assessor,
                    trial.grid().size(),
                    bounds.locked,
                    new SplittableRandom(trial.grid().hashCode()));
            mends = Stream.generate(() -> changes.next(trial))
                    .limit(RANDOM_CHANGES)
                    .distinct();
        }
        return mends.filter(mend -> !mend.edits().isEmpty()).toList();
    }

    private @Nullable Trial attempt(Grid grid) {
        if (!allowed.test(grid)) {
            assessor.charge(grid);
            return null;
        }
        return tried.computeIfAbsent(grid, key -> assessor.assess(key, bounds.each));
    }

    private static int edits(Trial broken, Trial trial) {
        return broken.grid().distance(trial.grid());
    }
}
