package dev.tilewright.internal.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code --json} option, and printing a server's items as a table or as JSON lines. */
final class Listing {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(names = "--json", description = "Print one JSON object a line.")
    private boolean json;

    void print(List<JsonNode> items, String... columns) {
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            items.forEach(out::println);
            return;
        }
        List<List<String>> rows = new ArrayList<>(List.of(List.of(columns)));
        // Names are other people's text, and must not steer the terminal.
        items.forEach(item -> rows.add(Stream.of(columns)
                .map(column -> item.path(column).asText().replaceAll("\\p{Cc}", " "))
                .toList()));
        String format = IntStream.range(0, columns.length)
                .mapToObj(i -> "%-"
                        + rows.stream()
                                .mapToInt(row -> row.get(i).length())
                                .max()
                                .orElseThrow() + "s")
                .collect(Collectors.joining("  "));
        rows.forEach(row -> out.println(String.format(format, row.toArray()).stripTrailing()));
    }
}
