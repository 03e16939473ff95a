package dev.tilewright.internal.models.pcgpt;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * How the scores of a dataset's levels are spread, which is the scale on which a network reads a return.
 *
 * @param quantiles evenly spaced, from about the lowest score to about the highest
 */
record Scores(List<Double> quantiles) {
    private static final int QUANTILES = 50;

    Scores {
        quantiles = quantiles.stream().sorted().toList();
        if (quantiles.isEmpty() || !quantiles.stream().allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("it does not say what scores it learned");
        }
    }

    static Scores of(List<Demonstration> dataset) {
        double[] sorted =
                dataset.stream().mapToDouble(Demonstration::score).sorted().toArray();
        return new Scores(IntStream.range(0, QUANTILES)
                .mapToObj(i -> sorted[(int) ((i + 0.5) * sorted.length / QUANTILES)])
                .toList());
    }

    /** The score that about this share of the levels lie below. */
    double quantile(double share) {
        return quantiles.get((int) (share * (quantiles.size() - 1)));
    }

    /** From 0 at half the lowest score to 1 at the highest. */
    double place(double score) {
        double low = quantile(0) - Math.abs(quantile(0)) / 2;
        return (score - low) / Math.max(1, quantile(1) - low);
    }

    /** The median of the scores in a range. Empty if there are none. */
    Optional<Double> median(double low, double high) {
        List<Double> inside = quantiles.stream()
                .filter(score -> low <= score && score <= high)
                .toList();
        return inside.isEmpty() ? Optional.empty() : Optional.of(inside.get(inside.size() / 2));
    }
}
