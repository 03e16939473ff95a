package dev.tilewright.internal.server;

import dev.tilewright.internal.pipeline.jobs.Job;
import dev.tilewright.internal.pipeline.jobs.Progress;
import dev.tilewright.internal.pipeline.jobs.Stored;
import dev.tilewright.internal.store.Database;
import dev.tilewright.internal.store.Evaluations;
import dev.tilewright.internal.store.JobRow;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;

/**
 * One watcher's stream of server-sent events. Events carry whole states and their ids are the job's revision, so a
 * watcher who was away, or is slow, gets the newest state of all that changed and nothing has to be queued.
 */
final class JobEvents implements Reply {
    private static final long POLL_MILLIS = 200;
    private static final int POLLS_BETWEEN_PINGS = 75;

    private record Update(String text, boolean last) {}

    private final Database database;
    private final String job;
    private final Runnable checkToken;
    private long seen;
    private int quietPolls;

    /** {@code checkToken} throws once the watcher's token is revoked. */
    JobEvents(Database database, String job, long lastEventId, Runnable checkToken) {
        this.database = database;
        this.job = job;
        this.seen = lastEventId;
        this.checkToken = checkToken;
    }

    @Override
    public Future<?> send(RoutingContext context) {
        context.response()
                .setChunked(true)
                .putHeader("Content-Type", "text/event-stream")
                .write("retry: 1000\n\n");
        Promise<Void> ended = Promise.promise();
        poll(context, ended);
        return ended.future();
    }

    private void poll(RoutingContext context, Promise<Void> ended) {
        HttpServerResponse response = context.response();
        context.vertx()
                .executeBlocking(this::changes, false)
                .compose(update -> update.text().isEmpty()
                        ? Future.succeededFuture(update)
                        : response.write(update.text()).map(update))
                .onComplete(result -> {
                    if (response.closed()) {
                        ended.complete();
                    } else if (result.failed() || result.result().last()) {
                        response.end().onComplete(ended);
                    } else {
                        context.vertx().setTimer(POLL_MILLIS, timer -> poll(context, ended));
                    }
                });
    }

    private Update changes() {
        checkToken.run();
        return database.read(tables -> {
            JobRow row = tables.jobs().find(job).orElseThrow();
            if (row.revision() <= seen && row.state().active()) {
                return new Update(++quietPolls % POLLS_BETWEEN_PINGS == 0 ? ": still here\n\n" : "", false);
            }
            Progress progress = Progress.of(tables, Job.of(tables, row));
            StringBuilder text = new StringBuilder();
            for (Evaluations.Row changed : tables.evaluations().changedSince(job, seen)) {
                text.append("event: evaluation\ndata: ")
                        .append(JobViews.evaluation(Stored.figures(changed)))
                        .append("\n\n");
            }
            text.append("id: ")
                    .append(row.revision())
                    .append("\nevent: job\ndata: ")
                    .append(JobViews.job(progress))
                    .append("\n\n");
            seen = row.revision();
            return new Update(text.toString(), progress.over());
        });
    }
}
