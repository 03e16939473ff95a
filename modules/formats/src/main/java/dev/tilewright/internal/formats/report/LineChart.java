package dev.tilewright.internal.formats.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Lines over numbered steps, such as rounds. */
public final class LineChart {
    /** A value, and the band to shade around it. */
    public record Point(double value, double low, double high) {
        public static Point at(double value) {
            return new Point(value, value, value);
        }
    }

    private final String title;
    private final String stepName;
    private final List<Integer> steps;
    private final String unit;
    private final Map<String, Map<Integer, Point>> lines = new LinkedHashMap<>();
    private final Map<String, Double> references = new LinkedHashMap<>();

    /** With {@code %} as the unit, the scale runs to 100. */
    public LineChart(String title, String stepName, List<Integer> steps, String unit) {
        this.title = title;
        this.stepName = stepName;
        this.steps = steps;
        this.unit = unit;
    }

    /** A line through the steps that have a point. */
    public LineChart line(String name, Map<Integer, Point> byStep) {
        lines.put(name, byStep);
        return this;
    }

    /** A dashed level line to compare with. */
    public LineChart reference(String name, double value) {
        references.put(name, value);
        return this;
    }

    public Html html() {
        Plot plot = new Plot(title);
        double highest = Stream.concat(
                        references.values().stream(),
                        lines.values().stream()
                                .flatMap(line -> line.values().stream())
                                .map(Point::high))
                .reduce(unit.equals("%") ? 100.0 : 0.0, Math::max);
        plot.scale(highest, unit);
        plot.columns(steps.size(), steps::get, stepName);
        int series = 0;
        for (Map.Entry<String, Map<Integer, Point>> line : lines.entrySet()) {
            draw(plot, "s" + series++ % 5, line.getKey(), line.getValue());
        }
        references.forEach((name, value) -> {
            plot.add(Html.of("<path class=\"reference\" d=\"M{} {}H{}\"/>", Plot.LEFT, plot.y(value), Plot.RIGHT));
            plot.key("reference", name + ": " + Html.number(value) + unit);
        });
        return plot.html();
    }

    private void draw(Plot plot, String style, String name, Map<Integer, Point> line) {
        List<Html> middle = new ArrayList<>();
        List<Html> band = new ArrayList<>();
        List<Html> dots = new ArrayList<>();
        for (int i = 0; i < steps.size(); i++) {
            Point point = line.get(steps.get(i));
            if (point != null) {
                double x = Plot.x(i + 0.5, steps.size());
                middle.add(Html.of("{},{}", x, plot.y(point.value())));
                band.add(Html.of("{},{}", x, plot.y(point.high())));
                band.add(0, Html.of("{},{}", x, plot.y(point.low())));
                dots.add(Html.of(
                        "<circle cx=\"{}\" cy=\"{}\" r=\"3\"><title>{} {}: {}{}</title></circle>",
                        x,
                        plot.y(point.value()),
                        stepName,
                        steps.get(i),
                        point.value(),
                        unit));
            }
        }
        plot.add(Html.of(
                "<g class=\"{}\"><polygon points=\"{}\"/><polyline points=\"{}\"/>{}</g>",
                style,
                Html.join(band),
                Html.join(middle),
                Html.join(dots)));
        plot.key(style, name);
    }
}
