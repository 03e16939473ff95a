package dev.tilewright.internal.cli.reproduce.pcgrl;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tilewright.internal.cli.reproduce.Spread;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.formats.report.Gallery;
import dev.tilewright.internal.formats.report.Html;
import dev.tilewright.internal.formats.report.LineChart;
import dev.tilewright.internal.formats.report.Page;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The results of {@code reproduce pcgrl}: as a page, as records, and as a table for the terminal. */
final class PcgrlReport {
    static final String RANDOM = "random";

    private static final List<String> HEADINGS = List.of(
            "Game",
            "Agent",
            "Goal at 20%",
            "Goal at 100%",
            "Paper",
            "Different",
            "Tiles changed",
            "Paper",
            "Playable",
            "Paper");

    private final String preset;
    private final int models;
    private final int maps;
    private final List<Section> sections = new ArrayList<>();

    private record Section(Game game, Map<String, List<PcgrlTrial>> byAgent) {}

    PcgrlReport(String preset, int models, int maps) {
        this.preset = preset;
        this.models = models;
        this.maps = maps;
    }

    void add(Game game, Map<String, List<PcgrlTrial>> byAgent) {
        sections.add(new Section(game, byAgent));
    }

    String html() {
        Page page = new Page(
                "PCGRL",
                String.format(
                        Locale.ROOT,
                        "Raw rates on %,d start maps, with no repair or retry: the mean and deviation over %d %s models for each game and representation, and over the three representations for the random agent. Search has the first %d of those maps.",
                        maps,
                        models,
                        preset,
                        Math.min(maps, PcgrlTrials.SEARCH_MAPS)));
        page.heading("Success against change")
                .charts(sections.stream().map(PcgrlReport::curves).toList());
        page.heading("Beside the paper")
                .note(
                        "All in percent. Our goal also holds every count inside its range, which the paper's does not. The paper only plots success, so that column is its authors' published models, run on 30 to 300 maps each. An agent's limit counts edits; that of search counts the tiles that differ in the end.")
                .table(HEADINGS, rows());
        sections.forEach(section -> addPictures(page, section));
        return page.html();
    }

    /** A line of JSON for each trial. */
    String records() {
        StringBuilder lines = new StringBuilder();
        sections.forEach(section -> section.byAgent()
                .forEach((agent, trials) -> trials.forEach(trial -> {
                    ObjectNode record = JsonNodeFactory.instance
                            .objectNode()
                            .put("game", section.game().name())
                            .put("agent", agent);
                    trial.curve()
                            .forEach((limit, goal) ->
                                    record.withObjectProperty("goal").put(limit.toString(), goal));
                    record.put("playable", trial.playable());
                    if (trial.goal(100) > 0) {
                        record.put("different", trial.different()).put("changed", trial.changed());
                    }
                    lines.append(record).append('\n');
                })));
        return lines.toString();
    }

    void print(PrintWriter out) {
        Stream.concat(Stream.of(HEADINGS), rows().stream())
                .map(row -> String.format("%-9s %-7s %12s %13s %6s %12s %14s %12s %12s %6s", row.toArray())
                        .stripTrailing())
                .forEach(out::println);
    }

    private List<List<String>> rows() {
        List<List<String>> rows = new ArrayList<>();
        for (Section section : sections) {
            String game = section.game().name();
            section.byAgent()
                    .forEach((agent, trials) -> rows.add(List.of(
                            game,
                            agent,
                            Spread.of(trials, trial -> trial.goal(20)).toString(),
                            Spread.of(trials, trial -> trial.goal(100)).toString(),
                            PcgrlPaper.goal(game, agent),
                            Spread.of(trials, PcgrlTrial::different).toString(),
                            Spread.of(trials, PcgrlTrial::changed).toString(),
                            PcgrlPaper.changed(game, agent),
                            Spread.of(trials, PcgrlTrial::playable).toString(),
                            PcgrlPaper.playable(game, agent))));
        }
        return rows;
    }

    private static Html curves(Section section) {
        LineChart chart = new LineChart(section.game().name(), "change limit, %", PcgrlTrial.LIMITS, "%");
        section.byAgent()
                .forEach((agent, trials) -> chart.line(
                        agent,
                        PcgrlTrial.LIMITS.stream()
                                .collect(Collectors.toMap(
                                        limit -> limit,
                                        limit -> Spread.of(trials, trial -> trial.goal(limit))
                                                .point()))));
        return chart.html();
    }

    /** A row for each start map, and what each agent's first model made of it. */
    private static void addPictures(Page page, Section section) {
        page.heading(section.game().name() + ", from the same start maps");
        List<Level> some = section.byAgent().values().iterator().next().get(0).examples();
        for (int map = 0; map < some.size(); map++) {
            Grid start = requireNonNull(requireNonNull(some.get(map).origin()).start());
            List<Level> row =
                    new ArrayList<>(List.of(Level.of("start", section.game().name(), start)));
            for (Map.Entry<String, List<PcgrlTrial>> agent : section.byAgent().entrySet()) {
                Level made = agent.getValue().get(0).examples().get(map);
                if (!agent.getKey().equals(RANDOM)) {
                    row.add(Level.of(agent.getKey(), made.game(), made.grid())
                            .withJudgement(requireNonNull(made.judgement())));
                }
            }
            page.add(Gallery.of(section.game(), row, row.size()));
        }
    }
}
