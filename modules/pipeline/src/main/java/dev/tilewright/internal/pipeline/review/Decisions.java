package dev.tilewright.internal.pipeline.review;

import static java.util.Objects.requireNonNull;

import dev.tilewright.events.AcceptedLevels;
import dev.tilewright.events.DecisionKind;
import dev.tilewright.events.Header;
import dev.tilewright.events.ReviewDecision;
import dev.tilewright.internal.core.generate.Order;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.events.LevelWire;
import dev.tilewright.internal.events.Topics;
import dev.tilewright.internal.formats.LevelRecords;
import dev.tilewright.internal.pipeline.jobs.Job;
import dev.tilewright.internal.pipeline.jobs.Refusal;
import dev.tilewright.internal.pipeline.jobs.Stored;
import dev.tilewright.internal.store.LevelRow;
import dev.tilewright.internal.store.ReviewRow;
import dev.tilewright.internal.store.RoundKey;
import dev.tilewright.internal.store.RoundRow;
import dev.tilewright.internal.store.Tables;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Records people's decisions, and takes them back. A level is settled when all its reviewers have decided. */
public record Decisions(Tables tables, Reviewer reviewer, long now) {
    private static final Duration LEASE_AFTER_UNDO = Duration.ofMinutes(2);

    /** A level as it was put before its reviewers, and the order that it was made to. */
    public record Subject(Level level, Order order) {}

    public Subject subject(String id) {
        ReviewRow review = leases().own(id);
        LevelRow level = tables.levels()
                .find(review.job(), review.ordinal())
                .orElseThrow(() -> Refusal.conflict("That level's round has ended without it. Take the next level."));
        RoundRow round = tables.rounds().find(review.roundKey()).orElseThrow();
        return new Subject(LevelRecords.fromLine(tables.levels().original(level)), Stored.order(Stored.orderOf(round)));
    }

    /** A repeat of a decision changes nothing. An edit must have been judged and found playable. */
    public ReviewRow decide(String id, boolean accept, @Nullable String reason, @Nullable Level edit) {
        ReviewRow review = leases().own(id);
        ReviewRow.State decision = accept ? ReviewRow.State.ACCEPT : ReviewRow.State.REJECT;
        if (review.state() == decision && Objects.equals(editedGrid(review), edit == null ? null : edit.grid())) {
            return review;
        }
        leases().hold(review);
        LevelRow level = tables.levels().find(review.job(), review.ordinal()).orElseThrow();
        if (edit != null && tables.levels().holdsAnother(level, edit.grid().toString())) {
            throw Refusal.conflict("The job already has a level just like your edit. Change it further, or reject it.");
        }
        long after = lastDecision().map(ReviewRow::decidedAt).orElse(0L);
        ReviewRow decided = review.decided(
                decision, Math.max(now, after + 1), reason, edit == null ? null : LevelRecords.toLine(edit));
        tables.reviews().save(decided);

        Job job = Job.get(tables, review.job());
        DecisionKind kind = edit != null ? DecisionKind.EDIT : accept ? DecisionKind.ACCEPT : DecisionKind.REJECT;
        Header header = announce(job, decided, level, kind);
        List<ReviewRow> votes = tables.reviews().ofLevel(job.id(), level.ordinal()).stream()
                .filter(vote -> vote.state().decided())
                .toList();
        if (votes.size() == job.spec().getReviewers()) {
            conclude(job, level, votes, header);
        }
        new Admission(tables).settle(level.roundKey());
        return decided;
    }

    /** Takes back the reviewer's last decision, and leases its level to them again. */
    public ReviewRow undo() {
        ReviewRow last = lastDecision().orElseThrow(() -> Refusal.conflict("You have no decision to undo."));
        Job job = Job.get(tables, last.job());
        if (!job.active() || tables.rounds().find(last.roundKey()).orElseThrow().closed()) {
            throw Refusal.conflict("Your last decision's round is over, so the decision stands.");
        }
        LevelRow level = tables.levels().find(job.id(), last.ordinal()).orElseThrow();
        Header header = announce(job, last, level, DecisionKind.UNDO);
        if (level.state() != LevelRow.State.REVIEWING) {
            reopen(job, level, header);
        }
        ReviewRow lease = last.leasedUntil(now + LEASE_AFTER_UNDO.toMillis());
        tables.reviews().save(lease);
        new Admission(tables).settle(level.roundKey());
        return lease;
    }

    private void conclude(Job job, LevelRow row, List<ReviewRow> votes, Header header) {
        List<ReviewRow> accepts = votes.stream()
                .filter(vote -> vote.state() == ReviewRow.State.ACCEPT)
                .toList();
        if (accepts.size() < job.quorum()) {
            tables.levels().move(List.of(row), LevelRow.State.REJECTED, 0);
            tables.rounds().countReview(row.roundKey(), -1, 0, 1);
            return;
        }
        Optional<ReviewRow> editor =
                accepts.stream().filter(vote -> vote.edit() != null).reduce((earlier, later) -> later);
        Level level = editor.map(vote -> LevelRecords.fromLine(requireNonNull(vote.edit())))
                .orElseGet(() -> Stored.level(row));
        Map<String, String> notes = new HashMap<>(level.notes());
        notes.put("review", "accepted by " + accepts.size() + " of " + votes.size());
        editor.ifPresent(vote -> notes.put("editedBy", vote.reviewerName()));
        Level accepted =
                new Level(level.name(), level.game(), level.grid(), level.judgement(), level.origin(), notes, null);
        tables.levels().rewrite(row, accepted.grid().toString(), LevelRecords.toLine(accepted));
        tables.levels().move(List.of(row), editor.isPresent() ? LevelRow.State.EDITED : LevelRow.State.ACCEPTED, 0);
        tables.rounds().countReview(row.roundKey(), -1, 1, 0);
        Stored.post(
                tables,
                Topics.ACCEPTED_LEVELS,
                new AcceptedLevels(header, row.round(), List.of(LevelWire.record(accepted)), List.of(), false));
    }

    private void reopen(Job job, LevelRow row, Header header) {
        RoundKey key = row.roundKey();
        if (row.state().accepted()) {
            Level original = LevelRecords.fromLine(tables.levels().original(row));
            tables.levels().rewrite(row, original.grid().toString(), LevelRecords.toLine(original));
            tables.rounds().countReview(key, 1, -1, 0);
            Stored.post(
                    tables,
                    Topics.ACCEPTED_LEVELS,
                    new AcceptedLevels(header, key.round(), List.of(), List.of(original.name()), false));
        } else {
            tables.rounds().countReview(key, 1, 0, -1);
        }
        RoundRow round = tables.rounds().find(key).orElseThrow();
        if (round.reviewing() > job.wanted(round)) {
            sendBackReplacement(job, key);
        }
        tables.levels().move(List.of(row), LevelRow.State.REVIEWING, 0);
    }

    /** A rejection let another level in, and one must now make room again. */
    private void sendBackReplacement(Job job, RoundKey key) {
        LevelRow spare = tables.reviews()
                .leastAttended(job.id())
                .orElseThrow(() -> Refusal.conflict(
                        "Another level has taken its place and been decided on, so the decision stands."));
        tables.reviews().ofLevel(job.id(), spare.ordinal()).stream()
                .filter(review -> review.state() == ReviewRow.State.LEASED)
                .forEach(leases()::lapse);
        tables.levels().move(List.of(spare), LevelRow.State.WAITING, 0);
        tables.rounds().countReview(key, -1, 0, 0);
    }

    private Header announce(Job job, ReviewRow review, LevelRow level, DecisionKind kind) {
        String name = Stored.level(level).name();
        String word = kind.name().toLowerCase(Locale.ROOT);
        Header header = job.header(word, review.id(), review.decidedAt());
        Stored.post(
                tables,
                Topics.REVIEW_DECISIONS,
                new ReviewDecision(header, level.round(), List.of(name), kind, reviewer.name(), review.reason()));
        tables.audit().add(reviewer.team(), reviewer.name(), "review." + word, job.id() + "/" + name);
        return header;
    }

    private Optional<ReviewRow> lastDecision() {
        return tables.reviews().lastDecidedBy(reviewer.team(), reviewer.id());
    }

    private static @Nullable Grid editedGrid(ReviewRow review) {
        return review.edit() == null
                ? null
                : LevelRecords.fromLine(review.edit()).grid();
    }

    private Leases leases() {
        return new Leases(tables, reviewer, now);
    }
}
