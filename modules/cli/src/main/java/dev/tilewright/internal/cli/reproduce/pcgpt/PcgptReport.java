package dev.tilewright.internal.cli.reproduce.pcgpt;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tilewright.internal.cli.reproduce.Spread;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.formats.picture.Sheet;
import dev.tilewright.internal.formats.report.Gallery;
import dev.tilewright.internal.formats.report.LineChart;
import dev.tilewright.internal.formats.report.Page;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The results of {@code reproduce pcgpt}: as a page, a picture, records, and a table for the terminal. */
record PcgptReport(Game game, int maps, Trial pcgpt, List<Trial> agents) {
    /** Table 1 of "PCGPT: Procedural Content Generation via Transformers" (Mohaghegh et al.): PCGPT, then PCGRL. */
    private static final Map<Group.Figure, List<String>> PAPER = Map.of(
            Group.Figure.SOLUTION, List.of("20.85", "13.35"),
            Group.Figure.REWARD, List.of("33.93", "26.82"),
            Group.Figure.STEPS, List.of("24.00", "471.98"),
            Group.Figure.CHANGES, List.of("15.62", "8.18"));

    private static final List<String> HEADINGS = List.of("", "PCGPT", "Paper's PCGPT", "PCGRL", "Paper's PCGRL");

    String html() {
        String summary = String.format(
                Locale.ROOT,
                "Raw results of %s, with no repair or retry: the mean and deviation over %d groups of %,d random Sokoban maps.",
                pcgpt.model(),
                Trial.GROUPS,
                maps);
        LineChart chart = new LineChart("Goal reached", "change limit, %", Group.LIMITS, "%")
                .line("PCGPT", curve(pcgpt::goal))
                .line("PCGRL, best of three", curve(this::bestAgentGoal));
        Page page = new Page("PCGPT", summary)
                .heading("Success against change")
                .note(
                        "As in the paper, PCGRL has at each limit the best of narrow, turtle and wide. A limit counts edits, and allows at least one.")
                .charts(List.of(chart.html()))
                .heading("Beside the paper's Table 1")
                .note(
                        "The paper's four figures are means over the solvable maps, at 100% change; it only plots success. "
                                + whichAgent() + " Levels that are only turned or mirrored count as the same.")
                .table(HEADINGS, rows())
                .heading("From the same start maps");
        List<List<Level>> pictures = pictures();
        for (int map : IntStream.range(0, pcgpt.examples().size()).toArray()) {
            page.add(Gallery.of(game, pictures.stream().map(row -> row.get(map)).toList(), pictures.size()));
        }
        return page.html();
    }

    byte[] sheet() {
        return Sheet.contact(game, pictures().stream().flatMap(List::stream).toList());
    }

    /** A line of JSON for each model and group. */
    String records() {
        StringBuilder lines = new StringBuilder();
        Stream.concat(Stream.of(pcgpt), agents.stream()).forEach(trial -> {
            for (int i = 0; i < trial.groups().size(); i++) {
                ObjectNode record = JsonNodeFactory.instance
                        .objectNode()
                        .put("model", trial.model())
                        .put("group", i + 1);
                ObjectNode goal = record.putObject("goal");
                trial.groups().get(i).curve().forEach((limit, share) -> goal.put(limit.toString(), share));
                trial.groups().get(i).figures().forEach((figure, value) -> record.put(figure.key, value));
                lines.append(record).append('\n');
            }
        });
        return lines.toString();
    }

    void print(PrintWriter out) {
        Stream.concat(Stream.of(HEADINGS), rows().stream())
                .map(row -> String.format("%-29s %12s %14s %13s %14s", row.toArray())
                        .stripTrailing())
                .forEach(out::println);
        out.println(whichAgent());
    }

    private List<List<String>> rows() {
        List<List<String>> rows = new ArrayList<>();
        for (int limit : List.of(20, 40, 60, 100)) {
            rows.add(List.of(
                    "Goal at " + limit + "% change, %",
                    pcgpt.goal(limit).toString(),
                    "",
                    bestAgentGoal(limit).toString(),
                    ""));
        }
        for (Group.Figure figure : Group.Figure.values()) {
            List<String> paper = PAPER.getOrDefault(figure, List.of("", ""));
            List<String> row = List.of(
                    figure.heading,
                    pcgpt.figure(figure).toString(),
                    paper.get(0),
                    bestAgent().figure(figure).toString(),
                    paper.get(1));
            if (row.stream().skip(1).anyMatch(cell -> !cell.isEmpty())) {
                rows.add(row);
            }
        }
        return rows;
    }

    /** The start maps, then what PCGRL made of them, then what PCGPT did. */
    private List<List<Level>> pictures() {
        List<Level> starts = pcgpt.examples().stream()
                .map(level -> Level.of(
                        "start",
                        game.name(),
                        requireNonNull(requireNonNull(level.origin()).start())))
                .toList();
        return List.of(starts, named("PCGRL", bestAgent()), named("PCGPT", pcgpt));
    }

    private static List<Level> named(String method, Trial trial) {
        return trial.examples().stream()
                .map(level -> level.named(
                        method + ", " + requireNonNull(level.origin()).steps() + " steps"))
                .toList();
    }

    private String whichAgent() {
        return "Below the goal rates, PCGRL is " + bestAgent().model() + ", whose curve is the highest.";
    }

    private Trial bestAgent() {
        return Collections.max(agents, Comparator.comparingDouble(Trial::success));
    }

    private Spread bestAgentGoal(int limit) {
        return agents.stream()
                .map(agent -> agent.goal(limit))
                .max(Comparator.comparingDouble(Spread::mean))
                .orElseThrow();
    }

    private static Map<Integer, LineChart.Point> curve(IntFunction<Spread> goal) {
        return Group.LIMITS.stream()
                .collect(Collectors.toMap(
                        limit -> limit, limit -> goal.apply(limit).point()));
    }
}
