package dev.tilewright.internal.cli;

import dev.tilewright.internal.core.OutsideFailure;
import dev.tilewright.internal.core.level.Editing;
import dev.tilewright.internal.formats.WholeFile;
import dev.tilewright.internal.models.Checkpoint;
import dev.tilewright.internal.models.Methods;
import dev.tilewright.internal.models.Training;
import dev.tilewright.internal.models.TrainingPlan;
import dev.tilewright.internal.models.pcgpt.PcgptTraining;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Drives a training run to its end, with a checkpoint beside the model's file from which it can be resumed. */
public final class TrainingRun {
    private static final Duration CHECKPOINT_EVERY = Duration.ofSeconds(5);

    private final TrainingPlan plan;
    private final Path out;
    private final Path checkpointFile;
    private final PrintWriter err;

    public TrainingRun(TrainingPlan plan, Path out, PrintWriter err) {
        this.plan = plan;
        this.out = out;
        this.err = err;
        checkpointFile = out.resolveSibling(out.getFileName() + ".checkpoint");
    }

    public void finish(String device, int threads) {
        finish(Methods::train, device, threads);
    }

    public void finish(Training.Starter starter, String device, int threads) {
        try {
            Checkpoint checkpoint = earlier();
            try (Training training = starter.start(plan, device, threads, checkpoint)) {
                stepToEnd(training);
                keep(training.collected());
                WholeFile.write(out, training.model());
            }
            Files.deleteIfExists(checkpointFile);
        } catch (IOException failure) {
            throw new OutsideFailure(
                    "Cannot use the checkpoint " + checkpointFile + ". Remove it, or choose another --out.", failure);
        }
    }

    private void keep(List<Editing> dataset) {
        if (!dataset.isEmpty()) {
            Datasets.write(Datasets.beside(out), plan.game(), dataset);
            err.printf("Wrote its %,d trajectories to %s.%n", dataset.size(), Datasets.beside(out));
        }
    }

    private @Nullable Checkpoint earlier() throws IOException {
        if (!Files.exists(checkpointFile)) {
            return null;
        }
        Optional<Checkpoint> checkpoint = Checkpoint.read(Files.readAllBytes(checkpointFile), plan);
        err.println(checkpoint
                .map(found -> "Resuming from step " + found.step() + ".")
                .orElse(checkpointFile + " is damaged, or is from other levels or options. Starting afresh."));
        return checkpoint.orElse(null);
    }

    /** An agent's loss says little, so how often it reaches the goal stands in its place. */
    private static String note(Training.Progress progress) {
        Double gathered = progress.figures().get(PcgptTraining.GATHERED);
        if (gathered != null) {
            return String.format(Locale.ROOT, "%,.0f trajectories collected", gathered);
        }
        Double goal = progress.figures().get("goal");
        return goal == null
                ? String.format(Locale.ROOT, "loss %.3f", progress.loss())
                : String.format(
                        Locale.ROOT,
                        "goal %.0f%%, reward %.1f",
                        100 * goal,
                        progress.figures().get("reward"));
    }

    private void stepToEnd(Training training) {
        try (ProgressLine line = new ProgressLine(err, "steps")) {
            long savedAt = System.nanoTime();
            for (boolean first = true; !training.done(); first = false) {
                Training.Progress progress = training.step();
                if (first || progress.step() == 0) {
                    line.resumeAt(progress.step(), progress.fraction());
                }
                line.update(progress.step(), progress.fraction(), note(progress));
                if (System.nanoTime() - savedAt > CHECKPOINT_EVERY.toNanos()) {
                    WholeFile.write(checkpointFile, training.checkpoint());
                    savedAt = System.nanoTime();
                }
            }
        }
    }
}
