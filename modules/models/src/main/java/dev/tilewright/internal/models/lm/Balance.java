package dev.tilewright.internal.models.lm;

import dev.tilewright.internal.models.Example;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Keeps a loop from drifting. Easy levels are the likeliest to be playable, so they crowd a corpus that a model made
 * for itself. This weighs such a corpus until each metric is spread as it is among the levels that people chose.
 */
final class Balance {
    private static final double MOST = 4;
    private static final int PASSES = 4;
    private static final int BANDS = 3;

    private Balance() {}

    static List<Lesson> toSeeds(List<Lesson> lessons, Vocabulary vocabulary) {
        List<Lesson> chosen = lessons.stream()
                .filter(lesson -> lesson.standing() == Example.Standing.SEED
                        || lesson.prefix().taste() > 0)
                .toList();
        List<Lesson> made = lessons.stream()
                .filter(lesson -> lesson.standing() == Example.Standing.AUTO)
                .toList();
        if (chosen.isEmpty() || made.isEmpty()) {
            return lessons;
        }
        List<ToIntFunction<Prefix>> measures = new ArrayList<>();
        measures.add(Prefix::solidPercent);
        vocabulary
                .metrics()
                .forEach(scale -> measures.add(prefix -> prefix.metrics().getOrDefault(scale.name(), 0)));
        double[] weights = made.stream().mapToDouble(Lesson::weight).toArray();
        for (int pass = 0; pass < PASSES; pass++) {
            measures.forEach(measure -> fit(weights, values(made, measure), values(chosen, measure)));
        }
        return Stream.concat(
                        lessons.stream().filter(lesson -> lesson.standing() != Example.Standing.AUTO),
                        IntStream.range(0, made.size())
                                .mapToObj(i -> made.get(i).weighing(weights[i])))
                .toList();
    }

    /** One step of iterative proportional fitting, over the low, middle and high thirds of the wanted values. */
    private static void fit(double[] weights, int[] values, int[] wanted) {
        Arrays.sort(wanted);
        double[] due = new double[BANDS];
        for (int value : wanted) {
            due[band(value, wanted)] += (double) values.length / wanted.length;
        }
        double[] held = new double[BANDS];
        for (int i = 0; i < values.length; i++) {
            held[band(values[i], wanted)] += weights[i];
        }
        for (int i = 0; i < values.length; i++) {
            int band = band(values[i], wanted);
            weights[i] = Math.max(1 / MOST, Math.min(MOST, weights[i] * due[band] / held[band]));
        }
    }

    private static int band(int value, int[] sorted) {
        return (int) IntStream.range(1, BANDS)
                .filter(edge -> value >= sorted[edge * sorted.length / BANDS])
                .count();
    }

    private static int[] values(List<Lesson> lessons, ToIntFunction<Prefix> measure) {
        return lessons.stream().map(Lesson::prefix).mapToInt(measure).toArray();
    }
}
