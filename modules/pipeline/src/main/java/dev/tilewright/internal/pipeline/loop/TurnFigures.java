package dev.tilewright.internal.pipeline.loop;

import dev.tilewright.internal.models.Training;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.TreeMap;

/** Sums up what the updates of one turn measured, as one point of a training curve. */
final class TurnFigures {
    private static final String FRAMES = "frames";
    private static final int POINTS_A_DOUBLING = 128;

    private final long began = System.nanoTime();
    private final Map<String, DoubleSummaryStatistics> measured = new TreeMap<>();
    private long step;

    TurnFigures(long step) {
        this.step = step;
    }

    /** A long run stores ever fewer of its turns, so that its curve stays small. */
    static boolean isStored(long turn) {
        return turn % Math.max(1, Long.highestOneBit(turn / POINTS_A_DOUBLING)) == 0;
    }

    void add(Training.Progress progress) {
        if (progress.step() != step) {
            step = progress.step();
            note("loss", progress.loss());
            progress.figures().forEach(this::note);
        }
    }

    /** The mean of each figure, and frames as a rate. Empty if the turn made no update. */
    Map<String, Double> point() {
        Map<String, Double> point = new TreeMap<>();
        measured.forEach((name, values) -> {
            if (name.equals(FRAMES)) {
                point.put("framesPerSecond", values.getSum() * 1e9 / (System.nanoTime() - began));
            } else {
                point.put(name, values.getAverage());
            }
        });
        return point;
    }

    private void note(String name, double value) {
        measured.computeIfAbsent(name, first -> new DoubleSummaryStatistics()).accept(value);
    }
}
