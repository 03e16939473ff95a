package dev.tilewright.internal.formats.report;

import dev.tilewright.internal.core.corpus.Features;
import dev.tilewright.internal.core.corpus.Neighbours;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Level;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The report of a {@code bootstrap} run: whether the model learned, and whether its levels stayed like the seeds. */
public final class BootstrapReport {
    private static final int DISTANCES_A_ROUND = 300;
    private static final int MOST_GALLERIES = 10;

    private final Game game;
    private final List<Level> seeds;
    private final List<RoundCounts> rounds;
    private final Map<Integer, List<Level>> byRound = new TreeMap<>();

    private BootstrapReport(Game game, List<Level> seeds, List<Level> levels, List<RoundCounts> rounds) {
        this.game = game;
        this.seeds = seeds;
        this.rounds = rounds;
        rounds.forEach(round -> byRound.put(round.round(), new ArrayList<>()));
        for (Level level : levels) {
            byRound.computeIfAbsent(level.origin() == null ? 0 : level.origin().round(), round -> new ArrayList<>())
                    .add(level);
        }
    }

    /** The whole page. Seeds and levels are judged; there may be none of either. */
    public static String html(Game game, List<Level> seeds, List<Level> levels, List<RoundCounts> rounds) {
        BootstrapReport report = new BootstrapReport(game, seeds, levels, rounds);
        Page page = new Page(
                levels.size() + " new " + game.name() + (levels.size() == 1 ? " level" : " levels"),
                "Grown from " + (seeds.isEmpty() ? "the game's rules alone" : counted(seeds.size(), "seed")) + " in "
                        + counted(rounds.size(), "round") + ".");
        page.figures(report.headlines(levels));
        page.heading("By round")
                .note(
                        "First-try rates count the model's raw samples, before any repair. The other charts show the accepted levels: the line is the median, and the band runs from the 10th to the 90th percentile.")
                .charts(report.charts(levels));
        report.addTable(page);
        report.addGalleries(page);
        return page.html();
    }

    private List<Page.Figure> headlines(List<Level> levels) {
        List<Page.Figure> figures = new ArrayList<>();
        figures.add(new Page.Figure(
                Long.toString(levels.stream().filter(Level::playable).count()), "proven playable"));
        if (!rounds.isEmpty()) {
            Stream.of(rounds.get(0), rounds.get(rounds.size() - 1))
                    .distinct()
                    .forEach(round -> figures.add(new Page.Figure(
                            Html.percent(share(round, RoundCounts::playableAndNovelFirstTry)),
                            "playable and novel at first try, round " + round.round())));
        }
        long repaired = levels.stream()
                .filter(level -> level.origin() != null && level.origin().repairEdits() > 0)
                .count();
        figures.add(new Page.Figure(Long.toString(repaired), "needed a repair"));
        spread(values(levels, Features::solutionLength))
                .ifPresent(length -> figures.add(new Page.Figure(
                        Html.number(length.value()),
                        "median solution length"
                                + spread(values(seeds, Features::solutionLength))
                                        .map(own -> "; seeds: " + Html.number(own.value()))
                                        .orElse(""))));
        return figures;
    }

    private List<Html> charts(List<Level> levels) {
        List<Html> charts = new ArrayList<>();
        charts.add(chart("At first try", "%")
                .line("playable", rates(RoundCounts::playableFirstTry))
                .line("playable and novel", rates(RoundCounts::playableAndNovelFirstTry))
                .html());
        charts.add(measured("Solution length", Features::solutionLength));
        if (levels.stream().anyMatch(level -> level.metrics().containsKey("pushes"))) {
            charts.add(
                    measured("Pushes", level -> OptionalInt.of(level.metrics().getOrDefault("pushes", 0))));
        }
        charts.add(measured("Walls", level -> OptionalInt.of(walls(level.grid()))));
        charts.add(distances());
        Map<String, int[]> lengths = new LinkedHashMap<>();
        lengths.put("new levels", values(levels, Features::solutionLength));
        lengths.put("seeds", values(seeds, Features::solutionLength));
        charts.add(Histogram.of("Solution length, all rounds", lengths));
        return charts;
    }

    private Html measured(String title, Function<Level, OptionalInt> measure) {
        Map<Integer, int[]> values = new HashMap<>();
        byRound.forEach((round, levels) -> values.put(round, values(levels, measure)));
        return beside(title, values, values(seeds, measure));
    }

    /** Each level is held against the seeds and the levels before it; each seed against the seeds before it. */
    private Html distances() {
        Neighbours known = new Neighbours(game);
        int[] amongSeeds = distances(seeds, known);
        Map<Integer, int[]> values = new HashMap<>();
        byRound.forEach((round, levels) -> values.put(round, distances(levels, known)));
        return beside("Tiles from the nearest known level", values, amongSeeds);
    }

    private static int[] distances(List<Level> levels, Neighbours known) {
        IntStream.Builder distances = IntStream.builder();
        for (int i = 0; i < levels.size(); i++) {
            if (i % (1 + levels.size() / DISTANCES_A_ROUND) == 0) {
                known.distance(levels.get(i).grid()).ifPresent(distances);
            }
            known.add(levels.get(i).grid());
        }
        return distances.build().toArray();
    }

    private Html beside(String title, Map<Integer, int[]> values, int[] ofSeeds) {
        Map<Integer, LineChart.Point> points = new HashMap<>();
        values.forEach((round, own) -> spread(own).ifPresent(point -> points.put(round, point)));
        LineChart chart = chart(title, "").line("new levels", points);
        spread(ofSeeds).ifPresent(point -> chart.reference("seeds' median", point.value()));
        return chart.html();
    }

    private LineChart chart(String title, String unit) {
        return new LineChart(title, "round", List.copyOf(byRound.keySet()), unit);
    }

    private Map<Integer, LineChart.Point> rates(ToIntFunction<RoundCounts> count) {
        Map<Integer, LineChart.Point> rates = new HashMap<>();
        rounds.forEach(round -> rates.put(round.round(), LineChart.Point.at(100 * share(round, count))));
        return rates;
    }

    private void addTable(Page page) {
        page.table(
                List.of(
                        "Round",
                        "Generated",
                        "Playable at first try",
                        "Playable and novel",
                        "Repaired",
                        "Accepted",
                        "Corpus"),
                rounds.stream()
                        .map(round -> List.<Object>of(
                                round.round(),
                                round.generated(),
                                round.playableFirstTry(),
                                round.playableAndNovelFirstTry(),
                                round.repaired(),
                                round.accepted(),
                                round.corpus()))
                        .toList());
    }

    private void addGalleries(Page page) {
        List<Integer> newestFirst = new ArrayList<>(byRound.keySet());
        Collections.reverse(newestFirst);
        for (int round : Gallery.spread(newestFirst, MOST_GALLERIES)) {
            List<Level> levels = byRound.getOrDefault(round, List.of());
            if (!levels.isEmpty()) {
                page.heading("Levels of round " + round).add(Gallery.of(game, levels, 14));
            }
        }
        if (!seeds.isEmpty()) {
            page.heading("Seeds").add(Gallery.of(game, seeds, 28));
        }
    }

    private int walls(Grid grid) {
        return (int) IntStream.range(0, grid.cells())
                .filter(cell -> game.tile(grid.at(cell)).is("solid"))
                .count();
    }

    private static int[] values(List<Level> levels, Function<Level, OptionalInt> measure) {
        return levels.stream()
                .flatMapToInt(level -> measure.apply(level).stream())
                .toArray();
    }

    private static Optional<LineChart.Point> spread(int[] values) {
        int[] sorted = Arrays.stream(values).sorted().toArray();
        int last = sorted.length - 1;
        return last < 0
                ? Optional.empty()
                : Optional.of(new LineChart.Point(
                        (sorted[last / 2] + sorted[(last + 1) / 2]) / 2.0,
                        sorted[last / 10],
                        sorted[last - last / 10]));
    }

    private static double share(RoundCounts round, ToIntFunction<RoundCounts> count) {
        return (double) count.applyAsInt(round) / Math.max(1, round.generated());
    }

    private static String counted(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
