package dev.tilewright.internal.pipeline;

import dev.tilewright.events.Mended;
import dev.tilewright.events.Proven;
import dev.tilewright.events.Verdicts;
import dev.tilewright.internal.core.generate.Order;
import dev.tilewright.internal.core.generate.Stages;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.events.Bus;
import dev.tilewright.internal.events.LevelWire;
import dev.tilewright.internal.events.Topics;
import dev.tilewright.internal.pipeline.jobs.Stored;
import io.vertx.core.Future;
import java.util.List;
import java.util.stream.IntStream;

/** One worker that mends a slice's failures. The attempts travel on beside their repairs, to be counted as they were. */
final class RepairerVerticle extends Role {
    RepairerVerticle(Bus bus) {
        super("repairer", bus);
    }

    @Override
    public Future<?> start() {
        return work(Topics.VERDICTS, slice -> bus.send(Topics.PROVEN, repair(slice)));
    }

    private static Proven repair(Verdicts slice) {
        Order order = Stored.order(slice.getOrder());
        List<Level> attempts = LevelWire.levels(slice.getLevels(), order.game());
        List<Level> after = new Stages(order).repair(attempts);
        List<Mended> mended = IntStream.range(0, attempts.size())
                .filter(i -> !after.get(i).grid().equals(attempts.get(i).grid()))
                .mapToObj(i -> new Mended(i, LevelWire.record(after.get(i))))
                .toList();
        return new Proven(onward(slice.getHeader()), slice.getRound(), slice.getSlice(), slice.getLevels(), mended);
    }
}
