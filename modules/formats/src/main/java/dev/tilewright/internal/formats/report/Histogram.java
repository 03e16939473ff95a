package dev.tilewright.internal.formats.report;

import dev.tilewright.internal.core.corpus.Bins;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The spread of one number in several sets of levels, as shares, so that sets of different sizes compare. */
public final class Histogram {
    private static final int MOST_BINS = 20;

    private Histogram() {}

    /** {@code sets} holds the values by the name of their set. Empty sets are left out. */
    public static Html of(String measure, Map<String, int[]> sets) {
        List<Map.Entry<String, int[]>> shown = sets.entrySet().stream()
                .filter(set -> set.getValue().length > 0)
                .toList();
        Bins bins = Bins.covering(sets.values().stream().flatMapToInt(Arrays::stream), MOST_BINS);
        List<double[]> percents = shown.stream()
                .map(set -> Arrays.stream(bins.counts(Arrays.stream(set.getValue())))
                        .mapToDouble(count -> 100.0 * count / set.getValue().length)
                        .toArray())
                .toList();
        Plot plot = new Plot(measure);
        plot.scale(percents.stream().flatMapToDouble(Arrays::stream).max().orElse(0), "%");
        plot.columns(bins.count(), bin -> bins.range(bin).low(), measure);
        double share = 0.86 / Math.max(1, shown.size());
        for (int set = 0; set < shown.size(); set++) {
            String name = shown.get(set).getKey();
            for (int bin = 0; bin < bins.count(); bin++) {
                double percent = percents.get(set)[bin];
                plot.add(Html.of(
                        "<rect class=\"s{}\" x=\"{}\" y=\"{}\" width=\"{}\" height=\"{}\"><title>{}, {}: {}%</title></rect>",
                        set % 4,
                        Plot.x(bin + 0.07 + set * share, bins.count()),
                        plot.y(percent),
                        Plot.x(share, bins.count()) - Plot.LEFT,
                        Plot.BOTTOM - plot.y(percent),
                        name,
                        bins.range(bin),
                        percent));
            }
            plot.key("s" + set % 4, name);
        }
        return plot.html();
    }
}
