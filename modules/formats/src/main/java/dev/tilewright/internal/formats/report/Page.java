package dev.tilewright.internal.formats.report;

import dev.tilewright.internal.formats.Resources;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A report in one file, with no script and nothing to fetch. It follows the reader's light or dark setting. */
public final class Page {
    /** A headline number. */
    public record Figure(String value, String label) {}

    private final String title;
    private final List<Html> body = new ArrayList<>();

    public Page(String title, String summary) {
        this.title = title;
        body.add(Html.of("<h1>{}</h1>", title));
        note(summary);
    }

    public Page heading(String text) {
        return add(Html.of("<h2>{}</h2>", text));
    }

    public Page note(String text) {
        return add(Html.of("<p>{}</p>", text));
    }

    public Page figures(List<Figure> figures) {
        return add(Html.of(
                "<div class=\"figures\">{}</div>",
                each(figures, figure -> Html.of("<div><b>{}</b>{}</div>", figure.value(), figure.label()))));
    }

    public Page charts(List<Html> charts) {
        return add(Html.of("<div class=\"charts\">{}</div>", Html.join(charts)));
    }

    public Page table(List<String> headings, List<? extends List<?>> rows) {
        return add(Html.of(
                "<div class=\"table\"><table><tr>{}</tr>{}</table></div>",
                each(headings, heading -> Html.of("<th scope=\"col\">{}</th>", heading)),
                each(rows, row -> Html.of("<tr>{}</tr>", each(row, cell -> Html.of("<td>{}</td>", cell))))));
    }

    public Page add(Html piece) {
        body.add(piece);
        return this;
    }

    public String html() {
        return Html.of("""
                        <!doctype html>
                        <html lang="en">
                        <head>
                        <meta charset="utf-8">
                        <meta name="viewport" content="width=device-width, initial-scale=1">
                        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
                        <title>{}</title>
                        <style>{}</style>
                        </head>
                        <body><main>
                        {}
                        </main></body>
                        </html>
                        """, title, Html.of(Resources.text(Page.class, "report.css")), Html.join(body))
                .toString();
    }

    private static <T> Html each(List<T> items, Function<T, Html> markup) {
        return Html.join(items.stream().map(markup).toList());
    }
}
