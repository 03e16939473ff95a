package dev.tilewright.internal.pipeline.loop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.internal.pipeline.loop.Loop.Event;
import dev.tilewright.internal.pipeline.loop.Loop.Phase;
import java.util.List;
import org.junit.jupiter.api.Test;

class LoopTest {
    @Test
    void aLastTrainingFollowsTheLastRound() {
        Loop generating = Loop.first(null, false).after(new Event.Trained(1, "a"), 1);
        Loop training = generating.after(new Event.RoundEnded(1, true), 1);

        assertThat(generating).isEqualTo(new Loop(1, Phase.GENERATING, "a"));
        assertThat(training).isEqualTo(new Loop(2, Phase.TRAINING, "a"));
        assertThat(training.after(new Event.Trained(2, "b"), 1)).isEqualTo(new Loop(2, Phase.DONE, "b"));
    }

    @Test
    void lateAndRepeatedEventsChangeNothing() {
        Loop loop = new Loop(3, Phase.GENERATING, "c");

        assertThat(List.of(new Event.Trained(3, "other"), new Event.RoundEnded(2, true), new Event.Resumed()))
                .allMatch(event -> loop.after(event, 8).equals(loop));
    }

    @Test
    void aFinishedLoopGoesOnOnlyWithMoreRounds() {
        Loop done = new Loop(4, Phase.DONE, "d");

        assertThat(done.after(new Event.Resumed(), 3)).isEqualTo(done);
        assertThat(done.after(new Event.Resumed(), 5)).isEqualTo(new Loop(4, Phase.GENERATING, "d"));
    }

    @Test
    void withNothingAcceptedYetItGeneratesAgain() {
        assertThat(Loop.first(null, true).after(new Event.RoundEnded(1, false), 8))
                .isEqualTo(new Loop(2, Phase.GENERATING, null));
    }
}
