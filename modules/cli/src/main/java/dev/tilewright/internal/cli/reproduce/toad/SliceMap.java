package dev.tilewright.internal.cli.reproduce.toad;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.formats.report.Html;
import dev.tilewright.internal.models.toad.SliceClassifier;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import smile.manifold.UMAP;
import smile.math.MathEx;

/**
 * The paper's figure 6: slices of the levels and of their generators' samples, placed by a classifier and projected by UMAP.
 *
 * @param originals the share of the levels' own slices that the classifier gives to their level
 * @param generated the same for the samples' slices
 * @param points none where UMAP's native libraries are missing
 */
record SliceMap(double originals, double generated, List<Point> points) {
    record Point(int level, boolean generated, double x, double y) {}

    private static final int SLICES_A_LEVEL = 30;
    private static final int STEPS_A_LEVEL = 30;
    private static final int NEIGHBOURS = 15;
    private static final int SIDE = 320;

    static SliceMap of(Game game, List<LevelTrial> trials, String device) {
        SplittableRandom random = new SplittableRandom(2);
        int each = SLICES_A_LEVEL * trials.size();
        List<Grid> slices = IntStream.range(0, 2 * each)
                .mapToObj(i -> {
                    LevelTrial trial = trials.get(i % trials.size());
                    return SliceClassifier.slice(
                            i < each
                                    ? trial.original()
                                    : trial.samples()
                                            .get(random.nextInt(trial.samples().size())),
                            random);
                })
                .toList();
        List<SliceClassifier.Reading> readings;
        try (SliceClassifier classifier = new SliceClassifier(
                game, trials.stream().map(LevelTrial::original).toList(), STEPS_A_LEVEL * trials.size(), device)) {
            readings = classifier.read(slices);
        }
        List<Integer> right = IntStream.range(0, 2 * each)
                .mapToObj(i -> readings.get(i).level() == i % trials.size() ? 1 : 0)
                .toList();
        // A little noise, as in the paper, since many slices are the same.
        double[][] places = project(readings.stream()
                .map(reading -> reading.embedding().stream()
                        .mapToDouble(value -> value + random.nextGaussian(0, 0.01))
                        .toArray())
                .toArray(double[][]::new));
        return new SliceMap(
                Scores.mean(right.subList(0, each), hit -> hit),
                Scores.mean(right.subList(each, 2 * each), hit -> hit),
                IntStream.range(0, places.length)
                        .mapToObj(i -> new Point(i % trials.size(), i >= each, places[i][0], places[i][1]))
                        .toList());
    }

    /** One of the two sets of slices, with each level's name at the middle of its own. */
    Html picture(boolean ofSamples, List<String> names) {
        ToDoubleFunction<Point> across = scaled(Point::x);
        ToDoubleFunction<Point> down = scaled(Point::y);
        List<Html> dots = new ArrayList<>();
        List<Html> labels = new ArrayList<>();
        for (int level = 0; level < names.size(); level++) {
            int wanted = level;
            List<Point> own = points.stream()
                    .filter(point -> point.level() == wanted && point.generated() == ofSamples)
                    .toList();
            String colour = "color:hsl(" + (level * 137 % 360) + " 65% 50%)";
            own.forEach(point -> dots.add(Html.of(
                    "<circle cx=\"{}\" cy=\"{}\" r=\"2\" style=\"{}\"><title>{}</title></circle>",
                    across.applyAsDouble(point),
                    down.applyAsDouble(point),
                    colour,
                    names.get(wanted))));
            labels.add(Html.of(
                    "<text x=\"{}\" y=\"{}\" text-anchor=\"middle\" style=\"font-size:8px;fill:var(--ink)\">{}</text>",
                    median(own, across),
                    median(own, down),
                    names.get(level)));
        }
        return Html.of(
                "<figure><figcaption>{}</figcaption><svg viewBox=\"0 0 {} {}\" role=\"img\">{}{}</svg></figure>",
                ofSamples ? "Generated slices" : "Original slices",
                SIDE,
                SIDE,
                Html.join(dots),
                Html.join(labels));
    }

    /** The library maps only the largest group of neighbours, so the neighbourhood grows until that holds every slice. */
    private static double[][] project(double[][] embeddings) {
        try {
            MathEx.setSeed(1);
            for (int neighbours = NEIGHBOURS; ; neighbours = Math.min(2 * neighbours, embeddings.length - 1)) {
                UMAP map = UMAP.of(embeddings, neighbours, 2, 200, 1, 0.5, 1, 5, 1);
                if (map.index.length == embeddings.length) {
                    double[][] places = new double[embeddings.length][];
                    IntStream.range(0, places.length).forEach(i -> places[map.index[i]] = map.coordinates[i]);
                    return places;
                }
            }
        } catch (LinkageError noNativeLibrary) {
            return new double[0][];
        }
    }

    private ToDoubleFunction<Point> scaled(ToDoubleFunction<Point> axis) {
        DoubleSummaryStatistics range = points.stream().mapToDouble(axis).summaryStatistics();
        return point ->
                SIDE * (0.06 + 0.88 * (axis.applyAsDouble(point) - range.getMin()) / (range.getMax() - range.getMin()));
    }

    private static double median(List<Point> points, ToDoubleFunction<Point> axis) {
        return points.stream().mapToDouble(axis).sorted().toArray()[points.size() / 2];
    }
}
