package dev.tilewright.internal.models;

import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How far a training run has come, by steps or by the time that its steps took, whichever is further. */
public final class Schedule {
    private final long steps;
    private final double seconds;
    private long step;
    private Duration spent;

    /** {@code usualSteps} holds where the plan gives neither steps nor time. */
    public Schedule(TrainingPlan plan, long usualSteps, @Nullable Checkpoint from) {
        Duration time = plan.time();
        steps = Objects.requireNonNullElse(plan.steps(), time == null ? usualSteps : Long.MAX_VALUE);
        seconds = time == null ? Double.POSITIVE_INFINITY : seconds(time);
        step = from == null ? 0 : from.step();
        spent = from == null ? Duration.ZERO : from.spent();
    }

    /** Counts a step. Time between steps is not counted, since other runs take their turns then. */
    public void advance(Duration taken) {
        step++;
        spent = spent.plus(taken);
    }

    public long step() {
        return step;
    }

    public Duration spent() {
        return spent;
    }

    /** From 0 to 1. */
    public double fraction() {
        return Math.min(1, Math.max((double) step / steps, seconds(spent) / seconds));
    }

    public boolean done() {
        return fraction() >= 1;
    }

    private static double seconds(Duration time) {
        return time.toSeconds() + time.toNanosPart() / 1e9;
    }
}
