package dev.tilewright.internal.cli.reproduce.partner;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.formats.report.Gallery;
import dev.tilewright.internal.formats.report.Page;
import dev.tilewright.internal.models.partner.Rehearsal;
import dev.tilewright.internal.models.partner.Way;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The results of {@code reproduce partner}: as a page, as records, and as tables for the terminal. */
final class PartnerReport {
    private static final int TURNS_SHOWN = 2;

    private final Game game;
    private final List<Trial> trials;
    private final List<Table> tables;
    private final String summary;

    PartnerReport(Game game, List<Trial> trials, @Nullable Table filling) {
        this.game = game;
        this.trials = trials;
        tables = Stream.concat(new Tables(trials).all().stream(), Stream.ofNullable(filling))
                .toList();
        summary = new Tables(trials).summary();
    }

    String html(String preset) {
        Page page = new Page(
                "The co-creative partner",
                summary + " Each figure is a mean and deviation over " + trials.size() / Way.PAPER.size()
                        + " seeds with the " + preset
                        + " preset. A seed holds out its own tenth of the different rooms.");
        tables.forEach(table -> table.addTo(page));
        List<Trial> pictured =
                trials.stream().filter(trial -> trial.seed() == 1).toList();
        pictured.forEach(trial -> addTurns(page, trial));
        pictured.forEach(trial -> addRooms(page, trial));
        return page.html();
    }

    /** A line of JSON for each agent. */
    String records() {
        StringBuilder lines = new StringBuilder();
        for (Trial trial : trials) {
            trial.byAgent()
                    .forEach((agent, scores) -> lines.append(JsonNodeFactory.instance
                                    .objectNode()
                                    .put("turns", Trial.label(trial.way()))
                                    .put("agent", Trial.label(agent))
                                    .put("seed", trial.seed())
                                    .put("trainingTurns", trial.experiment().trainingTurns())
                                    .put(
                                            "testTurns",
                                            trial.experiment().testTurns().size())
                                    .put("action", scores.errors().action())
                                    .put("goal", scores.errors().goal())
                                    .put("diversity", scores.diversity()))
                            .append('\n'));
        }
        return lines.toString();
    }

    void print(PrintWriter out) {
        tables.forEach(table -> table.print(out));
        out.println(summary);
    }

    /** Test turns at even intervals: none is chosen for its looks. */
    private void addTurns(Page page, Trial trial) {
        page.heading("Next turns: " + Trial.label(trial.way()));
        List<Rehearsal> turns = trial.experiment().testTurns();
        for (int shown = 1; shown <= TURNS_SHOWN; shown++) {
            int index = turns.size() * shown / (TURNS_SHOWN + 2);
            Rehearsal turn = turns.get(index);
            List<Level> row =
                    new ArrayList<>(List.of(level("finished", turn.finished()), level("shown", turn.before())));
            trial.byAgent()
                    .forEach((agent, scores) ->
                            row.add(level(Trial.label(agent), scores.played().get(index))));
            page.add(Gallery.of(game, row, row.size()));
        }
    }

    private void addRooms(Page page, Trial trial) {
        List<Level> row = new ArrayList<>();
        trial.byAgent()
                .forEach((agent, scores) ->
                        row.add(level(Trial.label(agent), scores.rooms().get(0))));
        page.heading("Whole rooms from nothing: " + Trial.label(trial.way())).add(Gallery.of(game, row, row.size()));
    }

    private Level level(String name, Grid room) {
        return Level.of(name, game.name(), room);
    }
}
