package dev.tilewright.internal.pipeline.rollout;

import dev.tilewright.events.Header;
import dev.tilewright.events.Policy;
import dev.tilewright.events.Rollout;
import dev.tilewright.events.RolloutRequest;
import dev.tilewright.internal.events.Letter;
import dev.tilewright.internal.events.Topics;
import dev.tilewright.internal.models.Training;
import dev.tilewright.internal.models.pcgrl.Learner;
import dev.tilewright.internal.models.pcgrl.Played;
import dev.tilewright.internal.pipeline.jobs.Progress;
import dev.tilewright.internal.store.RoundKey;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;

/** A PCGRL learner whose episodes are played by rollout workers. A step that waits in vain makes no update. */
public final class RemoteTraining implements Training {
    private static final Duration WAIT = Duration.ofMillis(500);

    private final RolloutExchange exchange;
    private final String team;
    private final RoundKey key;
    private final long seed;
    private final Learner learner;
    private final Ledger ledger;
    private final Mailbox mailbox;
    private final List<Played> successes = new ArrayList<>();
    private long published = -1;
    private long requests;
    private Duration waited = Duration.ZERO;

    RemoteTraining(RolloutExchange exchange, String team, RoundKey key, long seed, Learner learner) {
        this.exchange = exchange;
        this.team = team;
        this.key = key;
        this.seed = seed;
        this.learner = learner;
        mailbox = exchange.open(key);
        ledger = new Ledger(fate -> exchange.counter(fate).inc());
    }

    @Override
    public boolean done() {
        return learner.done();
    }

    @Override
    public Progress step() {
        long began = System.nanoTime();
        List<Rollout> rollouts = gather();
        Duration taken = Duration.ofNanos(System.nanoTime() - began);
        if (rollouts.isEmpty()) {
            // Time without any worker is not training, and must not use up a job's minutes.
            waited = Collections.min(List.of(waited.plus(taken), Ledger.OVERDUE));
            return learner.progress();
        }
        List<Played> episodes = rollouts.stream()
                .flatMap(rollout -> rollout.getEpisodes().stream())
                .map(EpisodeWire::episode)
                .toList();
        episodes.stream().filter(Played::reached).forEach(successes::add);
        Progress progress = learner.learn(episodes, waited.plus(taken));
        waited = Duration.ZERO;
        return progress;
    }

    /** The episodes that have reached their goal since this was last called. */
    public List<Played> takeSuccesses() {
        List<Played> taken = List.copyOf(successes);
        successes.clear();
        return taken;
    }

    @Override
    public byte[] checkpoint() {
        return learner.checkpoint();
    }

    @Override
    public byte[] model() {
        return learner.model();
    }

    @Override
    public void close() {
        exchange.close(key, mailbox);
        learner.close();
    }

    private List<Rollout> gather() {
        List<Rollout> arrived = mailbox.take(Duration.ZERO);
        while (true) {
            arrived.forEach(ledger::receive);
            ask();
            List<Rollout> enough = ledger.take(learner.version());
            arrived = enough.isEmpty() ? mailbox.take(WAIT) : List.of();
            if (arrived.isEmpty()) {
                return enough;
            }
        }
    }

    /** After a silence the policy goes out again, for a worker that has joined since. */
    private void ask() {
        long version = learner.version();
        List<Letter> letters = new ArrayList<>();
        if (ledger.expire(Instant.now()) || published != version) {
            letters.add(Letter.of(
                    Topics.POLICIES,
                    new Policy(header("policy", version), key.round(), version, ByteBuffer.wrap(learner.model()))));
        }
        for (int room = ledger.room(); room > 0; room--) {
            Header header = header("rollout", version + "/" + requests);
            long drawn = new SplittableRandom(
                            new SplittableRandom(seed + key.round()).nextLong() + (version << 32) + requests++)
                    .nextLong();
            letters.add(Letter.of(
                    Topics.ROLLOUT_REQUESTS,
                    new RolloutRequest(
                            header,
                            key.round(),
                            version,
                            Math.max(1, learner.episodes() / Ledger.PARTS),
                            drawn,
                            null,
                            0)));
            ledger.ask(header.getId(), header.getTime());
        }
        exchange.send(letters);
        published = version;
    }

    private Header header(String kind, Object which) {
        return Topics.header(team, key.job(), kind, key.round(), which);
    }
}
