package dev.tilewright.internal.models;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.models.lm.LmMethod;
import dev.tilewright.internal.models.nn.Engine;
import dev.tilewright.internal.models.partner.PartnerMethod;
import dev.tilewright.internal.models.pcgpt.PcgptMethod;
import dev.tilewright.internal.models.pcgrl.PcgrlMethod;
import dev.tilewright.internal.models.toad.ToadMethod;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The registry of learned methods, and the way in to training. */
public final class Methods {
    private static final List<Method> ALL =
            List.of(new LmMethod(), new PcgrlMethod(), new PcgptMethod(), new PartnerMethod(), new ToadMethod());

    private Methods() {}

    public static List<String> names() {
        return ALL.stream().map(Method::name).toList();
    }

    /** Throws {@link BadInput} if there is no such method. */
    public static void checkName(String method) {
        named(method);
    }

    /** Why the method cannot learn from a level, as words that follow the level's name. */
    public static Optional<String> refusal(String method, Grid grid) {
        return named(method).refusal(grid);
    }

    /** See {@link Method#learnsStyleOnly}. */
    public static boolean learnsStyleOnly(String method) {
        return named(method).learnsStyleOnly();
    }

    /** Throws {@link BadInput} if the plan cannot be carried out. Does not start the engine. */
    public static void check(TrainingPlan plan) {
        Method method = named(plan.method());
        if (!List.of(TrainingPlan.QUICK, TrainingPlan.PAPER).contains(plan.preset())) {
            throw new BadInput("There is no preset \"" + plan.preset() + "\". Choose quick or paper.");
        }
        if (plan.steps() != null && plan.steps() < 1) {
            throw new BadInput("--steps must be 1 or more, not " + plan.steps() + ".");
        }
        if (plan.time() != null && plan.time().compareTo(Duration.ZERO) <= 0) {
            throw new BadInput("--minutes must be more than 0.");
        }
        if (plan.representation() != null && !method.name().equals(PcgrlMethod.NAME)) {
            throw new BadInput("Only pcgrl has a representation. Leave it out for " + method.name() + ".");
        }
        if (plan.parent() != null && !method.transfers()) {
            plan.parent().model(plan.game());
        }
        method.check(plan);
    }

    /** Trains on one core. A checkpoint that is damaged or from another plan is passed over. */
    public static Training train(TrainingPlan plan, String device, byte @Nullable [] checkpoint) {
        return train(
                plan,
                device,
                1,
                checkpoint == null ? null : Checkpoint.read(checkpoint, plan).orElse(null));
    }

    public static Training train(TrainingPlan plan, String device, int threads, @Nullable Checkpoint checkpoint) {
        check(plan);
        return named(plan.method()).train(plan, device, threads, checkpoint);
    }

    /** Starts the engine, which takes a second or more, so that the first model need not wait for it. Throws if the device is not there. */
    public static void warmUp(String device) {
        Engine.memory(device).close();
    }

    static Method named(String name) {
        return ALL.stream()
                .filter(method -> method.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInput(
                        "There is no method \"" + name + "\". Choose from: " + String.join(", ", names()) + "."));
    }
}
