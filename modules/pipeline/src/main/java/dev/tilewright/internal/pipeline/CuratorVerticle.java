package dev.tilewright.internal.pipeline;

import static dev.tilewright.internal.events.Route.on;

import dev.tilewright.events.DeadLetter;
import dev.tilewright.internal.events.Bus;
import dev.tilewright.internal.events.Letter;
import dev.tilewright.internal.events.Topic;
import dev.tilewright.internal.events.Topics;
import dev.tilewright.internal.pipeline.curate.Curator;
import dev.tilewright.internal.store.Database;
import io.vertx.core.Future;
import java.util.List;
import org.apache.avro.specific.SpecificRecordBase;

/** Drops near-copies and levels that miss the goal, stores the rest, and asks for their review. */
final class CuratorVerticle extends Role {
    private static final List<Topic<?>> SLICES =
            List.of(Topics.GENERATION_REQUESTS, Topics.CANDIDATES, Topics.VERDICTS, Topics.PROVEN);

    private final Curator curator;

    CuratorVerticle(Bus bus, Database database) {
        super("curator", bus);
        curator = new Curator(database);
    }

    @Override
    public Future<?> start() {
        return follow(
                on(Topics.PROVEN, curator::arrive),
                on(Topics.REVIEW_DECISIONS, decision -> curator.drain(key(decision.getHeader(), decision.getRound()))),
                on(
                        Topics.JOB_REQUESTS,
                        resumed -> curator.drainAll(resumed.getHeader().getJob())),
                on(Topics.DEAD_LETTERS, this::goOnWithout));
    }

    private void goOnWithout(DeadLetter letter) {
        // With no job it could not be decoded, and the planner will ask again for whatever slice it was.
        if (letter.getHeader().getJob().isEmpty() || !letter.getPayload().hasRemaining()) {
            return;
        }
        byte[] payload = Letter.buriedIn(letter).payload();
        SLICES.stream().filter(topic -> topic.name().equals(letter.getTopic())).forEach(topic -> {
            SpecificRecordBase slice = topic.codec().decode(payload);
            curator.lose(
                    key(letter.getHeader(), (Integer) slice.get("round")),
                    (Long) slice.get("slice"),
                    letter.getCause());
        });
    }
}
