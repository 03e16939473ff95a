package dev.tilewright.internal.models.partner;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Fits the paper's θ: the value above which additions are made. */
final class Threshold {
    /** An addition that could be made, and how much better the turn would be for it. */
    private record Offer(double value, int gain) {}

    private final List<Offer> offers = new ArrayList<>();

    void offer(double value, int gain) {
        offers.add(new Offer(value, gain));
    }

    /** The highest threshold at which the additions above it gain the most. */
    double best() {
        offers.sort(Comparator.comparingDouble(Offer::value).reversed());
        double threshold = offers.isEmpty() ? 0 : offers.get(0).value();
        long gain = 0;
        long most = 0;
        for (int i = 0; i < offers.size(); i++) {
            double value = offers.get(i).value();
            double below =
                    i + 1 < offers.size() ? offers.get(i + 1).value() : value - Math.abs(value) - Double.MIN_NORMAL;
            gain += offers.get(i).gain();
            // Equal values cannot be told apart, so a threshold goes only between different ones.
            if (gain > most && below < value) {
                most = gain;
                threshold = (value + below) / 2;
            }
        }
        return threshold;
    }
}
