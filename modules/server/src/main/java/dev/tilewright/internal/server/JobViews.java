package dev.tilewright.internal.server;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tilewright.events.Evaluation;
import dev.tilewright.events.JobKind;
import dev.tilewright.events.JobSpec;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.formats.LevelRecords;
import dev.tilewright.internal.pipeline.evaluate.Evaluator;
import dev.tilewright.internal.pipeline.evaluate.RoundGauges;
import dev.tilewright.internal.pipeline.jobs.Job;
import dev.tilewright.internal.pipeline.jobs.Progress;
import dev.tilewright.internal.pipeline.review.Nearest;
import dev.tilewright.internal.store.ReviewRow;
import dev.tilewright.internal.store.RoundRow;
import dev.tilewright.internal.store.Tables;

/** Jobs, their figures and their reviews, as the API shows them. */
final class JobViews {
    private JobViews() {}

    static ObjectNode job(Progress progress) {
        Job job = progress.job();
        JobSpec spec = job.spec();
        ObjectNode view = Views.object()
                .put("id", job.id())
                .put("kind", Views.word(spec.getKind()))
                .put("name", job.collection().name())
                .put("game", job.collection().game())
                .put("model", spec.getModel())
                .put("state", Views.word(job.row().state()))
                .put("message", job.row().message())
                .put("review", spec.getHumanShare() == 0 ? "auto" : spec.getHumanShare() == 1 ? "human" : "sampled")
                .put("count", spec.getKind() == JobKind.TRAIN ? 0 : spec.getCount())
                .put("accepted", progress.total(RoundRow::accepted))
                .put("rejected", progress.total(RoundRow::rejected))
                .put("reviewing", progress.total(RoundRow::reviewing))
                .put("trainedModel", progress.model().orElse(null))
                .put("createdBy", job.row().createdBy())
                .put("createdAt", Views.time(job.row().createdAt()));
        if (job.isBootstrap()) {
            view.put("rounds", spec.getRounds())
                    .put("round", progress.round())
                    .put("acceptedInRound", progress.acceptedInRound());
        }
        progress.training()
                .filter(run -> job.active())
                .ifPresent(run -> view.putObject("training")
                        .put("step", run.step())
                        .put("fraction", run.fraction())
                        .put("loss", run.loss()));
        return Views.withoutNulls(view);
    }

    static ObjectNode evaluation(Evaluation figures) {
        return Views.withoutNulls(Views.object()
                .put("round", figures.getRound())
                .put("model", figures.getModel())
                .putPOJO("counts", RoundGauges.counts(figures.getCounts()))
                .putPOJO("recent", RoundGauges.counts(Evaluator.sum(figures.getRecent())))
                .put("accepted", figures.getAccepted())
                .put("rejected", figures.getRejected())
                .put("agreement", figures.getAgreement())
                .putPOJO("histograms", figures.getHistograms()));
    }

    /** A lease says nothing of what others have decided: reviewers are blind to each other. */
    static ObjectNode lease(Tables tables, ReviewRow lease) {
        Job job = Job.get(tables, lease.job());
        Level level = levelOf(tables, lease);
        ObjectNode view = Views.object()
                .put("id", lease.id())
                .put("job", job.id())
                .put("jobName", job.collection().name())
                .put("round", lease.round())
                .put(
                        "remaining",
                        job.wanted(tables.rounds().find(lease.roundKey()).orElseThrow()))
                .put("expiresAt", Views.time(lease.expiresAt()))
                .set("level", LevelRecords.toJson(level));
        Nearest.to(level.grid(), job, tables)
                .ifPresent(nearest -> view.putObject("nearest")
                        .put("distance", nearest.distance())
                        .set("level", LevelRecords.toJson(nearest.level())));
        return view;
    }

    static ObjectNode decision(Tables tables, ReviewRow review) {
        Level level = review.edit() == null ? levelOf(tables, review) : LevelRecords.fromLine(review.edit());
        return Views.withoutNulls(Views.object()
                .put("id", review.id())
                .put("decision", Views.word(review.state()))
                .put("reason", review.reason())
                .put("edited", review.edit() != null)
                .put("reviewer", review.reviewerName())
                .put("at", Views.time(review.decidedAt()))
                .set("level", LevelRecords.toJson(level)));
    }

    private static Level levelOf(Tables tables, ReviewRow review) {
        return LevelRecords.fromLine(tables.levels()
                .original(tables.levels().find(review.job(), review.ordinal()).orElseThrow()));
    }
}
