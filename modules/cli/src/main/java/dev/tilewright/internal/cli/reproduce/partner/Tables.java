package dev.tilewright.internal.cli.reproduce.partner;

import dev.tilewright.internal.cli.reproduce.Spread;
import dev.tilewright.internal.models.partner.Agent;
import dev.tilewright.internal.models.partner.Errors;
import dev.tilewright.internal.models.partner.Scores;
import dev.tilewright.internal.models.partner.Way;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Our figures as the paper's tables, with the paper's in brackets. */
record Tables(List<Trial> trials) {
    private static final List<PaperTable> OF_ERRORS = List.of(PaperTable.ACTION, PaperTable.GOAL);

    List<Table> all() {
        return List.of(
                beside(
                        PaperTable.ACTION,
                        "The cells in which the room after the agent's turn differs from the room after the true turn. Lower is better.",
                        trial -> trial.experiment().idle().action()),
                beside(
                        PaperTable.GOAL,
                        "The cells that are wrong or still undecided after the agent's turn. Lower is better.",
                        trial -> trial.experiment().idle().goal()),
                beside(
                        PaperTable.DIVERSITY,
                        "The cells in which two of 100 rooms differ, each built from an empty room. Noise scores highest.",
                        trial -> 0),
                atOneThreshold(),
                transfer());
    }

    String summary() {
        long reached = OF_ERRORS.stream()
                .flatMap(table -> Way.PAPER.stream().filter(way -> lowest(table, way) <= table.lowest(way)))
                .count();
        return "Our best agent is at or below the paper's best in " + reached + " of the 6 action and goal rows.";
    }

    private Table beside(PaperTable table, String note, ToDoubleFunction<Trial> idle) {
        return byAgent(
                table.name() + " (the paper's in brackets)",
                note,
                (way, agent) ->
                        spread(way, agent, table.ours()).toString(2) + " (" + rounded(table.figure(way, agent)) + ")",
                way -> rounded(Spread.of(of(way), idle).mean()));
    }

    private Table atOneThreshold() {
        return byAgent(
                "Action / goal at one threshold",
                "Above, each measure has a threshold of its own. Here one is fitted for their sum, as it is for whole rooms and for the pictures.",
                (way, agent) -> both(of(way), trial -> trial.scores(agent).atOneThreshold()),
                way -> both(of(way), trial -> trial.experiment().idle()));
    }

    private Table transfer() {
        List<List<String>> rows = new ArrayList<>();
        for (Way way : Way.PAPER) {
            List<String> row = new ArrayList<>(List.of(Trial.label(way)));
            for (PaperTable table : OF_ERRORS) {
                ToDoubleFunction<Trial> gap = trial -> table.ours().applyAsDouble(trial.scores(Agent.TRANSFER))
                        - table.ours().applyAsDouble(trial.scores(Agent.SCRATCH));
                row.add(Spread.of(of(way), gap).toString(2));
            }
            rows.add(row);
        }
        return new Table(
                "Transfer less scratch",
                "Seed by seed, on the same turns. Below zero, transfer helped. The paper's source network is not public: ours learned from turns made from platformer levels, and from no designer.",
                List.of("Turns", "Action", "Goal"),
                rows);
    }

    private static Table byAgent(
            String title, String note, BiFunction<Way, Agent, String> cell, Function<Way, String> idle) {
        List<List<String>> rows = new ArrayList<>();
        for (Way way : Way.PAPER) {
            List<String> row = new ArrayList<>(List.of(Trial.label(way)));
            Stream.of(Agent.values()).forEach(agent -> row.add(cell.apply(way, agent)));
            row.add(idle.apply(way));
            rows.add(row);
        }
        return new Table(title, note, List.of("Turns", "Transfer", "Scratch", "Supervised", "Adds nothing"), rows);
    }

    private double lowest(PaperTable table, Way way) {
        return Stream.of(Agent.values())
                .mapToDouble(agent -> spread(way, agent, table.ours()).mean())
                .min()
                .orElseThrow();
    }

    private Spread spread(Way way, Agent agent, ToDoubleFunction<Scores> figure) {
        return Spread.of(of(way), trial -> figure.applyAsDouble(trial.scores(agent)));
    }

    private List<Trial> of(Way way) {
        return trials.stream().filter(trial -> trial.way() == way).toList();
    }

    private static String both(List<Trial> trials, Function<Trial, Errors> errors) {
        return rounded(Spread.of(trials, trial -> errors.apply(trial).action()).mean()) + " / "
                + rounded(Spread.of(trials, trial -> errors.apply(trial).goal()).mean());
    }

    private static String rounded(double figure) {
        return String.format(Locale.ROOT, "%.2f", figure);
    }
}
