package dev.tilewright.internal.models;

import dev.tilewright.internal.core.level.Editing;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A training run that its caller drives step by step, so that several runs can take turns. */
public interface Training extends AutoCloseable {
    /**
     * How far a run has come.
     *
     * @param fraction from 0 to 1, by steps or by time
     * @param figures what else the method measured in this step, by name
     */
    record Progress(long step, double fraction, double loss, Map<String, Double> figures) {
        public Progress {
            figures = Collections.unmodifiableMap(new TreeMap<>(figures));
        }

        public Progress(long step, double fraction, double loss) {
            this(step, fraction, loss, Map.of());
        }
    }

    /** Starts a checked plan, or carries it on, as {@link Methods#train} does. */
    interface Starter {
        Training start(TrainingPlan plan, String device, int threads, @Nullable Checkpoint checkpoint);
    }

    boolean done();

    /** Makes one update, in well under a second. Fails if the loss is not a number. */
    Progress step();

    /** All that is needed to carry on from here in another process. */
    byte[] checkpoint();

    /** The trajectories that the run gathered for itself, which another run can be given. Most methods gather none. */
    default List<Editing> collected() {
        return List.of();
    }

    /** The model as it stands, as the bytes of a {@code .twm} file. */
    byte[] model();

    @Override
    void close();
}
