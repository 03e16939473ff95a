package dev.tilewright.internal.pipeline.jobs;

import dev.tilewright.events.Header;
import dev.tilewright.events.JobKind;
import dev.tilewright.events.JobSpec;
import dev.tilewright.internal.core.corpus.NoveltyIndex;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.events.Topics;
import dev.tilewright.internal.store.CollectionRow;
import dev.tilewright.internal.store.JobRow;
import dev.tilewright.internal.store.LevelRow;
import dev.tilewright.internal.store.RoundRow;
import dev.tilewright.internal.store.Tables;
import java.util.Objects;
import java.util.Optional;

/** A job as one transaction found it, and the rules that follow from its spec. */
public record Job(JobRow row, JobSpec spec, CollectionRow collection) {
    /** The model of a job whose levels the team sends in. */
    public static final String EXTERNAL = "external";

    private static final int REVIEWS_PER_LEVEL_WANTED = 5;

    public static Optional<Job> find(Tables tables, String id) {
        return tables.jobs().find(id).map(row -> of(tables, row));
    }

    public static Job get(Tables tables, String id) {
        return find(tables, id).orElseThrow(() -> Refusal.unknown("job", id));
    }

    /** The job, unless it is another team's. */
    public static Job get(Tables tables, String team, String id) {
        return find(tables, id).filter(job -> job.team().equals(team)).orElseThrow(() -> Refusal.unknown("job", id));
    }

    public static Job of(Tables tables, JobRow row) {
        return new Job(
                row,
                Stored.SPECS.decode(row.spec()),
                tables.collections().visibleTo(row.team(), row.id()).orElseThrow());
    }

    public String id() {
        return row.id();
    }

    public String team() {
        return row.team();
    }

    public Game game() {
        return Stored.game(collection.gameSource());
    }

    public boolean active() {
        return row.state().active();
    }

    public boolean isBootstrap() {
        return spec.getKind() == JobKind.BOOTSTRAP;
    }

    public boolean isExternal() {
        return EXTERNAL.equals(spec.getModel());
    }

    public Header header(Object... idParts) {
        return Topics.header(team(), id(), idParts);
    }

    public int minDistance() {
        return Objects.requireNonNullElse(spec.getMinDistance(), isBootstrap() ? NoveltyIndex.NOVEL : 1);
    }

    public int quorum() {
        return Objects.requireNonNullElse(spec.getQuorum(), spec.getReviewers() / 2 + 1);
    }

    /**
     * How many more levels the round may accept. A bootstrap round also has a limit on decisions, or a reviewer who
     * likes nothing would never see the model learn from that.
     */
    public int wanted(RoundRow round) {
        int missing = spec.getCount() - round.accepted();
        if (!isBootstrap()) {
            return missing;
        }
        int limit = Objects.requireNonNullElse(spec.getReviewsPerRound(), REVIEWS_PER_LEVEL_WANTED * spec.getCount());
        return Math.min(missing, limit - round.accepted() - round.rejected());
    }

    /** How many more levels must be made for the round, if all those in hand are accepted. */
    public int demand(RoundRow round) {
        return round.closed() || round.shortfall() != null ? 0 : wanted(round) - round.reviewing() - round.waiting();
    }

    /** Tells whether people review a level. A sampled share is spread evenly, and begins with the first level. */
    public boolean needsPeople(LevelRow level) {
        int place = (int) level.ordinal();
        return Math.ceil((place + 1) * spec.getHumanShare()) > Math.ceil(place * spec.getHumanShare());
    }

    /** A level's ordinal: its round in the high half, and its place among the round's kept levels in the low. */
    public static long ordinal(int round, int place) {
        return (long) round << Integer.SIZE | place;
    }
}
