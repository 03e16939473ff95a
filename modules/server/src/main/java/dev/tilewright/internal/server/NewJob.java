package dev.tilewright.internal.server;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tilewright.events.JobKind;
import dev.tilewright.events.JobSpec;
import dev.tilewright.events.SteeringRecord;
import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.generate.Layout;
import dev.tilewright.internal.formats.LevelRecords;
import dev.tilewright.internal.pipeline.jobs.Proposal;
import dev.tilewright.internal.pipeline.jobs.Stored;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Reads the body of a request for a job, which the OpenAPI document has checked. */
final class NewJob {
    private NewJob() {}

    static JobSpec spec(JsonNode body) {
        JobSpec.Builder spec = Stored.newSpec(
                        JobKind.valueOf(body.path("kind").asText().toUpperCase(Locale.ROOT)))
                .setName(body.path("name").textValue())
                .setGame(body.path("game").textValue())
                .setModel(body.path("model").textValue())
                .setSeeds(body.path("seeds").textValue())
                .setSteering(steering(body))
                .setRaw(body.path("raw").asBoolean())
                .setFreezeCorpus(body.path("freezeCorpus").asBoolean());
        boolean human = body.path("review").asText().equals("human");
        if (human && body.has("sample")) {
            throw new BadInput("A sample is a share of an automatic job. Leave out \"review\", or \"sample\".");
        }
        spec.setHumanShare(human ? 1 : body.path("sample").asDouble());
        if (spec.getKind() == JobKind.BOOTSTRAP) {
            spec.setCount(Proposal.perRound(human));
        }
        if (body.has("seed")) {
            if (!body.path("seed").canConvertToLong()) {
                throw new BadInput("The seed must fit in 64 bits.");
            }
            spec.setSeed(body.path("seed").asLong());
        }
        given(body, "count").map(JsonNode::asInt).ifPresent(spec::setCount);
        given(body, "minDistance").map(JsonNode::asInt).ifPresent(spec::setMinDistance);
        given(body, "reviewers").map(JsonNode::asInt).ifPresent(spec::setReviewers);
        given(body, "quorum").map(JsonNode::asInt).ifPresent(spec::setQuorum);
        given(body, "rounds").map(JsonNode::asInt).ifPresent(spec::setRounds);
        given(body, "reviewsPerRound").map(JsonNode::asInt).ifPresent(spec::setReviewsPerRound);
        given(body, "method").map(JsonNode::asText).ifPresent(spec::setMethod);
        given(body, "representation").map(JsonNode::asText).ifPresent(spec::setRepresentation);
        given(body, "trajectories").map(JsonNode::asInt).ifPresent(spec::setTrajectories);
        given(body, "preset").map(JsonNode::asText).ifPresent(spec::setPreset);
        given(body, "steps").map(JsonNode::asInt).ifPresent(spec::setSteps);
        given(body, "minutes").ifPresent(minutes -> spec.setSeconds((int) Math.ceil(minutes.asDouble() * 60)));
        return spec.build();
    }

    private static SteeringRecord steering(JsonNode body) {
        Map<String, String> targets = new TreeMap<>();
        body.path("targets")
                .properties()
                .forEach(
                        target -> targets.put(target.getKey(), target.getValue().asText()));
        return new SteeringRecord(
                body.path("size").textValue(),
                targets,
                body.path("from").valueStream().map(NewJob::rows).toList(),
                given(body, "lock").map(NewJob::rows).orElse(null),
                body.path("maxChange").asDouble(1),
                given(body, "layout").map(NewJob::rows).orElse(null),
                body.path("layoutScale").asInt(Layout.COARSEST));
    }

    private static List<String> rows(JsonNode rows) {
        return LevelRecords.fromJson(Views.object().set("rows", rows)).grid().rows();
    }

    private static Optional<JsonNode> given(JsonNode body, String name) {
        return Optional.ofNullable(body.get(name));
    }
}
