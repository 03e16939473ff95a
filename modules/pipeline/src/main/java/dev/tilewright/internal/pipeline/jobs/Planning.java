package dev.tilewright.internal.pipeline.jobs;

import dev.tilewright.events.Candidates;
import dev.tilewright.events.GenerationRequest;
import dev.tilewright.events.Header;
import dev.tilewright.events.LevelRecord;
import dev.tilewright.events.OrderRecord;
import dev.tilewright.internal.core.generate.Order;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.events.LevelWire;
import dev.tilewright.internal.events.OrderWire;
import dev.tilewright.internal.events.Topics;
import dev.tilewright.internal.store.RoundKey;
import dev.tilewright.internal.store.RoundRow;
import dev.tilewright.internal.store.Slices;
import dev.tilewright.internal.store.Tables;
import dev.tilewright.internal.store.TrainingRow;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Cuts a team's open rounds into slices. A round has a bounded number in flight, and so has the team: that is the
 * back-pressure, and it is why a large job cannot keep a small one waiting.
 */
public record Planning(Tables tables, String team) {
    private static final int LEAST_AHEAD = 4;
    private static final Duration FIRST_OVERDUE = Duration.ofMinutes(1);
    private static final int MOST_DOUBLINGS = 4;

    /** Issues what is overdue again, and then as many new slices as there is need and room for. */
    public void topUp(long now) {
        List<RoundRow> rounds = tables.rounds().atWork(team);
        int room = room(rounds);
        int mostAhead = Math.max(LEAST_AHEAD, cap() / 2);
        List<Need> needs = new ArrayList<>();
        for (RoundRow round : rounds) {
            Job job = Job.get(tables, round.job());
            tables.slices().overdue(round.key(), now).forEach(late -> issue(job, round, late, now));
            long ahead = round.issued() - round.curated();
            for (long place = ahead;
                    !job.isExternal() && place < Math.min(mostAhead, slicesNeeded(job, round));
                    place++) {
                needs.add(new Need(job, round, place));
            }
        }
        // Every round gets its first slice before any gets its second, and newer jobs go first, so none starves.
        Collections.reverse(needs);
        needs.sort(Comparator.comparingLong(Need::place));
        for (Need need : needs.subList(0, Math.max(0, Math.min(room, needs.size())))) {
            long slice = tables.rounds().issue(need.round().key());
            issue(need.job(), need.round(), new Slices.Row(slice, 0, null), now);
        }
        for (TrainingRow run : tables.trainings().overdue(team, now)) {
            tables.trainings().setDue(run.job(), now + Lifecycle.TURN_OVERDUE.toMillis());
            new Lifecycle(tables).requestTurn(Job.get(tables, run.job()), run.round(), run.turn());
        }
    }

    /** Sends levels from the team's own generator on their way, as one slice. */
    public void handIn(Job job, List<Level> levels, long now) {
        if (!job.isExternal() || !job.active()) {
            throw Refusal.conflict(
                    job.isExternal()
                            ? "Job " + job.id() + " has ended. Start another."
                            : "Job " + job.id()
                                    + " makes its own levels. Start a generate job with the model \"external\".");
        }
        RoundRow round = tables.rounds().find(new RoundKey(job.id(), 0)).orElseThrow();

        if (room(tables.rounds().atWork(team)) <= 0 || round.issued() - round.curated() >= cap()) {
            throw new Refusal(
                    Refusal.Kind.BUSY, "The team has as much work in hand as it may. Send these again shortly.");
        }
        OrderRecord record = Stored.orderOf(round);
        Order order = Stored.order(record);
        long slice = tables.rounds().issue(round.key());
        List<LevelRecord> attempts = new ArrayList<>();
        for (Level level : levels) {
            Level attempt = order.attempt(order.firstIndex(slice) + attempts.size(), level.grid(), null, 0);
            attempts.add(LevelWire.record(level.name().isEmpty() ? attempt : attempt.named(level.name())));
        }
        Candidates candidates = new Candidates(job.header("slice", 0, slice), 0, slice, record, attempts);
        issue(job, round, new Slices.Row(slice, 0, Topics.CANDIDATES.codec().encode(candidates)), now);
    }

    private record Need(Job job, RoundRow round, long place) {}

    private int cap() {
        return tables.teams().find(team).orElseThrow().maxSlices();
    }

    private int room(List<RoundRow> rounds) {
        return cap()
                - rounds.stream()
                        .mapToInt(round -> tables.slices().inFlight(round.key()))
                        .sum();
    }

    /** A guess from the yield so far, so that a small job does not start slices that it will not use. */
    private static long slicesNeeded(Job job, RoundRow round) {
        double keptASlice = (double) (round.kept() + Stored.orderOf(round).getSliceSize()) / (round.curated() + 1);
        return (long) Math.ceil(job.demand(round) / keptASlice);
    }

    private void issue(Job job, RoundRow round, Slices.Row slice, long now) {
        long due = now + (FIRST_OVERDUE.toMillis() << Math.min(slice.issues(), MOST_DOUBLINGS));
        tables.slices().issue(round.key(), slice.slice(), due, slice.payload());
        if (slice.payload() != null) {
            tables.outbox().post(Topics.CANDIDATES.name(), job.id(), slice.payload());
            return;
        }
        OrderRecord order = OrderWire.forSlice(Stored.orderOf(round), slice.slice());
        Header header = job.header("slice", round.round(), slice.slice());
        Stored.post(
                tables, Topics.GENERATION_REQUESTS, new GenerationRequest(header, round.round(), slice.slice(), order));
    }
}
