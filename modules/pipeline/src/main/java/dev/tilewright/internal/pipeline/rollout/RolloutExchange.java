package dev.tilewright.internal.pipeline.rollout;

import dev.tilewright.events.Rollout;
import dev.tilewright.internal.events.Letter;
import dev.tilewright.internal.models.Training;
import dev.tilewright.internal.models.TrainingPlan;
import dev.tilewright.internal.models.pcgpt.PcgptTraining;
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
    private final Map<RoundKey, Mailbox> mailboxes = new ConcurrentHashMap<>();

    public RolloutExchange(Consumer<List<Letter>> send, CollectorRegistry metrics) {
        this.send = send;
        rollouts = Counter.build(
                        "tilewright_rollouts_total", "Rollouts that reached a learner, by what became of them.")
                .labelNames("fate")
                .register(metrics);
        Stream.of(Ledger.Fate.values()).forEach(this::counter);
    }

    public void hear(Rollout rollout) {
        Mailbox mailbox = mailboxes.get(new RoundKey(rollout.getHeader().getJob(), rollout.getRound()));
        if (mailbox != null) {
            mailbox.deliver(rollout);
        }
    }

    /** Has rollout workers play a run's episodes, if its method has any. Closing the result closes the run. */
    public Training attach(String team, RoundKey key, TrainingPlan plan, Training training) {
        if (training instanceof Learner learner) {
            return new RemoteTraining(this, team, key, plan.seed(), learner);
        }
        return training instanceof PcgptTraining pupil ? new RemoteTeaching(this, team, key, plan, pupil) : training;
    }

    Mailbox open(RoundKey key) {
        Mailbox mailbox = new Mailbox();
        mailboxes.put(key, mailbox);
        return mailbox;
    }

    void close(RoundKey key, Mailbox mailbox) {
        mailboxes.remove(key, mailbox);
    }

    void send(List<Letter> letters) {
        send.accept(letters);
    }

    Counter.Child counter(Ledger.Fate fate) {
        return rollouts.labels(fate.name().toLowerCase(Locale.ROOT));
    }
}
