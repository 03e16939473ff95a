package dev.tilewright.internal.pipeline.review;

import dev.tilewright.events.AcceptedLevels;
import dev.tilewright.events.DecisionKind;
import dev.tilewright.events.Header;
import dev.tilewright.events.ReviewDecision;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.events.LevelWire;
import dev.tilewright.internal.events.Topics;
import dev.tilewright.internal.pipeline.jobs.Job;
import dev.tilewright.internal.pipeline.jobs.Lifecycle;
import dev.tilewright.internal.pipeline.jobs.Stored;
import dev.tilewright.internal.store.JobRow;
import dev.tilewright.internal.store.LevelRow;
import dev.tilewright.internal.store.RoundKey;
import dev.tilewright.internal.store.RoundRow;
import dev.tilewright.internal.store.Tables;
import java.util.List;

/**
 * Applies a job's review policy to the levels that wait, and ends a round that has enough. Accepted plus under review
 * never exceeds what the round wants. It works from the stored state alone, so it can be called at any time.
 */
public record Admission(Tables tables) {
    private static final int AT_ONCE = 256;

    public void settle(RoundKey key) {
        Job job = Job.get(tables, key.job());
        RoundRow round = tables.rounds().find(key).orElseThrow();
        if (!job.active() || round.closed()) {
            return;
        }
        while (round.waiting() > 0 && job.wanted(round) > round.reviewing()) {
            admit(
                    job,
                    key,
                    tables.levels().waiting(job.id(), Math.min(AT_ONCE, job.wanted(round) - round.reviewing())));
            round = tables.rounds().find(key).orElseThrow();
        }
        boolean spent = round.shortfall() != null && round.waiting() + round.reviewing() == 0;
        if (job.wanted(round) <= 0 || spent) {
            close(job, round);
        } else {
            new Lifecycle(tables).run(job, round.reviewing() > 0);
        }
        tables.jobs().touch(job.id());
    }

    private void admit(Job job, RoundKey key, List<LevelRow> levels) {
        List<LevelRow> forPeople = levels.stream().filter(job::needsPeople).toList();
        List<LevelRow> automatic =
                levels.stream().filter(level -> !job.needsPeople(level)).toList();
        tables.levels().move(forPeople, LevelRow.State.REVIEWING, job.spec().getReviewers());
        tables.levels().move(automatic, LevelRow.State.AUTO, 0);
        tables.rounds().countReview(key, forPeople.size(), automatic.size(), 0);
        if (automatic.isEmpty()) {
            return;
        }
        List<Level> accepted = automatic.stream().map(Stored::level).toList();
        Header header = job.header("auto", automatic.get(0).ordinal());
        List<String> names = accepted.stream().map(Level::name).toList();
        Stored.post(
                tables,
                Topics.REVIEW_DECISIONS,
                new ReviewDecision(header, key.round(), names, DecisionKind.ACCEPT, null, null));
        Stored.post(
                tables,
                Topics.ACCEPTED_LEVELS,
                new AcceptedLevels(header, key.round(), LevelWire.records(accepted), List.of(), false));
    }

    private void close(Job job, RoundRow round) {
        tables.rounds().close(round.key());
        tables.levels().dropWaiting(job.id());
        tables.slices().clear(round.key());
        Lifecycle lifecycle = new Lifecycle(tables);
        if (Lifecycle.failsItsJob(job, round)) {
            lifecycle.end(job, JobRow.State.FAILED, round.shortfall());
        } else if (job.isBootstrap()) {
            lifecycle.run(job, false);
        } else {
            lifecycle.end(job, JobRow.State.DONE, null);
        }
        Header header = job.header("last", round.round(), round.curated());
        Stored.post(
                tables, Topics.ACCEPTED_LEVELS, new AcceptedLevels(header, round.round(), List.of(), List.of(), true));
    }
}
