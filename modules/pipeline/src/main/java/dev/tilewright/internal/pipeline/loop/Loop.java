package dev.tilewright.internal.pipeline.loop;

import org.jspecify.annotations.Nullable;

/**
 * Where a bootstrap stands, and the pure function that moves it on. A round trains, then generates until review has
 * enough. One more training follows the last round, so that the final model knows all that was accepted.
 *
 * @param model the hash of the newest model, or null while there is none
 */
record Loop(int round, Phase phase, @Nullable String model) {
    enum Phase {
        TRAINING,
        GENERATING,
        DONE
    }

    sealed interface Event {
        /** The job was asked for again, perhaps with more rounds. */
        record Resumed() implements Event {}

        record Trained(int round, String model) implements Event {}

        /** {@code corpus} tells whether there is anything to train on. */
        record RoundEnded(int round, boolean corpus) implements Event {}
    }

    static Loop first(@Nullable String model, boolean generatesFirst) {
        return new Loop(1, generatesFirst ? Phase.GENERATING : Phase.TRAINING, model);
    }

    /** The next state, whose phase is the command to carry out. An event that is late or repeated changes nothing. */
    Loop after(Event event, int rounds) {
        if (event instanceof Event.Trained trained && phase == Phase.TRAINING && trained.round() == round) {
            return generate(round, trained.model(), rounds);
        }
        if (event instanceof Event.RoundEnded ended && phase == Phase.GENERATING && ended.round() == round) {
            return ended.corpus() ? new Loop(round + 1, Phase.TRAINING, model) : generate(round + 1, model, rounds);
        }
        if (event instanceof Event.Resumed && phase == Phase.DONE) {
            return generate(round, model, rounds);
        }
        return this;
    }

    private static Loop generate(int round, @Nullable String model, int rounds) {
        return new Loop(round, round <= rounds ? Phase.GENERATING : Phase.DONE, model);
    }
}
