package dev.tilewright.internal.pipeline;

import dev.tilewright.events.Candidates;
import dev.tilewright.events.Header;
import dev.tilewright.events.LevelRecord;
import dev.tilewright.events.OrderRecord;
import dev.tilewright.events.Verdicts;
import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.generate.Order;
import dev.tilewright.internal.core.generate.Stages;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.events.Bus;
import dev.tilewright.internal.events.LevelWire;
import dev.tilewright.internal.events.Topics;
import dev.tilewright.internal.formats.LevelFiles;
import dev.tilewright.internal.pipeline.jobs.Job;
import dev.tilewright.internal.pipeline.jobs.Stored;
import dev.tilewright.internal.store.Database;
import io.prometheus.client.CollectorRegistry;
import io.prometheus.client.Counter;
import io.vertx.core.Future;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** One worker that gives each candidate a verdict, a solution and metrics. */
final class SolverVerticle extends Role {
    private final Database database;
    private final Counter verdicts;

    SolverVerticle(Bus bus, Database database, Counter verdicts) {
        super("solver", bus);
        this.database = database;
        this.verdicts = verdicts;
    }

    static Counter verdicts(CollectorRegistry metrics) {
        return Counter.build("tilewright_verdicts_total", "Attempts judged, before any repair.")
                .labelNames("verdict")
                .register(metrics);
    }

    @Override
    public Future<?> start() {
        return work(Topics.CANDIDATES, slice -> bus.send(Topics.VERDICTS, judge(slice)));
    }

    private Verdicts judge(Candidates slice) {
        OrderRecord record = slice.getOrder() == null ? orderOfOutsideSlice(slice) : slice.getOrder();
        Order order = Stored.order(record);
        List<Level> attempts = new ArrayList<>();
        for (Level level : LevelWire.levels(slice.getLevels(), order.game())) {
            long index = order.firstIndex(slice.getSlice()) + attempts.size();
            attempts.add(
                    level.origin() != null
                            ? level
                            : LevelFiles.conform(
                                    order.attempt(index, level.grid(), null, 0).named(level.name()), order.game()));
        }
        List<LevelRecord> judged = LevelWire.records(new Stages(order).judge(attempts));
        judged.forEach(level -> verdicts.labels(
                        level.getJudgement().getVerdict().name().toLowerCase(Locale.ROOT))
                .inc());
        return new Verdicts(onward(slice.getHeader()), slice.getRound(), slice.getSlice(), record, judged);
    }

    private OrderRecord orderOfOutsideSlice(Candidates slice) {
        Header header = slice.getHeader();
        return database.read(tables -> {
            if (!Job.get(tables, header.getTeam(), header.getJob()).isExternal()) {
                throw new BadInput(
                        "Job " + header.getJob() + " makes its own levels. Use a job with the model \"external\".");
            }
            return Stored.orderOf(
                    tables.rounds().find(key(header, slice.getRound())).orElseThrow());
        });
    }
}
