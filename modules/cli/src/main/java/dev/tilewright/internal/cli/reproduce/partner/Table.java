package dev.tilewright.internal.cli.reproduce.partner;

import dev.tilewright.internal.formats.report.Page;
import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table of the report. */
record Table(String title, String note, List<String> headings, List<List<String>> rows) {
    void addTo(Page page) {
        page.heading(title).note(note).table(headings, rows);
    }

    void print(PrintWriter out) {
        List<List<String>> lines =
                Stream.concat(Stream.of(headings), rows.stream()).toList();
        String format = IntStream.range(0, headings.size())
                .mapToObj(column -> lines.stream()
                        .mapToInt(line -> line.get(column).length())
                        .max()
                        .orElseThrow())
                .map(width -> "%-" + width + "s")
                .collect(Collectors.joining("  "));
        out.println(title);
        lines.forEach(line -> out.println(format.formatted(line.toArray()).stripTrailing()));
        out.println();
    }
}
