package dev.tilewright.internal.pipeline.jobs;

import dev.tilewright.events.Evaluation;
import dev.tilewright.internal.store.JobRow;
import dev.tilewright.internal.store.RoundRow;
import dev.tilewright.internal.store.Tables;
import dev.tilewright.internal.store.TrainingRow;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** All that a watcher wants to know of a job, from one snapshot. */
public record Progress(Job job, List<RoundRow> rounds, List<TrainingRow> trainings, List<Evaluation> figures) {

    public static Progress of(Tables tables, Job job) {
        return new Progress(
                job,
                tables.rounds().of(job.id()),
                tables.trainings().of(job.id()),
                tables.evaluations().changedSince(job.id(), 0).stream()
                        .map(Stored::figures)
                        .toList());
    }

    public int total(ToIntFunction<RoundRow> count) {
        return rounds.stream().mapToInt(count).sum();
    }

    /** The round being trained for or generated. The training that follows the last round counts as part of it. */
    public int round() {
        int newest = IntStream.concat(
                        rounds.stream().mapToInt(RoundRow::round),
                        trainings.stream().mapToInt(TrainingRow::round))
                .max()
                .orElse(1);
        return Math.min(newest, job.spec().getRounds());
    }

    public int acceptedInRound() {
        return total(round -> round.round() == round() ? round.accepted() : 0);
    }

    public Optional<TrainingRow> training() {
        return trainings.stream().filter(run -> run.model() == null).findFirst();
    }

    /** The hash of the newest model that the job has trained. */
    public Optional<String> model() {
        return trainings.stream().flatMap(run -> Stream.ofNullable(run.model())).reduce((older, newer) -> newer);
    }

    /** The round's figures, once the evaluator has caught up with it. */
    public Optional<Evaluation> wholeFigures(RoundRow round) {
        return figures.stream()
                .filter(of -> of.getRound() == round.round()
                        && of.getSlices() == round.curated()
                        && of.getAccepted() == round.accepted()
                        && of.getRejected() == round.rejected())
                .findFirst();
    }

    /** Tells whether the job has ended, and its figures are whole or, after a failure, all that there may ever be. */
    public boolean over() {
        return job.row().state() == JobRow.State.DONE
                ? rounds.stream().allMatch(round -> wholeFigures(round).isPresent())
                : !job.active();
    }
}
