package dev.tilewright.internal.formats.report;

import dev.tilewright.internal.core.corpus.ExpressiveRange;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The picture of an expressive range. */
public final class HeatMap {
    private HeatMap() {}

    /** {@code series} picks the colour, so that a set has the one that it has in the histograms. */
    public static Html of(String title, int series, ExpressiveRange range, List<Map<String, Integer>> levels) {
        int[][] counts = range.counts(levels);
        int most = Arrays.stream(counts).flatMapToInt(Arrays::stream).max().orElse(0);
        int columns = range.columns().count();
        double height = (Plot.BOTTOM - Plot.TOP) / counts.length;
        Plot plot = new Plot(title);
        plot.columns(columns, column -> range.columns().range(column).low(), range.across());
        plot.add(Html.of(
                "<text transform=\"translate(10 95) rotate(-90)\" text-anchor=\"middle\">{}</text>", range.up()));
        for (int row = 0; row < counts.length; row++) {
            double top = Plot.BOTTOM - (row + 1) * height;
            if (counts.length <= 8 || row % 2 == 0) {
                plot.labelLeft(top + height / 2, range.rows().range(row).low());
            }
            for (int column = 0; column < columns; column++) {
                int count = counts[row][column];
                plot.add(Html.of(
                        "<rect class=\"s{}\" x=\"{}\" y=\"{}\" width=\"{}\" height=\"{}\" opacity=\"{}\"><title>{} {}, {} {}: {}</title></rect>",
                        series % 4,
                        Plot.x(column, columns),
                        top,
                        Plot.x(1, columns) - Plot.LEFT - 1,
                        height - 1,
                        count == 0 ? 0.05 : 0.2 + 0.8 * count / most,
                        range.across(),
                        range.columns().range(column),
                        range.up(),
                        range.rows().range(row),
                        count));
            }
        }
        plot.key("s" + series % 4, "strongest: " + most + " of " + levels.size() + " levels");
        return plot.html();
    }
}
