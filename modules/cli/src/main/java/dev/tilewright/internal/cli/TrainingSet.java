package dev.tilewright.internal.cli;

import dev.tilewright.internal.core.BadInput;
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
import java.util.Optional;

/** The levels given to {@code train} that it can learn from. The others are counted and named. */
final class TrainingSet {
    private static final Budget BUDGET = Budget.ofNodes(1_000_000);
    private static final int NAMED = 20;

    private TrainingSet() {}

    /** A level that the solver cannot settle stays in: it shows the style, though not how hard a level should be. */
    static List<Example> of(Inputs inputs, String method, PrintWriter err) {
        Judge judge = new Judge(inputs.game());
        List<Example> examples = new ArrayList<>();
        List<String> refused = new ArrayList<>();
        List<String> unplayable = new ArrayList<>();
        try (ProgressLine progress = new ProgressLine(err, "examples solved")) {
            int seen = 0;
            for (Level level : inputs.levels()) {
                Optional<String> refusal = Methods.refusal(method, level.grid());
                if (refusal.isPresent()) {
                    refused.add(named(level) + refusal.get());
                } else {
                    Judgement judgement = judge.judge(level.grid(), BUDGET);
                    if (judgement.verdict() instanceof Verdict.Unplayable proof) {
                        unplayable.add(named(level) + "is unplayable: " + proof.reason());
                    } else {
                        examples.add(new Example(level.withJudgement(judgement), Example.Standing.SEED));
                    }
                }
                seen++;
                progress.update(seen, (double) seen / inputs.levels().size(), "");
            }
        }
        report(refused, "that " + method + " cannot take", err);
        report(unplayable, "that cannot be played", err);
        if (examples.isEmpty() && !inputs.levels().isEmpty()) {
            throw new BadInput("No level is left to learn from. Mend them with `tilewright repair`, or give others.");
        }
        return examples;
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
