package dev.tilewright.internal.formats.report;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A piece of markup. Text gets into one only through {@link #of}, which escapes it. */
public final class Html {
    private final String markup;

    private Html(String markup) {
        this.markup = markup;
    }

    /** Fills the {@code {}} holes of a template in order. Values that are not {@link Html} are text. */
    public static Html of(String template, Object... values) {
        StringBuilder markup = new StringBuilder();
        int from = 0;
        for (Object value : values) {
            int hole = template.indexOf("{}", from);
            markup.append(template, from, hole).append(markupOf(value));
            from = hole + 2;
        }
        return new Html(markup.append(template, from, template.length()).toString());
    }

    public static Html join(List<Html> pieces) {
        return new Html(pieces.stream().map(Html::toString).collect(Collectors.joining("\n")));
    }

    /** A number with no more digits than a reader wants. */
    public static String number(double value) {
        String fixed = String.format(Locale.ROOT, Math.abs(value) < 1 ? "%.3f" : "%.1f", value);
        return fixed.replaceFirst("\\.?0+$", "");
    }

    public static String percent(double share) {
        return number(Math.round(1000 * share) / 10.0) + "%";
    }

    private static String markupOf(Object value) {
        if (value instanceof Html html) {
            return html.markup;
        }
        return (value instanceof Double real ? number(real) : value.toString())
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    @Override
    public String toString() {
        return markup;
    }
}
