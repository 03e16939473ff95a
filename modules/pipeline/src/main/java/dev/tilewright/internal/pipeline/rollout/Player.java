package dev.tilewright.internal.pipeline.rollout;

import dev.tilewright.events.EpisodeRecord;
import dev.tilewright.events.Header;
import dev.tilewright.events.OrderRecord;
import dev.tilewright.events.Policy;
import dev.tilewright.events.Rollout;
import dev.tilewright.events.RolloutRequest;
import dev.tilewright.events.Trajectory;
import dev.tilewright.internal.core.generate.Generator;
import dev.tilewright.internal.core.generate.Model;
import dev.tilewright.internal.core.level.Editing;
import dev.tilewright.internal.core.search.SearchModel;
import dev.tilewright.internal.events.TrajectoryWire;
import dev.tilewright.internal.models.ModelFile;
import dev.tilewright.internal.models.pcgpt.Teacher;
import dev.tilewright.internal.models.pcgrl.Played;
import dev.tilewright.internal.models.pcgrl.Rollouts;
import dev.tilewright.internal.pipeline.jobs.Recent;
import dev.tilewright.internal.pipeline.jobs.Stored;
import dev.tilewright.internal.store.RoundKey;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A rollout worker's part: one thread tells it of policies, and another has it play. */
public final class Player {
    /** A request can overtake its policy, which travels on another topic. */
    private static final Duration POLICY_WAIT = Duration.ofSeconds(1);
    /** Requests pile up while there is no worker. The learner has long asked again for those as old as this. */
    private static final Duration FORGOTTEN = Duration.ofMinutes(1);

    private static final int MOST_RUNS = 8;

    private record Ready(Policy policy, Rollouts rollouts) {}

    private final String device;
    private final Recent<RoundKey, Policy> heard = new Recent<>(MOST_RUNS, policy -> {});
    private @Nullable Ready ready;

    public Player(String device) {
        this.device = device;
    }

    /** The last one heard counts as the newest, since a learner that crashed goes back to its checkpoint. */
    public synchronized void hear(Policy policy) {
        heard.put(new RoundKey(policy.getHeader().getJob(), policy.getRound()), policy);
        notifyAll();
    }

    /** Empty if the request is too old, or its policy has not come. The learner then asks again. */
    public Optional<Rollout> play(RolloutRequest request) {
        if (request.getHeader().getTime().plus(FORGOTTEN).isBefore(Instant.now())) {
            return Optional.empty();
        }
        OrderRecord lesson = request.getOrder();
        if (lesson != null && lesson.getModelHash() == null) {
            return Optional.of(teach(request, lesson, new SearchModel(Stored.game(lesson.getGame()))));
        }
        return policyFor(request).map(policy -> {
            if (lesson != null) {
                return teach(request, lesson, file(policy).model(Stored.game(lesson.getGame())));
            }
            List<Played> episodes = load(policy).forTraining(request.getEpisodes(), request.getSeed());
            return answer(
                    request,
                    policy.getVersion(),
                    episodes.stream().map(EpisodeWire::record).toList(),
                    List.of());
        });
    }

    private Rollout teach(RolloutRequest request, OrderRecord lesson, Model teacher) {
        try (Generator generator = teacher.open(device)) {
            List<Editing> shown = Teacher.demonstrate(generator, Stored.order(lesson));
            return answer(
                    request,
                    0,
                    List.of(),
                    shown.stream()
                            .map(new TrajectoryWire(teacher.game())::record)
                            .toList());
        }
    }

    private static Rollout answer(
            RolloutRequest request, long version, List<EpisodeRecord> episodes, List<Trajectory> trajectories) {
        Header asked = request.getHeader();
        Header header = new Header(asked.getId(), asked.getTeam(), asked.getJob(), Instant.now());
        return new Rollout(header, request.getRound(), version, episodes, trajectories, request.getPart());
    }

    private static ModelFile file(Policy policy) {
        byte[] model = new byte[policy.getModel().remaining()];
        policy.getModel().duplicate().get(model);
        return ModelFile.read(model, "the policy");
    }

    private synchronized Optional<Policy> policyFor(RolloutRequest request) {
        RoundKey key = new RoundKey(request.getHeader().getJob(), request.getRound());
        long end = System.nanoTime() + POLICY_WAIT.toNanos();
        try {
            while (true) {
                Optional<Policy> policy = heard.find(key).filter(newest -> newest.getVersion() >= request.getVersion());
                long left = end - System.nanoTime();
                if (policy.isPresent() || left <= 0) {
                    return policy;
                }
                TimeUnit.NANOSECONDS.timedWait(this, left);
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        }
    }

    private Rollouts load(Policy policy) {
        if (ready == null || !ready.policy().getHeader().equals(policy.getHeader())) {
            Ready next = new Ready(policy, new Rollouts(file(policy), device));
            if (ready != null) {
                ready.rollouts().close();
            }
            ready = next;
        }
        return ready.rollouts();
    }
}
