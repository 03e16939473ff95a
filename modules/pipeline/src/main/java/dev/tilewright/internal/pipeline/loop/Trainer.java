package dev.tilewright.internal.pipeline.loop;

import dev.tilewright.events.ModelPublished;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.level.Editing;
import dev.tilewright.internal.events.Topics;
import dev.tilewright.internal.events.TrajectoryFile;
import dev.tilewright.internal.events.TrajectoryWire;
import dev.tilewright.internal.models.Example;
import dev.tilewright.internal.models.Methods;
import dev.tilewright.internal.models.ModelFile;
import dev.tilewright.internal.models.Training;
import dev.tilewright.internal.models.TrainingPlan;
import dev.tilewright.internal.models.pcgrl.Played;
import dev.tilewright.internal.pipeline.jobs.Catalogue;
import dev.tilewright.internal.pipeline.jobs.Job;
import dev.tilewright.internal.pipeline.jobs.Lifecycle;
import dev.tilewright.internal.pipeline.jobs.Orders;
import dev.tilewright.internal.pipeline.jobs.Recent;
import dev.tilewright.internal.pipeline.jobs.Stored;
import dev.tilewright.internal.pipeline.rollout.EpisodeWire;
import dev.tilewright.internal.pipeline.rollout.RemoteTraining;
import dev.tilewright.internal.pipeline.rollout.RolloutExchange;
import dev.tilewright.internal.store.Database;
import dev.tilewright.internal.store.JobRow;
import dev.tilewright.internal.store.LevelRow;
import dev.tilewright.internal.store.RoundKey;
import dev.tilewright.internal.store.Tables;
import dev.tilewright.internal.store.TrainingRow;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Trains in turns of a few seconds. Each turn ends with a checkpoint and a request for the next, which queues behind
 * those of other runs: so a long run does not block a short one, and any trainer can carry on any run. For one thread.
 */
public final class Trainer {
    private static final Duration TURN = Duration.ofSeconds(2);

    private record Turn(RoundKey key, long number) {}

    private final Database database;
    private final String device;
    private final RolloutExchange exchange;
    private final TrainingGauges gauges;
    private final Recent<Turn, Training> warm = new Recent<>(4, Training::close);

    public Trainer(Database database, String device, RolloutExchange exchange, TrainingGauges gauges) {
        this.database = database;
        this.exchange = exchange;
        this.gauges = gauges;
        this.device = device;
    }

    /** Does nothing if the turn was already taken, or the job has stopped. */
    public void take(RoundKey key, long turn) {
        Optional<TrainingRow> due = database.read(tables -> tables.trainings()
                .find(key)
                .filter(run -> run.turn() == turn
                        && run.model() == null
                        && Job.get(tables, key.job()).active()));
        if (due.isEmpty()) {
            return;
        }
        Training training = warm.take(new Turn(key, turn)).orElseGet(() -> restore(due.get()));
        boolean goesOn = false;
        try {
            goesOn = advance(due.get(), training);
        } finally {
            if (goesOn) {
                warm.put(new Turn(key, turn + 1), training);
            } else {
                training.close();
            }
        }
    }

    private boolean advance(TrainingRow run, Training training) {
        Training.Progress progress = new Training.Progress(run.step(), run.fraction(), run.loss());
        TurnFigures figures = new TurnFigures(run.step());
        long end = System.nanoTime() + TURN.toNanos();
        while (!training.done() && System.nanoTime() - end < 0) {
            progress = training.step();
            figures.add(progress);
        }
        ModelFile model = training.done() ? ModelFile.read(training.model(), "the new model") : null;
        byte[] checkpoint = model == null ? training.checkpoint() : null;
        TrainingRow after = new TrainingRow(
                run.job(),
                run.round(),
                run.parent(),
                run.turn() + 1,
                progress.step(),
                progress.fraction(),
                progress.loss(),
                System.currentTimeMillis() + Lifecycle.TURN_OVERDUE.toMillis(),
                model == null ? null : model.hash());
        Map<String, Double> point = figures.point();
        if (!point.isEmpty()) {
            gauges.show(run.key(), after.step(), point);
        }
        List<byte[]> trajectories = trajectories(run, training);
        return database.write(tables -> {
            boolean stored = store(tables, after, checkpoint, model);
            if (stored) {
                storeFindings(tables, after, point, trajectories);
            }
            return stored && model == null;
        });
    }

    /** What a job keeps of this turn: an agent's newest successes, or at its end the dataset of a pcgpt run. */
    private List<byte[]> trajectories(TrainingRow run, Training training) {
        List<Played> successes = training instanceof RemoteTraining remote ? remote.takeSuccesses() : List.of();
        List<Editing> dataset = training.done() ? training.collected() : List.of();
        Job job = database.read(tables -> Job.get(tables, run.job()));
        if (job.spec().getTrajectories() == 0) {
            return List.of();
        }
        Game game = job.game();
        return Stream.concat(
                        successes.stream().map(episode -> EpisodeWire.trajectory(game, episode)),
                        dataset.stream().map(new TrajectoryWire(game)::record))
                .map(TrajectoryFile.CODEC::encode)
                .toList();
    }

    private static void storeFindings(
            Tables tables, TrainingRow run, Map<String, Double> point, List<byte[]> trajectories) {
        if (run.model() != null || TurnFigures.isStored(run.turn())) {
            tables.curves().add(run.key(), run.step(), point);
        }
        if (!trajectories.isEmpty()) {
            tables.trajectories()
                    .add(
                            run.job(),
                            trajectories,
                            Job.get(tables, run.job()).spec().getTrajectories());
        }
    }

    private static boolean store(
            Tables tables, TrainingRow run, byte @Nullable [] checkpoint, @Nullable ModelFile model) {
        Job job = Job.get(tables, run.job());
        if (!job.active() || !tables.trainings().advance(run, checkpoint)) {
            return false;
        }
        tables.jobs().touch(job.id());
        Lifecycle lifecycle = new Lifecycle(tables);
        if (model == null) {
            lifecycle.requestTurn(job, run.round(), run.turn());
            return true;
        }
        String stage = run.round() > job.spec().getRounds() ? ", final" : ", round " + run.round();
        String name = job.collection().name() + (job.isBootstrap() ? stage : "");
        new Catalogue(tables, job.team()).keep(model, name, run.key());
        Stored.post(
                tables,
                Topics.MODELS,
                new ModelPublished(
                        job.header("model", run.round()),
                        run.round(),
                        model.hash(),
                        name,
                        model.manifest().parent()));
        if (!job.isBootstrap()) {
            lifecycle.end(job, JobRow.State.DONE, null);
        }
        return true;
    }

    private Training restore(TrainingRow run) {
        TrainingPlan plan = database.read(tables -> {
            Job job = Job.get(tables, run.job());
            List<Example> corpus = tables.levels().before(run.key()).stream()
                    .filter(level ->
                            level.state() == LevelRow.State.SEED || !job.spec().getFreezeCorpus())
                    .map(level -> new Example(
                            Stored.level(level),
                            Example.Standing.valueOf(level.state().name())))
                    .toList();
            ModelFile parent = run.parent() == null ? null : Stored.model(tables, run.parent(), "the parent model");
            return Orders.training(job.spec(), job.game(), corpus, parent, run.round());
        });
        String team = database.read(tables -> Job.get(tables, run.job())).team();
        Training training = Methods.train(
                plan, device, database.read(tables -> tables.trainings().checkpoint(run.key())));
        return exchange.attach(team, run.key(), plan, training);
    }
}
