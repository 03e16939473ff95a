package dev.tilewright.internal.pipeline.rollout;

import dev.tilewright.events.Header;
import dev.tilewright.events.OrderRecord;
import dev.tilewright.events.Policy;
import dev.tilewright.events.Rollout;
import dev.tilewright.events.RolloutRequest;
import dev.tilewright.internal.core.generate.Order;
import dev.tilewright.internal.core.level.Editing;
import dev.tilewright.internal.events.Letter;
import dev.tilewright.internal.events.OrderWire;
import dev.tilewright.internal.events.Topics;
import dev.tilewright.internal.events.TrajectoryWire;
import dev.tilewright.internal.models.ModelFile;
import dev.tilewright.internal.models.Training;
import dev.tilewright.internal.models.TrainingPlan;
import dev.tilewright.internal.models.pcgpt.PcgptTraining;
import dev.tilewright.internal.pipeline.jobs.Progress;
import dev.tilewright.internal.store.RoundKey;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A PCGPT run whose teacher is played by rollout workers. A step that waits for them in vain brings nothing. */
final class RemoteTeaching implements Training {
    private static final Duration WAIT = Duration.ofMillis(500);
    private static final int UNDER_WAY = 4;

    /** A request is then taken for lost. Search needs seconds for a part, and one worker may get them all. */
    private static final Duration OVERDUE = Duration.ofSeconds(15);

    private final RolloutExchange exchange;
    private final String team;
    private final RoundKey key;
    private final TrainingPlan plan;
    private final PcgptTraining training;
    private final Map<Integer, Instant> asked = new HashMap<>();
    private final Map<Integer, Rollout> inHand = new HashMap<>();
    private final Mailbox mailbox;

    RemoteTeaching(RolloutExchange exchange, String team, RoundKey key, TrainingPlan plan, PcgptTraining training) {
        this.exchange = exchange;
        this.team = team;
        this.key = key;
        this.plan = plan;
        this.training = training;
        mailbox = exchange.open(key);
    }

    @Override
    public boolean done() {
        return training.done();
    }

    @Override
    public Progress step() {
        List<Integer> wanted = training.partsWanted();
        if (wanted.isEmpty()) {
            return training.step();
        }
        int next = wanted.get(0);
        ask(wanted.subList(0, Math.min(UNDER_WAY, wanted.size())));
        for (Rollout rollout : mailbox.take(inHand.containsKey(next) ? Duration.ZERO : WAIT)) {
            boolean fresh =
                    wanted.contains(rollout.getPart()) && inHand.putIfAbsent(rollout.getPart(), rollout) == null;
            exchange.counter(fresh ? Ledger.Fate.USED : Ledger.Fate.REPEATED).inc();
        }
        Rollout part = inHand.remove(next);
        TrajectoryWire wire = new TrajectoryWire(plan.game());
        return part == null
                ? training.gathering()
                : training.receive(
                        part.getTrajectories().stream().map(wire::editing).toList());
    }

    @Override
    public List<Editing> collected() {
        return training.collected();
    }

    @Override
    public byte[] checkpoint() {
        return training.checkpoint();
    }

    @Override
    public byte[] model() {
        return training.model();
    }

    @Override
    public void close() {
        exchange.close(key, mailbox);
        training.close();
    }

    /** The teacher's weights go out first, and again after a silence, for a worker that has joined since. */
    private void ask(List<Integer> parts) {
        Instant now = Instant.now();
        boolean first = asked.isEmpty();
        boolean silence = asked.entrySet()
                .removeIf(request -> parts.contains(request.getKey())
                        && !inHand.containsKey(request.getKey())
                        && request.getValue().plus(OVERDUE).isBefore(now));
        ModelFile teacher = plan.parent();
        List<Letter> letters = new ArrayList<>();
        if (teacher != null && (first || silence)) {
            letters.add(Letter.of(
                    Topics.POLICIES,
                    new Policy(header("policy", 0), key.round(), 0L, ByteBuffer.wrap(teacher.bytes()))));
        }
        for (int part : parts) {
            if (asked.putIfAbsent(part, now) == null) {
                Order order = training.order(part);
                OrderRecord record = OrderWire.record(order, teacher == null ? null : teacher.hash());
                letters.add(Letter.of(
                        Topics.ROLLOUT_REQUESTS,
                        new RolloutRequest(
                                header("rollout", part),
                                key.round(),
                                0L,
                                order.sliceSize(),
                                order.seed(),
                                record,
                                part)));
            }
        }
        exchange.send(letters);
    }

    private Header header(String kind, int which) {
        return Topics.header(team, key.job(), kind, key.round(), which);
    }
}
