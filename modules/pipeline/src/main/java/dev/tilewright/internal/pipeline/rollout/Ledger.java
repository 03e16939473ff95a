package dev.tilewright.internal.pipeline.rollout;

import dev.tilewright.events.Rollout;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A learner's account of the rollouts that it has asked for, and of those in hand. */
final class Ledger {
    /** The rollouts that make up one update. */
    static final int PARTS = 4;
    /** Experience from a policy more updates behind than this is dropped. */
    static final int STALENESS = 2;
    /** A request that has gone unanswered for this long is taken for lost with its worker. */
    static final Duration OVERDUE = Duration.ofSeconds(5);

    /** What becomes of a rollout. */
    enum Fate {
        USED,
        STALE,
        REPEATED
    }

    private final Consumer<Fate> fates;
    private final Map<String, Instant> asked = new HashMap<>();
    private final Map<String, Long> seen = new HashMap<>();
    private final Deque<Rollout> inHand = new ArrayDeque<>();

    Ledger(Consumer<Fate> fates) {
        this.fates = fates;
    }

    /** How many more to ask for. There are two updates' worth under way, so that workers play while the learner learns. */
    int room() {
        return 2 * PARTS - asked.size() - inHand.size();
    }

    void ask(String id, Instant now) {
        asked.put(id, now);
    }

    /** Gives up on overdue requests, and tells whether there were any. A late answer is still welcome. */
    boolean expire(Instant now) {
        return asked.values().removeIf(at -> at.plus(OVERDUE).isBefore(now));
    }

    void receive(Rollout rollout) {
        String id = rollout.getHeader().getId();
        asked.remove(id);
        if (seen.putIfAbsent(id, rollout.getVersion()) == null) {
            inHand.add(rollout);
        } else {
            fates.accept(Fate.REPEATED);
        }
    }

    /** The rollouts for the update of this version, or none if there are not yet enough fresh ones. */
    List<Rollout> take(long version) {
        int before = inHand.size();
        // A version from the future was published by a learner that crashed before its checkpoint.
        inHand.removeIf(rollout -> rollout.getVersion() < version - STALENESS || rollout.getVersion() > version);
        Collections.nCopies(before - inHand.size(), Fate.STALE).forEach(fates);
        seen.values().removeIf(played -> played < version - STALENESS);
        if (inHand.size() < PARTS) {
            return List.of();
        }
        Collections.nCopies(PARTS, Fate.USED).forEach(fates);
        return Stream.generate(inHand::remove).limit(PARTS).toList();
    }
}
