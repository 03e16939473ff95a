package dev.tilewright.internal.cli;

import dev.tilewright.events.Counts;
import dev.tilewright.events.Evaluation;
import dev.tilewright.events.JobSpec;
import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.formats.report.RoundCounts;
import dev.tilewright.internal.pipeline.jobs.Accepted;
import dev.tilewright.internal.pipeline.jobs.Job;
import dev.tilewright.internal.pipeline.jobs.Lifecycle;
import dev.tilewright.internal.pipeline.jobs.Progress;
import dev.tilewright.internal.pipeline.jobs.Proposal;
import dev.tilewright.internal.store.Database;
import dev.tilewright.internal.store.JobRow;
import dev.tilewright.internal.store.LevelRow;
import dev.tilewright.internal.store.RoundRow;
import dev.tilewright.internal.store.Tables;
import dev.tilewright.internal.store.Teams;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;

/** A bootstrap job as its command sees it: started or resumed, watched, and written out after each round. */
final class BootstrapRun {
    private static final Duration POLL = Duration.ofMillis(200);
    private static final String ACTOR = "bootstrap command";

    private final Database database;
    private final BootstrapFolder folder;
    private final String id;
    private final List<Level> seeds;
    private final ProgressLine line;
    private int roundsShown;

    private BootstrapRun(Database database, BootstrapFolder folder, List<Level> seeds, PrintWriter err) {
        this.database = database;
        this.folder = folder;
        this.seeds = seeds;
        id = folder.job();
        line = new ProgressLine(err, "levels");
    }

    /** Stores the job, or takes up the one that the folder already has. */
    static BootstrapRun open(Database database, BootstrapFolder folder, Proposal proposal, PrintWriter err) {
        BootstrapRun run = new BootstrapRun(database, folder, proposal.seeds(), err);
        run.say(database.write(tables -> Job.find(tables, run.id)
                .map(job -> run.resume(tables, job, proposal))
                .orElseGet(() -> run.submit(tables, proposal))));
        return run;
    }

    boolean over() {
        return progress().over();
    }

    void say(String message) {
        line.println(message);
    }

    /** Shows progress until the job has ended. */
    void watch(Node node) {
        Progress progress = progress();
        line.resumeAt(progress.total(RoundRow::accepted), fraction(progress));
        for (; !progress.over(); progress = progress()) {
            node.checkBroker();
            node.checkOutages();
            if (showEndedRounds(progress)) {
                save(progress);
            }
            line.update(progress.total(RoundRow::accepted), fraction(progress), doing(progress));
            LockSupport.parkNanos(POLL.toNanos());
        }
    }

    /** Writes all the results, and returns the exit code. */
    int finish() {
        Progress progress = progress();
        showEndedRounds(progress);
        line.close();
        List<Level> levels = save(progress);
        if (!levels.isEmpty()) {
            folder.illustrate(seeds, levels, counts(progress));
            say(String.format(
                    "Made %,d new levels in %s. Look at sheet.png and report.html there.",
                    levels.size(), folder.path()));
        }
        JobRow job = progress.job().row();
        Optional.ofNullable(job.message()).ifPresent(this::say);
        if (job.state() == JobRow.State.CANCELLED) {
            say("The job was cancelled. The same command resumes it.");
        }
        boolean whole = job.state() == JobRow.State.DONE
                && progress.rounds().stream().allMatch(round -> progress.job().wanted(round) <= 0);
        return whole ? ExitCode.DONE : ExitCode.FELL_SHORT;
    }

    private String submit(Tables tables, Proposal proposal) {
        if (folder.hasLevels()) {
            throw new BadInput(
                    folder.path()
                            + " has a levels.jsonl that this run would replace, and the data folder has no run to resume. Choose another --out, or name the earlier run's --data.");
        }
        new Lifecycle(tables).submit(Teams.DEFAULT, id, proposal, ACTOR, null);
        JobSpec spec = proposal.spec();
        String from = seeds.isEmpty()
                ? "the rules of " + proposal.game().name()
                : seeds.size() + " " + proposal.game().name() + (seeds.size() == 1 ? " seed" : " seeds");
        return "Starting from " + from + ": " + spec.getRounds() + (spec.getRounds() == 1 ? " round" : " rounds")
                + " of " + spec.getCount() + " levels.";
    }

    private String resume(Tables tables, Job job, Proposal proposal) {
        int rounds = proposal.spec().getRounds();
        List<String> tiles = tables.levels().inState(id, LevelRow.State.SEED).stream()
                .map(LevelRow::tiles)
                .toList();
        List<String> different = new ArrayList<>();
        if (!tiles.equals(seeds.stream().map(seed -> seed.grid().toString()).toList())) {
            different.add("seeds");
        }
        job.spec().getSchema().getFields().stream()
                .filter(field -> !field.name().equals("rounds")
                        && !Objects.equals(
                                job.spec().get(field.pos()), proposal.spec().get(field.pos())))
                .forEach(field -> different.add(flag(field.name())));
        if (!different.isEmpty()) {
            throw new BadInput(folder.path() + " holds a run with other "
                    + different.stream().distinct().collect(Collectors.joining(", "))
                    + ". Repeat its command to resume it, or choose another --out.");
        }
        if (job.row().state() == JobRow.State.DONE && rounds <= job.spec().getRounds()) {
            return "This run has finished its " + job.spec().getRounds() + " rounds. Raise --rounds to go on.";
        }
        new Lifecycle(tables).resume(job, rounds, ACTOR);
        return "Resuming the run in " + folder.path() + ".";
    }

    private static String flag(String field) {
        return switch (field) {
            case "name" -> "--game";
            case "modelHash" -> "--model";
            case "count" -> "--per-round";
            case "steering" -> "--target or --size";
            case "humanShare" -> "--review";
            default -> "--" + field.replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
        };
    }

    private boolean showEndedRounds(Progress progress) {
        List<RoundCounts> ended = counts(progress);
        boolean news = ended.size() > roundsShown;
        for (; roundsShown < ended.size(); roundsShown++) {
            RoundCounts round = ended.get(roundsShown);
            double percent = 100.0 / Math.max(1, round.generated());
            say(String.format(
                    "Round %d: %,d samples, %.0f%% playable at first try, %.0f%% also novel; %,d repaired, %,d accepted, corpus %,d.",
                    round.round(),
                    round.generated(),
                    round.playableFirstTry() * percent,
                    round.playableAndNovelFirstTry() * percent,
                    round.repaired(),
                    round.accepted(),
                    round.corpus()));
        }
        return news;
    }

    private List<RoundCounts> counts(Progress progress) {
        List<RoundCounts> ended = new ArrayList<>();
        int corpus = seeds.size();
        for (RoundRow round : progress.rounds()) {
            Optional<Evaluation> figures = progress.wholeFigures(round);
            if (!round.closed() || figures.isEmpty()) {
                break;
            }
            Counts counts = figures.get().getCounts();
            corpus += progress.job().spec().getFreezeCorpus() ? 0 : round.accepted();
            ended.add(new RoundCounts(
                    round.round(),
                    (int) counts.getGenerated(),
                    (int) counts.getPlayableFirstTry(),
                    (int) counts.getPlayableAndNovelFirstTry(),
                    (int) counts.getRepaired(),
                    round.accepted(),
                    corpus));
        }
        return ended;
    }

    private List<Level> save(Progress progress) {
        List<Level> levels = Accepted.levels(database, id).toList();
        if (!levels.isEmpty()) {
            folder.save(
                    levels,
                    counts(progress),
                    progress.model()
                            .flatMap(hash ->
                                    database.read(tables -> tables.models().file(hash))));
        }
        return levels;
    }

    /** Training and generating count as half a round each. */
    private static double fraction(Progress progress) {
        JobSpec spec = progress.job().spec();
        double trained = progress.trainings().stream()
                .mapToDouble(run -> run.model() == null ? run.fraction() : 1)
                .sum();
        double made = progress.rounds().stream()
                .mapToDouble(round -> round.closed() ? 1 : (double) round.accepted() / spec.getCount())
                .sum();
        return Math.min(1, (trained + made) / (2 * spec.getRounds() + 1));
    }

    private static String doing(Progress progress) {
        int waiting = progress.total(RoundRow::reviewing);
        String round = "round " + progress.round() + "/" + progress.job().spec().getRounds() + ", ";
        return round
                + (progress.training().isPresent() ? "training" : waiting > 0 ? waiting + " to review" : "generating");
    }

    private Progress progress() {
        return database.read(tables -> Progress.of(tables, Job.get(tables, id)));
    }
}
