package dev.tilewright.internal.models.pcgpt;

import dev.tilewright.internal.core.generate.Generator;
import dev.tilewright.internal.core.generate.Order;
import dev.tilewright.internal.core.level.Editing;
import dev.tilewright.internal.core.search.SearchModel;
import dev.tilewright.internal.models.Checkpoint;
import dev.tilewright.internal.models.Manifest;
import dev.tilewright.internal.models.ModelFile;
import dev.tilewright.internal.models.Schedule;
import dev.tilewright.internal.models.Training;
import dev.tilewright.internal.models.TrainingPlan;
import dev.tilewright.internal.models.nn.Tensor;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Gathers a dataset, and then learns from it offline. {@link #step} plays the teacher here; {@link #receive} takes what
 * rollout workers have played. Either way the dataset is the same, and so is the model.
 */
public final class PcgptTraining implements Training {
    /** The figure that a step has while the dataset is gathered: how many trajectories there are so far. */
    public static final String GATHERED = "trajectories";

    /** One batch's loss is too noisy to show, so the loss is the mean of about so many. */
    private static final int SMOOTHING = 20;

    private final TrainingPlan plan;
    private final PcgptSettings settings;
    private final Dataset dataset;
    private final Schedule schedule;
    private final String device;
    private final Supplier<Learner> newLearner;
    private @Nullable Generator teacher;
    private @Nullable Learner learner;
    private double loss;

    PcgptTraining(TrainingPlan plan, String device, int threads, @Nullable Checkpoint checkpoint) {
        this.plan = plan;
        this.device = device;
        settings = PcgptSettings.of(plan);
        dataset = new Dataset(plan, settings, checkpoint == null ? Map.of() : checkpoint.tensors());
        schedule = new Schedule(plan, settings.steps(), checkpoint);
        newLearner = () -> new Learner(plan, settings, dataset, device, threads, checkpoint);
        loss = checkpoint == null ? 0 : checkpoint.loss();
    }

    /** The numbers of the parts that the teacher has yet to play, in the order that they must be received. */
    public List<Integer> partsWanted() {
        return IntStream.range(dataset.parts(), dataset.teacherParts()).boxed().toList();
    }

    /** What to give {@link Teacher#demonstrate} for a part. */
    public Order order(int part) {
        return new Syllabus(plan, settings).order(part);
    }

    /** Takes the first of the parts that are wanted. */
    public Progress receive(List<Editing> part) {
        dataset.add(part);
        return gathering();
    }

    /** How far the run has come while its dataset is not whole. */
    public Progress gathering() {
        return new Progress(
                0, 0, 0, Map.of(GATHERED, (double) dataset.demonstrations().size()));
    }

    @Override
    public boolean done() {
        return schedule.done();
    }

    @Override
    public Progress step() {
        if (dataset.parts() < dataset.teacherParts()) {
            return receive(Teacher.demonstrate(teacher(), order(dataset.parts())));
        }
        if (!dataset.whole()) {
            dataset.vary();
            return gathering();
        }
        Learner ready = learner();
        long began = System.nanoTime();
        double latest = ready.update(settings.rate(schedule.fraction()), plan.random(schedule.step()));
        loss += (latest - loss) / Math.min(SMOOTHING, schedule.step() + 1);
        schedule.advance(Duration.ofNanos(System.nanoTime() - began));
        return new Progress(schedule.step(), schedule.fraction(), loss);
    }

    @Override
    public List<Editing> collected() {
        return plan.dataset().isEmpty()
                ? dataset.demonstrations().stream()
                        .map(Demonstration::trajectory)
                        .toList()
                : List.of();
    }

    @Override
    public byte[] checkpoint() {
        Map<String, Tensor> tensors = new TreeMap<>(dataset.state());
        if (schedule.step() > 0) {
            tensors.putAll(learner().state());
        }
        return new Checkpoint(schedule.step(), schedule.spent(), loss, tensors).bytes(plan);
    }

    @Override
    public byte[] model() {
        Map<String, Number> figures = Map.of(
                "steps",
                schedule.step(),
                "seed",
                plan.seed(),
                GATHERED,
                dataset.demonstrations().size(),
                "loss",
                (float) loss);
        Manifest manifest = Manifest.of(
                plan,
                List.of(settings.design().size()),
                figures,
                settings,
                learner().scores());
        return ModelFile.write(manifest, learner().weights());
    }

    @Override
    public void close() {
        if (teacher != null) {
            teacher.close();
        }
        if (learner != null) {
            learner.close();
        }
    }

    private Generator teacher() {
        if (teacher == null) {
            ModelFile file = plan.parent();
            teacher = (file == null ? new SearchModel(plan.game()) : file.model(plan.game())).open(device);
        }
        return teacher;
    }

    private Learner learner() {
        if (learner == null) {
            learner = newLearner.get();
        }
        return learner;
    }
}
