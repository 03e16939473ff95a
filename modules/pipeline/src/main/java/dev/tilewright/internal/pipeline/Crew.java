package dev.tilewright.internal.pipeline;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/**
 * The roles that one process plays.
 *
 * @param workers how many of each role that works on slices or episodes
 */
public record Crew(Set<Name> roles, int workers, String device) {
    private static final int MOST_WORKERS = 4;

    /** On a GPU a worker mostly waits, and the more that wait, the larger the batch. */
    private static final int GPU_WORKERS = 8;

    public enum Name {
        API,
        PLANNER,
        GENERATOR,
        SOLVER,
        REPAIRER,
        CURATOR,
        REVIEW,
        BOOTSTRAP,
        TRAINER,
        ROLLOUT,
        EVALUATOR;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Every role, on the CPU. */
    public static Crew whole() {
        return new Crew(EnumSet.allOf(Name.class), usualWorkers("cpu"), "cpu");
    }

    public static int usualWorkers(String device) {
        return device.equals("cpu")
                ? Math.min(MOST_WORKERS, Runtime.getRuntime().availableProcessors())
                : GPU_WORKERS;
    }

    public boolean has(Name role) {
        return roles.contains(role);
    }

    public boolean isWhole() {
        return roles.size() == Name.values().length;
    }

    public boolean onGpu() {
        return !device.equals("cpu");
    }

    public boolean runsNetworks() {
        return has(Name.GENERATOR) || has(Name.TRAINER) || has(Name.ROLLOUT);
    }

    /** Tells whether it changes the database, and so has events in the outbox to send. */
    boolean writes() {
        return !EnumSet.of(Name.GENERATOR, Name.SOLVER, Name.REPAIRER, Name.ROLLOUT)
                .containsAll(roles);
    }
}
