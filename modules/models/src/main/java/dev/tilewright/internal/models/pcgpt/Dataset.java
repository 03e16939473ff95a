package dev.tilewright.internal.models.pcgpt;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Editing;
import dev.tilewright.internal.core.solve.Mend;
import dev.tilewright.internal.models.TrainingPlan;
import dev.tilewright.internal.models.nn.Tensor;
import dev.tilewright.internal.models.pcgrl.Problem;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The trajectories of a run, gathered in parts: the teacher's or those of a file, and then their variations. */
final class Dataset {
    private static final String TENSOR = "dataset";
    private static final int TRIES_A_PART = 2500;

    /** Variations end when the dataset is so many times the size that a teacher is asked for. */
    private static final int GROWTH = 4;

    private final TrainingPlan plan;
    private final PcgptSettings settings;
    private final Replay replay;
    private final int teacherParts;
    private final List<Demonstration> demonstrations = new ArrayList<>();
    private int parts;

    /** How many came from the teacher or the file. The rest are variations. */
    private int taught;

    private @Nullable Variations variations;
    private @Nullable Tensor packed;

    Dataset(TrainingPlan plan, PcgptSettings settings, Map<String, Tensor> saved) {
        this.plan = plan;
        this.settings = settings;
        replay = new Replay(new Problem(plan.game()), settings.design().size());
        teacherParts = plan.dataset().isEmpty() ? new Syllabus(plan, settings).parts() : 0;
        Tensor tensor = saved.get(TENSOR);
        if (tensor == null) {
            label(plan.dataset());
        } else {
            unpack(FloatBuffer.wrap(tensor.values()));
        }
    }

    /** The number of the next part. */
    int parts() {
        return parts;
    }

    /** The first so many parts are the teacher's. */
    int teacherParts() {
        return teacherParts;
    }

    /** A file with more than a teacher is asked for has its variations already, or needs none. */
    boolean whole() {
        return parts >= teacherParts
                && (plan.dataset().size() > settings.trajectories()
                        || demonstrations.size() >= GROWTH * settings.trajectories()
                        || (parts - teacherParts) * TRIES_A_PART >= settings.variations());
    }

    List<Demonstration> demonstrations() {
        return Collections.unmodifiableList(demonstrations);
    }

    /** Takes the teacher's next part. */
    void add(List<Editing> trajectories) {
        parts++;
        label(trajectories);
    }

    /** Makes the next part after the teacher's. */
    void vary() {
        if (variations == null) {
            variations = new Variations(plan.game(), replay, demonstrations, taught);
        }
        demonstrations.addAll(variations.breed(TRIES_A_PART, plan.random(-1L - parts)));
        parts++;
        packed = null;
    }

    /** All of it as one row of whole numbers, for a checkpoint. It has the labels, so resuming needs no solver. */
    Map<String, Tensor> state() {
        if (packed == null) {
            IntStream.Builder numbers = IntStream.builder().add(parts).add(taught);
            for (Demonstration demonstration : demonstrations) {
                Editing trajectory = demonstration.trajectory();
                IntStream.range(0, trajectory.start().cells())
                        .map(trajectory.start()::at)
                        .forEach(numbers);
                demonstration.metrics().forEach(numbers::add);
                numbers.add(trajectory.edits().size());
                trajectory.edits().forEach(edit -> numbers.add(edit.cell()).add(edit.symbol()));
            }
            int[] whole = numbers.build().toArray();
            float[] values = new float[whole.length];
            IntStream.range(0, whole.length).forEach(i -> values[i] = whole[i]);
            packed = new Tensor(List.of(values.length), values);
        }
        return Map.of(TENSOR, packed);
    }

    private void unpack(FloatBuffer numbers) {
        Returns returns = new Returns(plan.game());
        Design design = settings.design();
        parts = (int) numbers.get();
        taught = (int) numbers.get();
        while (numbers.hasRemaining()) {
            char[] start = new char[design.cells()];
            IntStream.range(0, start.length).forEach(cell -> start[cell] = (char) numbers.get());
            List<Integer> metrics = plan.game().metrics().stream()
                    .map(metric -> (int) numbers.get())
                    .toList();
            List<Mend.Edit> edits = IntStream.range(0, (int) numbers.get())
                    .mapToObj(i -> new Mend.Edit((int) numbers.get(), (char) numbers.get()))
                    .toList();
            Editing trajectory = new Editing(Grid.of(design.size().width(), start), edits);
            demonstrations.add(new Demonstration(trajectory, trajectory.end(), metrics, returns.score(metrics)));
        }
    }

    private void label(List<Editing> trajectories) {
        trajectories.forEach(trajectory -> replay.labelled(trajectory).ifPresent(demonstrations::add));
        taught = demonstrations.size();
        packed = null;
        if (parts >= teacherParts && demonstrations.isEmpty()) {
            throw new BadInput(
                    teacherParts == 0
                            ? "No trajectory of the dataset ends in a playable "
                                    + plan.game().name() + " level. Collect it again under the game's present rules."
                            : "The teacher turned no random map into a "
                                    + plan.game().name()
                                    + " level that meets the goal. Train one with `tilewright train pcgrl`, and name it"
                                    + " with --model.");
        }
    }
}
