package dev.tilewright.internal.events;

import dev.tilewright.events.AcceptedLevels;
import dev.tilewright.events.Candidates;
import dev.tilewright.events.DeadLetter;
import dev.tilewright.events.EditorTurn;
import dev.tilewright.events.Evaluation;
import dev.tilewright.events.GenerationRequest;
import dev.tilewright.events.Header;
import dev.tilewright.events.JobRequest;
import dev.tilewright.events.ModelPublished;
import dev.tilewright.events.Policy;
import dev.tilewright.events.Proven;
import dev.tilewright.events.ReviewDecision;
import dev.tilewright.events.ReviewRequest;
import dev.tilewright.events.Rollout;
import dev.tilewright.events.RolloutRequest;
import dev.tilewright.events.TrainingRequest;
import dev.tilewright.events.Verdicts;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecordBase;

/** Every topic. Those in {@link #WORK} are read by share groups, {@link #FACTS} by consumer groups, and {@link #PASSING} by whoever listens. */
public final class Topics {
    public static final String DEFAULT_PREFIX = "tilewright.";

    public static final Topic<JobRequest> JOB_REQUESTS = topic("job-requests", JobRequest.class);
    public static final Topic<GenerationRequest> GENERATION_REQUESTS =
            topic("generation-requests", GenerationRequest.class);
    public static final Topic<Candidates> CANDIDATES = topic("candidates", Candidates.class);
    public static final Topic<Verdicts> VERDICTS = topic("verdicts", Verdicts.class);
    public static final Topic<Proven> PROVEN = topic("proven", Proven.class);
    public static final Topic<ReviewRequest> REVIEW_REQUESTS = topic("review-requests", ReviewRequest.class);
    public static final Topic<ReviewDecision> REVIEW_DECISIONS = topic("review-decisions", ReviewDecision.class);
    public static final Topic<AcceptedLevels> ACCEPTED_LEVELS = topic("accepted-levels", AcceptedLevels.class);
    public static final Topic<TrainingRequest> TRAINING_REQUESTS = topic("training-requests", TrainingRequest.class);
    public static final Topic<RolloutRequest> ROLLOUT_REQUESTS = topic("rollout-requests", RolloutRequest.class);
    public static final Topic<Rollout> ROLLOUTS = topic("rollouts", Rollout.class);
    public static final Topic<Policy> POLICIES = topic("policies", Policy.class);
    public static final Topic<ModelPublished> MODELS = topic("models", ModelPublished.class);
    public static final Topic<Evaluation> EVALUATIONS = topic("evaluations", Evaluation.class);
    public static final Topic<EditorTurn> EDITOR_TURNS = topic("editor-turns", EditorTurn.class);
    public static final Topic<DeadLetter> DEAD_LETTERS = topic("dead-letters", DeadLetter.class);

    static final List<Topic<?>> WORK =
            List.of(GENERATION_REQUESTS, CANDIDATES, VERDICTS, TRAINING_REQUESTS, ROLLOUT_REQUESTS);
    /** Large, and worthless within seconds. */
    static final List<Topic<?>> PASSING = List.of(ROLLOUTS, POLICIES);

    static final List<Topic<?>> FACTS = List.of(
            JOB_REQUESTS,
            PROVEN,
            REVIEW_REQUESTS,
            REVIEW_DECISIONS,
            ACCEPTED_LEVELS,
            MODELS,
            EVALUATIONS,
            EDITOR_TURNS,
            DEAD_LETTERS);

    private Topics() {}

    /** The header of a new event. Its id is the job's and the given parts, so that a repeat has the same one. */
    public static Header header(String team, String job, Object... idParts) {
        String id = Stream.of(idParts).map(String::valueOf).collect(Collectors.joining("/", job + "/", ""));
        return new Header(id, team, job, Instant.now());
    }

    static Header headerOf(SpecificRecordBase event) {
        return (Header) event.get("header");
    }

    private static <T extends SpecificRecordBase> Topic<T> topic(String name, Class<T> type) {
        return new Topic<>(name, new Codec<>(type));
    }
}
