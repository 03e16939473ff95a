package dev.tilewright.internal.server;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tilewright.events.Trajectory;
import dev.tilewright.internal.events.TrajectoryFile;
import dev.tilewright.internal.pipeline.jobs.Job;
import dev.tilewright.internal.store.Curves;
import dev.tilewright.internal.store.Database;
import dev.tilewright.internal.store.Trajectories;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a job's training leaves besides its model. */
record TrainingEndpoints(Database database) {
    private static final int PAGE = 1000;

    Map<String, Endpoint> all() {
        return Map.of("getCurve", this::curve, "exportTrajectories", this::trajectories);
    }

    private Reply curve(Call call) {
        Map<Long, ObjectNode> points = new LinkedHashMap<>();
        for (Curves.Row row : database.read(tables ->
                tables.curves().newest(Job.get(tables, call.team(), call.id()).id()))) {
            points.computeIfAbsent(
                            row.step(),
                            step -> Views.object().put("round", row.round()).put("step", step))
                    .put(row.figure(), row.amount());
        }
        return Reply.list(List.copyOf(points.values()), point -> point);
    }

    private Reply trajectories(Call call) {
        Job job = database.read(tables -> Job.get(tables, call.team(), call.id()));
        if (job.spec().getTrajectories() == 0) {
            throw new Problem(404, "This job keeps no trajectories. Start a pcgrl job with \"trajectories\": 3000.");
        }
        Iterable<Trajectory> all = () -> new Pager(job.id());
        return new Download(job.collection().name(), "avro", out -> TrajectoryFile.write(out, all));
    }

    /** Reads a page at a time, so that a slow download holds no transaction open. */
    private final class Pager implements Iterator<Trajectory> {
        private final String job;
        private Iterator<Trajectories.Row> page = Collections.emptyIterator();
        private long last;

        Pager(String job) {
            this.job = job;
        }

        @Override
        public boolean hasNext() {
            if (!page.hasNext()) {
                page = database.read(tables -> tables.trajectories().after(job, last, PAGE))
                        .iterator();
            }
            return page.hasNext();
        }

        @Override
        public Trajectory next() {
            Trajectories.Row row = page.next();
            last = row.ordinal();
            return TrajectoryFile.CODEC.decode(row.trajectory());
        }
    }
}
