package dev.tilewright.internal.models;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.generate.Model;
import dev.tilewright.internal.core.grid.Grid;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A way to learn a generator. Only {@link #train} and {@link Model#open} may start the engine. */
public interface Method {
    /** The name in {@code train NAME} and in manifests. */
    String name();

    /**
     * Tells whether it learns only how levels look. Such a method can learn from a level that cannot be played, and its
     * levels are not held to the examples' counts and lengths.
     */
    default boolean learnsStyleOnly() {
        return false;
    }

    /** Tells whether training may start from another game's model. */
    default boolean transfers() {
        return false;
    }

    /** Why a level cannot be learned, as words that follow its name: "is 40x30, and ...". */
    Optional<String> refusal(Grid grid);

    /** Throws {@link BadInput} if the plan cannot be carried out. */
    void check(TrainingPlan plan);

    /** Starts a checked plan, or carries it on. Each step may use so many cores. */
    Training train(TrainingPlan plan, String device, int threads, @Nullable Checkpoint checkpoint);

    /** Describes a stored model, and throws if its settings and weights do not fit each other. */
    Model model(ModelFile file, Game game);
}
