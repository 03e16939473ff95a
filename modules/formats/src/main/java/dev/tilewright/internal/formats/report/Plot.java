package dev.tilewright.internal.formats.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** The frame that every chart shares: a titled SVG with axes and a legend. Series are styled by their number. */
final class Plot {
    static final double LEFT = 44;
    static final double RIGHT = 348;
    static final double TOP = 10;
    static final double BOTTOM = 180;

    private final String title;
    private final List<Html> marks = new ArrayList<>();
    private final List<Html> legend = new ArrayList<>();
    private double ceiling = 1;

    Plot(String title) {
        this.title = title;
    }

    /** Draws a vertical scale from zero to a round number at or above {@code highest}. */
    void scale(double highest, String unit) {
        double rough = Math.max(highest, 1) / 5;
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = power * (rough <= power ? 1 : rough <= 2 * power ? 2 : rough <= 5 * power ? 5 : 10);
        long steps = (long) Math.ceil(5 * rough / step - 1e-9);
        ceiling = steps * step;
        for (int i = 0; i <= steps; i++) {
            add(Html.of("<path class=\"rule\" d=\"M{} {}H{}\"/>", LEFT, y(i * step), RIGHT));
            labelLeft(y(i * step), Html.number(i * step) + unit);
        }
    }

    double y(double value) {
        return BOTTOM - (BOTTOM - TOP) * value / ceiling;
    }

    /** Labels {@code count} equal columns, or as many of them as there is room for. */
    void columns(int count, IntFunction<Object> label, String name) {
        for (int i = 0; i < count; i += (count + 9) / 10) {
            add(Html.of(
                    "<text x=\"{}\" y=\"195\" text-anchor=\"middle\">{}</text>", x(i + 0.5, count), label.apply(i)));
        }
        add(Html.of("<text x=\"{}\" y=\"211\" text-anchor=\"middle\">{}</text>", (LEFT + RIGHT) / 2, name));
    }

    static double x(double column, int count) {
        return LEFT + (RIGHT - LEFT) * column / count;
    }

    void labelLeft(double y, Object text) {
        add(Html.of("<text x=\"{}\" y=\"{}\" text-anchor=\"end\">{}</text>", LEFT - 6, y + 4, text));
    }

    void key(String style, String name) {
        legend.add(Html.of("<span class=\"{}\">{}</span>", style, name));
    }

    void add(Html mark) {
        marks.add(mark);
    }

    Html html() {
        return Html.of(
                "<figure><figcaption>{}</figcaption><svg viewBox=\"0 0 360 216\" role=\"img\" aria-label=\"{}\">{}</svg><div class=\"legend\">{}</div></figure>",
                title,
                title,
                Html.join(marks),
                Html.join(legend));
    }
}
