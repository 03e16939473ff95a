package dev.tilewright.internal.cli.reproduce.toad;

import dev.tilewright.internal.core.corpus.Patterns;
import dev.tilewright.internal.core.corpus.Slices;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.solve.Budget;
import dev.tilewright.internal.core.solve.Judge;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * How some raw samples compare with the level that they imitate. Random splices of a level pass the paper's two measures,
 * the first two here, so the others always stand beside them.
 *
 * @param copied the share of 8-column runs that the level has too
 * @param forbidden forbidden patterns, such as half a pipe, in a sample
 */
record Scores(double tpkl, double unique, double foreign, double copied, double playable, double forbidden) {
    static final List<String> HEADINGS =
            List.of("TPKL", "Unique slices", "Foreign 3x3", "Copied runs", "Playable", "Forbidden");

    /** Solving costs more than the rest, so only so many samples are solved. */
    static final int SOLVED = 200;

    static Scores of(Game game, Grid original, List<Grid> samples) {
        Judge judge = new Judge(game);
        List<Grid> solved = samples.subList(0, Math.min(SOLVED, samples.size()));
        return new Scores(
                Patterns.tpkl(List.of(original), samples).orElseThrow(),
                Slices.uniqueShare(samples).orElseThrow(),
                Patterns.foreignShare(List.of(original), samples).orElseThrow(),
                Slices.copiedShare(original, samples).orElseThrow(),
                mean(solved, sample -> judge.judge(sample, Budget.GENERATION).playable() ? 1 : 0),
                mean(solved, sample -> game.forbiddenIn(sample).size()));
    }

    static Scores mean(List<Scores> all) {
        return new Scores(
                mean(all, Scores::tpkl),
                mean(all, Scores::unique),
                mean(all, Scores::foreign),
                mean(all, Scores::copied),
                mean(all, Scores::playable),
                mean(all, Scores::forbidden));
    }

    static <T> double mean(List<T> items, ToDoubleFunction<T> figure) {
        return items.stream().mapToDouble(figure).average().orElseThrow();
    }

    /** A table's row: its name, then the figures under {@link #HEADINGS}. */
    List<String> row(String name) {
        String figures = String.format(
                Locale.ROOT,
                "%.3f %.1f%% %.1f%% %.1f%% %.0f%% %.1f",
                tpkl,
                100 * unique,
                100 * foreign,
                100 * copied,
                100 * playable,
                forbidden);
        return Stream.concat(Stream.of(name), Stream.of(figures.split(" "))).toList();
    }
}
