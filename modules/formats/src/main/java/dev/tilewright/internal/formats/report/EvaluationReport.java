package dev.tilewright.internal.formats.report;

import static java.util.Objects.requireNonNull;

import dev.tilewright.internal.core.corpus.Evaluation;
import dev.tilewright.internal.core.corpus.ExpressiveRange;
import dev.tilewright.internal.core.corpus.Features;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.level.Level;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The report of {@code evaluate}: a set of levels beside its reference levels. */
public final class EvaluationReport {
    private static final String OWN = "these levels";
    private static final String REFERENCE = "reference levels";

    private EvaluationReport() {}

    /** The figures in words, for a page or a terminal. */
    public static List<Page.Figure> figures(Evaluation result, boolean hasReference) {
        List<Page.Figure> figures = new ArrayList<>();
        figures.add(new Page.Figure(Integer.toString(result.levels()), "levels"));
        figures.add(share(result.playable(), result, "playable"));
        if (result.unknown() > 0) {
            figures.add(share(result.unknown(), result, "unknown"));
        }
        figures.add(share(result.goal(), result, "meet the goal"));
        figures.add(share(result.distinct(), result, "distinct"));
        if (hasReference) {
            figures.add(share(result.novel(), result, "novel"));
        }
        result.tpkl()
                .ifPresent(value -> figures.add(new Page.Figure(
                        String.format(Locale.ROOT, "%.3f", Math.abs(value)), "tile-pattern KL divergence")));
        result.uniqueSlices().ifPresent(value -> figures.add(new Page.Figure(Html.percent(value), "unique slices")));
        result.foreignPatterns()
                .ifPresent(value -> figures.add(new Page.Figure(Html.percent(value), "foreign 3x3 patterns")));
        return figures;
    }

    /**
     * The whole page, for judged levels.
     *
     * @param axes the two features of the expressive range; if empty, the two that vary most
     */
    public static String html(
            Game game, Evaluation result, List<Level> levels, List<Level> reference, List<String> axes) {
        List<Map<String, Integer>> own =
                levels.stream().map(level -> Features.of(game, level)).toList();
        List<Map<String, Integer>> theirs =
                reference.stream().map(level -> Features.of(game, level)).toList();
        List<Map<String, Integer>> all =
                Stream.concat(own.stream(), theirs.stream()).toList();
        List<String> byVariety = all.get(0).keySet().stream()
                .sorted(Comparator.comparingLong(name -> -variety(all, name)))
                .toList();
        List<String> pair = axes.isEmpty() ? byVariety : axes;
        ExpressiveRange range = ExpressiveRange.covering(all, pair.get(0), pair.get(1));

        Page page = new Page(
                        levels.size() + " " + game.name() + (levels.size() == 1 ? " level" : " levels"),
                        "A level is distinct if it differs in 5 or more tiles from the distinct ones before it"
                                + (reference.isEmpty()
                                        ? "."
                                        : ", and novel if it is that far from every reference level ("
                                                + reference.size() + " here)."))
                .figures(figures(result, !reference.isEmpty()));
        Html map = HeatMap.of("These levels", 0, range, own);
        page.heading("Expressive range")
                .charts(
                        reference.isEmpty()
                                ? List.of(map)
                                : List.of(map, HeatMap.of("Reference levels", 1, range, theirs)));
        page.heading("Metrics")
                .charts(byVariety.stream()
                        .filter(name -> variety(all, name) > 1)
                        .map(name -> histogram(name, own, theirs))
                        .toList());
        List<String> constant = byVariety.stream()
                .filter(name -> variety(all, name) == 1)
                .map(name -> name + " " + all.get(0).get(name))
                .toList();
        if (!constant.isEmpty()) {
            page.note("The same in every level: " + String.join(", ", constant) + ".");
        }
        for (String verdict : List.of("playable", "unplayable", "unknown")) {
            List<Level> group = levels.stream()
                    .filter(level ->
                            requireNonNull(level.judgement()).verdict().word().equals(verdict))
                    .toList();
            if (!group.isEmpty()) {
                page.heading("Verdict: " + verdict).add(Gallery.of(game, group, 56));
            }
        }
        if (!reference.isEmpty()) {
            page.heading("Reference levels").add(Gallery.of(game, reference, 28));
        }
        return page.html();
    }

    private static Html histogram(String name, List<Map<String, Integer>> own, List<Map<String, Integer>> theirs) {
        Map<String, int[]> sets = new LinkedHashMap<>();
        sets.put(OWN, values(own, name).toArray());
        sets.put(REFERENCE, values(theirs, name).toArray());
        return Histogram.of(name, sets);
    }

    private static long variety(List<Map<String, Integer>> levels, String name) {
        return values(levels, name).distinct().count();
    }

    private static IntStream values(List<Map<String, Integer>> levels, String name) {
        return levels.stream().mapToInt(level -> level.getOrDefault(name, 0));
    }

    private static Page.Figure share(int count, Evaluation result, String label) {
        return new Page.Figure(
                Integer.toString(count), label + " (" + Html.percent((double) count / result.levels()) + ")");
    }
}
