package dev.tilewright.internal.pipeline.jobs;

import static java.util.Objects.requireNonNull;

import dev.tilewright.events.JobKind;
import dev.tilewright.events.JobSpec;
import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.generate.Order;
import dev.tilewright.internal.core.generate.Steering;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.core.level.Verdict;
import dev.tilewright.internal.events.OrderWire;
import dev.tilewright.internal.events.TrajectoryFile;
import dev.tilewright.internal.models.Example;
import dev.tilewright.internal.models.Methods;
import dev.tilewright.internal.models.ModelFile;
import dev.tilewright.internal.models.Models;
import dev.tilewright.internal.models.pcgpt.PcgptMethod;
import dev.tilewright.internal.models.pcgrl.PcgrlMethod;
import dev.tilewright.internal.models.toad.ToadMethod;
import dev.tilewright.internal.store.CollectionRow;
import dev.tilewright.internal.store.LevelRow;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A job that is not yet stored, with its game, model and seeds found. Making one checks that it can be carried out.
 *
 * @param model null for {@code search}, for {@code external}, and for training from nothing
 * @param seeds judged levels that the method can learn from
 */
public record Proposal(JobSpec spec, Game game, @Nullable ModelFile model, List<Level> seeds) {
    public static final int MOST_SEEDS = 20_000;

    /** How many levels a bootstrap accepts in each round, unless told. */
    public static int perRound(boolean humanReview) {
        return humanReview ? 12 : 100;
    }

    /** Fills in what the spec left open. Throws {@link BadInput} if the job could not run. */
    public static Proposal of(JobSpec asked, Game game, @Nullable ModelFile model, List<Level> seeds) {
        JobSpec spec = JobSpec.newBuilder(asked)
                .setGame(game.name())
                .setMethod(method(asked, model, seeds))
                .build();
        checkNumbers(spec);
        ModelFile file = model;
        if (file == null && spec.getModel() == null && spec.getKind() == JobKind.GENERATE) {
            Steering steering = OrderWire.steering(spec.getSteering());
            spec.setModel(Models.find(null, game, steering.sizeForChoice()).name());
            file = Models.file(spec.getModel()).orElse(null);
        }
        if (file == null && spec.getModel() == null && spec.getKind() == JobKind.BOOTSTRAP && seeds.isEmpty()) {
            spec.setModel(Models.SEARCH);
        }
        if (file != null) {
            spec.setModel(file.name());
        }
        spec.setModelHash(file == null ? null : file.hash());
        if (spec.getKind() == JobKind.TRAIN
                && spec.getMethod().equals(PcgptMethod.NAME)
                && spec.getTrajectories() == 0) {
            spec.setTrajectories(TrajectoryFile.MOST);
        }
        if (spec.getName() == null) {
            spec.setName(game.name() + " " + spec.getKind().name().toLowerCase(Locale.ROOT));
        }
        Proposal proposal = new Proposal(spec, game, file, seeds);
        proposal.checkWork();
        return proposal;
    }

    /** Looks up what a spec names, as its team sees it. Seeds that cannot be played or learned are left out. */
    public static Proposal resolve(Catalogue catalogue, JobSpec spec) {
        ModelFile model = spec.getModel() == null
                ? null
                : catalogue.model(spec.getModel()).orElse(null);
        if (spec.getSeeds() == null) {
            if (spec.getGame() == null && model == null) {
                throw new BadInput("The job names no game. Give a game, a model or seeds.");
            }
            Game game = spec.getGame() == null ? requireNonNull(model).model().game() : catalogue.game(spec.getGame());
            return of(spec, game, model, List.of());
        }
        CollectionRow collection = catalogue.collection(spec.getSeeds());
        if (spec.getGame() != null && !spec.getGame().equals(collection.game())) {
            throw new BadInput("The seeds are levels of " + collection.game() + ", not of " + spec.getGame()
                    + ". Leave out the game.");
        }
        List<LevelRow> rows = catalogue.tables().levels().accepted(collection.id(), Long.MIN_VALUE, MOST_SEEDS + 1);
        if (rows.size() > MOST_SEEDS) {
            throw new BadInput(
                    "A job takes at most " + MOST_SEEDS + " seeds. Export a part of the collection, and upload that.");
        }
        List<Level> all = rows.stream().map(Stored::level).toList();
        String method = method(spec, model, all);
        boolean anyVerdict = spec.getKind() != JobKind.GENERATE && Methods.learnsStyleOnly(method);
        List<Level> seeds = all.stream()
                .filter(seed ->
                        anyVerdict || !(requireNonNull(seed.judgement()).verdict() instanceof Verdict.Unplayable))
                .filter(seed -> spec.getKind() == JobKind.GENERATE
                        || Methods.refusal(method, seed.grid()).isEmpty())
                .toList();
        if (seeds.isEmpty()) {
            throw new BadInput("No level in \"" + collection.name() + "\" is both playable and of a size that " + method
                    + " can learn. Upload others.");
        }
        return of(
                JobSpec.newBuilder(spec).setMethod(method).build(), Stored.game(collection.gameSource()), model, seeds);
    }

    /**
     * The method that a job trains by. A pcgrl, pcgpt or toad model goes on as one, only pcgrl needs nothing but rules, and toad
     * takes what lm cannot: a single seed, or large ones.
     */
    public static String method(JobSpec spec, @Nullable ModelFile model, List<Level> seeds) {
        if (spec.getMethod() != null) {
            return spec.getMethod();
        }
        if (model != null) {
            String own = model.manifest().method();
            return List.of(PcgrlMethod.NAME, PcgptMethod.NAME, ToadMethod.NAME).contains(own) ? own : "lm";
        }
        if (seeds.isEmpty()) {
            return spec.getKind() == JobKind.TRAIN ? PcgrlMethod.NAME : "lm";
        }
        boolean lone =
                seeds.size() == 1 && spec.getKind() == JobKind.BOOTSTRAP && !Models.SEARCH.equals(spec.getModel());
        return (lone || !Orders.takesAny("lm", seeds)) && Orders.takesAny(ToadMethod.NAME, seeds)
                ? ToadMethod.NAME
                : "lm";
    }

    /** The order of a generate job, or of a bootstrap that generates before it has trained. */
    public Order firstOrder() {
        return Orders.of(spec, game, model, seeds, spec.getKind() == JobKind.BOOTSTRAP ? 1 : 0);
    }

    private void checkWork() {
        boolean external = Job.EXTERNAL.equals(spec.getModel());
        if (spec.getKind() == JobKind.GENERATE) {
            firstOrder();
            return;
        }
        if (external || spec.getRaw()) {
            throw new BadInput("Only a generate job can be " + (external ? "external." : "raw."));
        }
        Methods.checkName(spec.getMethod());
        if (List.of(PcgrlMethod.NAME, PcgptMethod.NAME).contains(spec.getMethod())) {
            Methods.check(Orders.training(spec, game, corpus(), model, spec.getKind() == JobKind.BOOTSTRAP ? 1 : 0));
        } else if (spec.getRepresentation() != null || spec.getTrajectories() > 0) {
            throw new BadInput(
                    "Only pcgrl has a representation, and only it and pcgpt trajectories. Leave them out for "
                            + spec.getMethod() + ".");
        }
        if (spec.getKind() == JobKind.BOOTSTRAP && Orders.generatesFirst(spec, model, !seeds.isEmpty())) {
            firstOrder();
            if (seeds.isEmpty() && spec.getFreezeCorpus()) {
                throw new BadInput("A frozen corpus needs seeds. Give some, or let the corpus grow.");
            }
            return;
        }
        Steering steering = OrderWire.steering(spec.getSteering());
        steering.check(game);
        game.aim(game.goal(), steering.targets());
        Methods.check(Orders.training(spec, game, corpus(), model, 0));
    }

    private List<Example> corpus() {
        return seeds.stream()
                .map(seed -> new Example(seed, Example.Standing.SEED))
                .toList();
    }

    private static void checkNumbers(JobSpec spec) {
        within("The count", spec.getCount(), 1_000_000);
        within("The number of rounds", spec.getRounds(), 1000);
        within("The number of reviewers", spec.getReviewers(), 20);
        within("The quorum", Objects.requireNonNullElse(spec.getQuorum(), 1), spec.getReviewers());
        within("The number of reviews in a round", Objects.requireNonNullElse(spec.getReviewsPerRound(), 1), 5_000_000);
        within("The least distance", Objects.requireNonNullElse(spec.getMinDistance(), 1), 1000);
        if (!(spec.getHumanShare() >= 0 && spec.getHumanShare() <= 1)) {
            throw new BadInput("The share that people review must be from 0 to 1, not " + spec.getHumanShare() + ".");
        }
    }

    private static void within(String what, int value, int most) {
        if (value < 1 || value > most) {
            throw new BadInput(what + " must be from 1 to " + most + ", not " + value + ".");
        }
    }
}
