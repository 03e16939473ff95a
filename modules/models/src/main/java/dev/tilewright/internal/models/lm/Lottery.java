package dev.tilewright.internal.models.lm;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;

/** Draws items in proportion to their weights. */
final class Lottery<T> {
    private final List<T> items;
    private final double[] upTo;

    Lottery(List<T> items, ToDoubleFunction<T> weight) {
        this.items = items;
        upTo = items.stream().mapToDouble(weight).toArray();
        for (int i = 1; i < upTo.length; i++) {
            upTo[i] += upTo[i - 1];
        }
    }

    T draw(SplittableRandom random) {
        return at(random.nextDouble());
    }

    /** The item that lies so far, from 0 to 1, through the total weight. */
    T at(double share) {
        int found = Arrays.binarySearch(upTo, share * upTo[upTo.length - 1]);
        return items.get(Math.min(items.size() - 1, found < 0 ? -found - 1 : found + 1));
    }
}
