package dev.tilewright.internal.cli.reproduce;

import dev.tilewright.internal.formats.report.LineChart;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The mean of a figure over several runs, and its sample deviation. Runs in which it is not a number are left out. */
public record Spread(double mean, double deviation, int runs) {
    public static <T> Spread of(List<T> runs, java.util.function.ToDoubleFunction<T> figure) {
        double[] values =
                runs.stream().mapToDouble(figure).filter(Double::isFinite).toArray();
        double mean = Arrays.stream(values).average().orElse(Double.NaN);
        double squares = Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        return new Spread(mean, Math.sqrt(squares / Math.max(1, values.length - 1)), values.length);
    }

    /** For a chart of percentages. */
    public LineChart.Point point() {
        return new LineChart.Point(mean, Math.max(0, mean - deviation), Math.min(100, mean + deviation));
    }

    @Override
    public String toString() {
        return toString(1);
    }

    public String toString(int decimals) {
        String number = "%." + decimals + "f";
        String spread = runs > 1 ? String.format(Locale.ROOT, " ± " + number, deviation) : "";
        return runs == 0 ? "" : String.format(Locale.ROOT, number, mean) + spread;
    }
}
