package dev.tilewright.internal.cli;

import static java.util.Objects.requireNonNull;

import dev.tilewright.internal.core.game.Metric;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.core.level.Solution;
import dev.tilewright.internal.core.level.Verdict;
import java.io.PrintWriter;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The table that {@code check} prints, a row at a time. */
final class VerdictTable {
    private static final int LONGEST_NAME = 40;

    private final PrintWriter out;
    private final List<String> metrics;
    private final String start;
    private boolean headed;

    VerdictTable(Inputs inputs, PrintWriter out) {
        this.out = out;
        metrics = inputs.game().metrics().stream()
                .filter(Metric::reported)
                .map(Metric::name)
                .toList();
        int longest = inputs.levels().stream()
                .mapToInt(level -> level.name().length())
                .max()
                .orElse(0);
        start = "%-" + Math.max(5, Math.min(LONGEST_NAME, longest)) + "." + LONGEST_NAME + "s  %-7s  %-10s  %-4s";
    }

    void add(Level level) {
        if (!headed) {
            out.println(row(start.formatted("level", "size", "verdict", "goal"), name -> name));
            headed = true;
        }
        Verdict verdict = requireNonNull(level.judgement()).verdict();
        boolean rough = verdict instanceof Verdict.Playable playable
                && !playable.optimal()
                && playable.solution() instanceof Solution.Moves;
        out.println(row(
                        start.formatted(
                                Faults.printable(level.name()),
                                level.grid().size(),
                                verdict.word(),
                                level.meetsGoal() ? "yes" : "no"),
                        name -> String.valueOf(level.metrics().get(name)))
                + (rough ? "  (perhaps not the fewest moves)" : ""));
    }

    private String row(String first, UnaryOperator<String> value) {
        return metrics.stream()
                .map(name -> ("  %" + Math.max(4, name.length()) + "s").formatted(value.apply(name)))
                .collect(Collectors.joining("", first, ""))
                .stripTrailing();
    }
}
