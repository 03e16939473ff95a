package dev.tilewright.internal.pipeline;

import dev.tilewright.internal.events.Bus;
import dev.tilewright.internal.events.Topics;
import dev.tilewright.internal.pipeline.rollout.Player;
import io.vertx.core.Future;

/** One worker that plays episodes with a PCGRL run's newest policy, or a PCGPT run's teacher. It keeps nothing, so it may join or die at any time. */
final class RolloutVerticle extends Role {
    private final Player player;

    RolloutVerticle(Bus bus, String device) {
        super("rollout", bus);
        player = new Player(device);
    }

    @Override
    public Future<?> start() {
        listen(Topics.POLICIES, player::hear);
        return work(
                Topics.ROLLOUT_REQUESTS,
                request -> player.play(request).ifPresent(rollout -> bus.send(Topics.ROLLOUTS, rollout)));
    }
}
