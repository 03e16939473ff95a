package dev.tilewright.internal.pipeline.review;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.pipeline.jobs.Job;
import dev.tilewright.internal.pipeline.jobs.Refusal;
import dev.tilewright.internal.store.JobRow;
import dev.tilewright.internal.store.LevelRow;
import dev.tilewright.internal.store.ReviewRow;
import dev.tilewright.internal.store.RoundRow;
import dev.tilewright.internal.store.Tables;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lends levels to reviewers for a while. A level has a seat for each of its reviewers, and nobody gets two. */
public record Leases(Tables tables, Reviewer reviewer, long now) {
    /** Among this many of the oldest levels, a reviewer gets the one least like those that they have just seen. */
    private static final int CHOICE = 32;

    private static final int REMEMBERED = 8;

    public sealed interface Next {
        record Leased(ReviewRow review) implements Next {}

        /** There is nothing for this reviewer now. */
        enum None implements Next {
            /** Others hold all that is left, and may let some go. */
            LEASED,
            /** A job is making more. */
            WORKING,
            EMPTY
        }
    }

    /** With {@code resume}, a lease that the reviewer already holds comes first. */
    public Next next(@Nullable String onlyJob, boolean resume, Duration length) {
        tables.reviews().expired(reviewer.team(), now).forEach(this::lapse);
        List<String> jobs =
                jobs(onlyJob, JobRow.State.REVIEWING).map(JobRow::id).toList();
        Optional<ReviewRow> own = !resume
                ? Optional.empty()
                : tables.reviews().heldBy(reviewer.team(), reviewer.id()).stream()
                        .filter(lease -> jobs.contains(lease.job()))
                        .findFirst();
        if (own.isPresent()) {
            return new Next.Leased(renew(own.get().id(), length));
        }
        for (String job : jobs) {
            List<LevelRow> open = tables.reviews().unseen(job, reviewer.id(), CHOICE);
            if (!open.isEmpty()) {
                return new Next.Leased(lease(leastAlike(open), length));
            }
        }
        if (jobs.stream().anyMatch(job -> tables.reviews().heldByOthers(job, reviewer.id()))) {
            return Next.None.LEASED;
        }
        boolean more = jobs(onlyJob, JobRow.State.QUEUED, JobRow.State.RUNNING, JobRow.State.REVIEWING)
                .map(row -> Job.of(tables, row))
                .anyMatch(this::bringsMore);
        return more ? Next.None.WORKING : Next.None.EMPTY;
    }

    public ReviewRow renew(String id, Duration length) {
        ReviewRow lease = hold(own(id)).leasedUntil(now + length.toMillis());
        tables.reviews().save(lease);
        return lease;
    }

    public void release(String id) {
        ReviewRow review = own(id);
        if (review.state() == ReviewRow.State.LEASED) {
            lapse(review);
        }
    }

    /** The reviewer's own review: anyone else's is as good as absent. */
    ReviewRow own(String id) {
        return tables.reviews()
                .find(reviewer.team(), id)
                .filter(review -> review.reviewer().equals(reviewer.id()))
                .orElseThrow(() -> Refusal.unknown("review", id));
    }

    /** Makes sure of an undecided review's seat. A lease that lapsed gets it back if it is still free. */
    ReviewRow hold(ReviewRow review) {
        if (review.state().decided()) {
            throw Refusal.conflict("You have already decided on this level. Undo that first.");
        }
        if (!Job.get(tables, review.job()).active()) {
            throw Refusal.conflict("This level's job has ended or was cancelled. Take the next level.");
        }
        if (review.state() == ReviewRow.State.LAPSED && !tables.reviews().takeSeat(review.job(), review.ordinal())) {
            throw Refusal.conflict("Your lease ran out, and the level has moved on. Take the next one.");
        }
        return review;
    }

    void lapse(ReviewRow lease) {
        tables.reviews().save(lease.lapsed(now));
        tables.reviews().freeSeat(lease.job(), lease.ordinal());
    }

    private Stream<JobRow> jobs(@Nullable String onlyJob, JobRow.State... states) {
        return Stream.of(states)
                .flatMap(state -> tables.jobs().inState(reviewer.team(), state).stream())
                .filter(job -> onlyJob == null || job.id().equals(onlyJob));
    }

    private boolean bringsMore(Job job) {
        List<RoundRow> rounds = tables.rounds().of(job.id());
        return job.spec().getHumanShare() > 0
                && (rounds.stream().anyMatch(round -> job.demand(round) > 0)
                        || (job.isBootstrap() && rounds.size() < job.spec().getRounds()));
    }

    private LevelRow leastAlike(List<LevelRow> open) {
        List<Grid> seen = tables.reviews().tilesSeenBy(reviewer.team(), reviewer.id(), REMEMBERED).stream()
                .map(Grid::parse)
                .toList();
        // A level that this reviewer has let go of comes last: they have seen it, and most likely skipped it.
        Set<Long> skipped = tables.reviews().lapsed(reviewer.team(), open.get(0).collection(), reviewer.id());
        LevelRow best = open.get(0);
        int farthest = -1;
        for (LevelRow level : open) {
            Grid grid = Grid.parse(level.tiles());
            int distance = seen.stream().mapToInt(grid::distance).min().orElse(0);
            if (distance > farthest && !skipped.contains(level.ordinal())) {
                farthest = distance;
                best = level;
            }
        }
        return best;
    }

    private ReviewRow lease(LevelRow level, Duration length) {
        tables.reviews().takeSeat(level.collection(), level.ordinal());
        // The same id each time that this reviewer gets this level.
        String name = level.collection() + "/" + level.ordinal() + "/" + reviewer.id();
        ReviewRow lease = new ReviewRow(
                UUID.nameUUIDFromBytes(name.getBytes(UTF_8)).toString(),
                reviewer.team(),
                level.collection(),
                level.round(),
                level.ordinal(),
                reviewer.id(),
                reviewer.name(),
                ReviewRow.State.LEASED,
                now + length.toMillis(),
                0,
                null,
                null);
        tables.reviews().save(lease);
        return lease;
    }
}
