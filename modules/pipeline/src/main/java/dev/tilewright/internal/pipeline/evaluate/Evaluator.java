package dev.tilewright.internal.pipeline.evaluate;

import dev.tilewright.events.Counts;
import dev.tilewright.events.Evaluation;
import dev.tilewright.events.Header;
import dev.tilewright.events.LevelRecord;
import dev.tilewright.events.OrderRecord;
import dev.tilewright.events.ReviewRequest;
import dev.tilewright.internal.events.Topics;
import dev.tilewright.internal.pipeline.jobs.Stored;
import dev.tilewright.internal.store.Database;
import dev.tilewright.internal.store.Evaluations;
import dev.tilewright.internal.store.RoundKey;
import dev.tilewright.internal.store.RoundRow;
import dev.tilewright.internal.store.Tables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Keeps each round's figures up to date as its slices and decisions stream past. */
public record Evaluator(Database database, RoundGauges gauges) {
    private static final int RECENT_SLICES = 16;

    private record Update(OrderRecord order, Evaluation before, Evaluation after) {}

    /** Adds a slice, unless it is counted already. */
    public void count(ReviewRequest slice) {
        update(new RoundKey(slice.getHeader().getJob(), slice.getRound()), figures -> {
            if (slice.getSequence() <= figures.getSlices()) {
                return;
            }
            figures.setSlices(slice.getSequence());
            figures.setCounts(sum(List.of(figures.getCounts(), slice.getCounts())));
            List<Counts> recent = new ArrayList<>(figures.getRecent());
            recent.add(slice.getCounts());
            figures.setRecent(recent.subList(Math.max(0, recent.size() - RECENT_SLICES), recent.size()));
            for (LevelRecord level : slice.getLevels()) {
                level.getJudgement()
                        .getMetrics()
                        .forEach(metric -> figures.getHistograms()
                                .computeIfAbsent(metric.getName(), name -> new HashMap<>())
                                .merge(Integer.toString(metric.getValue()), 1L, Long::sum));
            }
        });
    }

    /** Takes the counts of review from the database, where repeats and undone decisions are already sorted out. */
    public void recount(RoundKey key) {
        update(key, figures -> {});
    }

    public static Counts sum(List<Counts> parts) {
        Counts total = new Counts();
        for (int field = 0; field < total.getSchema().getFields().size(); field++) {
            for (Counts part : parts) {
                total.put(field, (Long) total.get(field) + (Long) part.get(field));
            }
        }
        return total;
    }

    /** Reads and writes in one transaction: a copy that has lost its place in the group may still be at this round. */
    private void update(RoundKey key, Consumer<Evaluation> change) {
        database.write(tables -> tables.rounds().find(key).flatMap(round -> update(tables, round, change)))
                .ifPresent(made -> gauges.show(made.order(), made.before(), made.after()));
    }

    private static Optional<Update> update(Tables tables, RoundRow round, Consumer<Evaluation> change) {
        RoundKey key = round.key();
        OrderRecord order = Stored.orderOf(round);
        Evaluation before = tables.evaluations().find(key).map(Stored::figures).orElseGet(() -> blank(round, order));
        Evaluation after = Evaluation.newBuilder(before).build();
        change.accept(after);
        after.setAccepted(round.accepted());
        after.setRejected(round.rejected());
        after.setAgreement(tables.reviews().agreement(key).orElse(null));
        if (after.equals(before)) {
            return Optional.empty();
        }
        long revision = tables.jobs().touch(key.job());
        after.setHeader(Topics.header(round.team(), key.job(), "evaluation", revision));
        tables.evaluations()
                .save(
                        key,
                        new Evaluations.Row(revision, Topics.EVALUATIONS.codec().encode(after)));
        Stored.post(tables, Topics.EVALUATIONS, after);
        return Optional.of(new Update(order, before, after));
    }

    private static Evaluation blank(RoundRow round, OrderRecord order) {
        Header header = Topics.header(round.team(), round.job());
        return new Evaluation(
                header, round.round(), order.getModel(), 0L, new Counts(), List.of(), 0L, 0L, null, Map.of());
    }
}
