package dev.tilewright.internal.models.lm;

import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Symmetry;
import dev.tilewright.internal.models.Example;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Keeps a loop from closing in on one kind of level. A model that learns from its own favourites favours them more, so
 * each level that it made counts for less the more others lie near it.
 */
final class Crowding {
    /** Another level at this distance halves a level's weight, and one further off matters less and less. */
    private static final int NEAR = 8;

    private static final int FAR = 20;

    /** Past this many pairs of levels, each is compared with only a sample of the others. */
    private static final double MOST_PAIRS = 1e6;

    private Crowding() {}

    /** The lessons, with the same total weight among the automatically accepted ones, shared out anew. */
    static List<Lesson> thin(List<Lesson> lessons, List<Symmetry> symmetries) {
        List<Grid> insides = lessons.stream()
                .map(lesson -> lesson.prefix().frame().inside(lesson.grid()))
                .toList();
        double[] shares = IntStream.range(0, lessons.size())
                .mapToDouble(
                        i -> lessons.get(i).standing() == Example.Standing.AUTO ? 1 / crowd(i, insides, symmetries) : 0)
                .toArray();
        double mean = Arrays.stream(shares).filter(share -> share > 0).average().orElse(1);
        return IntStream.range(0, lessons.size())
                .mapToObj(i -> shares[i] > 0 ? lessons.get(i).weighing(shares[i] / mean) : lessons.get(i))
                .toList();
    }

    private static double crowd(int one, List<Grid> all, List<Symmetry> symmetries) {
        int stride = (int) Math.ceil(Math.pow(all.size(), 2) / MOST_PAIRS);
        double crowd = 1;
        for (Symmetry symmetry : symmetries) {
            Grid turned = symmetry.apply(all.get(one));
            for (int other = one % stride; other < all.size(); other += stride) {
                if (other != one && turned.size().equals(all.get(other).size())) {
                    int distance = turned.distance(all.get(other));
                    crowd += distance < FAR ? stride * StrictMath.exp((NEAR - distance) / 2.0) : 0;
                }
            }
        }
        return crowd;
    }
}
