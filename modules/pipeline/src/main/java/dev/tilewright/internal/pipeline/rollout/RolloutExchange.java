package dev.tilewright.internal.pipeline.rollout;

import dev.tilewright.events.Rollout;
import dev.tilewright.internal.events.Letter;
import dev.tilewright.internal.models.pcgrl.Learner;
import dev.tilewright.internal.store.RoundKey;
import io.prometheus.client.CollectorRegistry;
import io.prometheus.client.Counter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A trainer's side of the rollout topics: it hands each rollout to the learner that waits for it here, if one does. */
public final class RolloutExchange {
    private final Consumer<List<Letter>> send;
    private final Counter rollouts;
    private final Map<RoundKey, RemoteTraining> learners = new ConcurrentHashMap<>();

    public RolloutExchange(Consumer<List<Letter>> send, CollectorRegistry metrics) {
        this.send = send;
        rollouts = Counter.build(
                        "tilewright_rollouts_total", "Rollouts that reached a learner, by what became of them.")
                .labelNames("fate")
                .register(metrics);
        Stream.of(Ledger.Fate.values()).forEach(this::counter);
    }

    public void hear(Rollout rollout) {
        RemoteTraining learner = learners.get(new RoundKey(rollout.getHeader().getJob(), rollout.getRound()));
        if (learner != null) {
            learner.deliver(rollout);
        }
    }

    /** Has rollout workers play a learner's episodes. Closing the result closes the learner. */
    public RemoteTraining attach(String team, RoundKey key, long seed, Learner learner) {
        RemoteTraining training = new RemoteTraining(this, team, key, seed, learner);
        learners.put(key, training);
        return training;
    }

    void detach(RoundKey key, RemoteTraining training) {
        learners.remove(key, training);
    }

    void send(List<Letter> letters) {
        send.accept(letters);
    }

    Counter.Child counter(Ledger.Fate fate) {
        return rollouts.labels(fate.name().toLowerCase(Locale.ROOT));
    }
}
