package dev.tilewright.internal.cli;

import static java.util.Objects.requireNonNull;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.level.Judgement;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.core.level.Verdict;
import dev.tilewright.internal.core.solve.Budget;
import dev.tilewright.internal.core.solve.Judge;
import dev.tilewright.internal.models.Example;
import dev.tilewright.internal.models.Methods;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** The levels given to {@code train} that it can learn from. The others are counted and named. */
final class TrainingSet {

    private static final int NAMED = 20;

    private TrainingSet() {}

    /** A level that the solver cannot settle stays in: it shows the style, though not how hard a level should be. */
    static List<Example> of(Inputs inputs, String method, PrintWriter err) {
        List<String> refused = new ArrayList<>();
        List<Level> fitting = new ArrayList<>();
        for (Level level : inputs.levels()) {
            Methods.refusal(method, level.grid())
                    .ifPresentOrElse(why -> refused.add(named(level) + why), () -> fitting.add(level));
        }
        List<String> unplayable = new ArrayList<>();
        List<Example> examples = new ArrayList<>();
        for (Level level : judged(fitting, inputs.game(), err)) {
            if (requireNonNull(level.judgement()).verdict() instanceof Verdict.Unplayable proof
                    && !Methods.learnsStyleOnly(method)) {
                unplayable.add(named(level) + "is unplayable: " + proof.reason());
            } else {
                examples.add(new Example(level, Example.Standing.SEED));
            }
        }
        report(refused, "that " + method + " cannot take", err);
        report(unplayable, "that cannot be played", err);
        if (examples.isEmpty() && !inputs.levels().isEmpty()) {
            throw new BadInput("No level is left to learn from. "
                    + (unplayable.isEmpty() ? "Give others." : "Mend them with `tilewright repair`, or give others."));
        }
        return examples;
    }

    private static List<Level> judged(List<Level> levels, Game game, PrintWriter err) {
        Judge judge = new Judge(game);
        AtomicInteger done = new AtomicInteger();
        try (ProgressLine progress = new ProgressLine(err, "examples solved")) {
            return levels.parallelStream()
                    .map(level -> {
                        Judgement judgement = judge.judge(level.grid(), Budget.GENERATION);
                        int count = done.incrementAndGet();
                        progress.update(count, (double) count / levels.size(), "");
                        return level.withJudgement(judgement);
                    })
                    .toList();
        }
    }

    private static String named(Level level) {
        return (level.place() == null ? "" : level.place() + ": ") + "level \"" + level.name() + "\" ";
    }

    private static void report(List<String> faults, String kind, PrintWriter err) {
        if (!faults.isEmpty()) {
            err.println("Left out " + faults.size() + (faults.size() == 1 ? " level " : " levels ") + kind + ":");
            faults.stream().limit(NAMED).forEach(fault -> err.println("  " + fault));
            if (faults.size() > NAMED) {
                err.println("  and " + (faults.size() - NAMED) + " more");
            }
        }
    }
}
