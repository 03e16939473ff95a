package dev.tilewright.internal.cli.reproduce;

import dev.tilewright.internal.cli.ComputeOptions;
import dev.tilewright.internal.cli.TrainingRun;
import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.formats.WholeFile;
import dev.tilewright.internal.models.Methods;
import dev.tilewright.internal.models.ModelFile;
import dev.tilewright.internal.models.Models;
import dev.tilewright.internal.models.Training;
import dev.tilewright.internal.models.TrainingPlan;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The options that every {@code reproduce} command takes. */
public final class ReproduceOptions {
    @Option(
            names = "--out",
            paramLabel = "DIR",
            required = true,
            description = "Where to leave the report and the models. Run again, it trains only those that are missing.")
    private Path out = Path.of("");

    @Option(names = "--preset", paramLabel = "quick|paper", description = "Default: ${DEFAULT-VALUE}.")
    private String preset = TrainingPlan.QUICK;

    public String preset() {
        return preset;
    }

    /** The folder for results, made if need be. */
    public Path folder() {
        try {
            Files.createDirectories(out);
        } catch (IOException failure) {
            throw new BadInput("--out " + out + " cannot be made a folder. Name one that you can write to.", failure);
        }
        WholeFile.checkWritable(out.resolve("report.html"));
        return out;
    }

    /** The model of a plan: the one that an earlier run left under this name, or else a new one. */
    public ModelFile trained(String name, TrainingPlan plan, ComputeOptions compute, PrintWriter err) {
        Methods.check(plan);
        return trained(name, plan, Methods::train, compute, err);
    }

    /** The same, for a variant that only an experiment trains. The caller checks the plan. */
    public ModelFile trained(
            String name, TrainingPlan plan, Training.Starter starter, ComputeOptions compute, PrintWriter err) {
        Path file = modelFile(name, plan);
        if (!Files.exists(file)) {
            err.println("Training " + file + ".");
            new TrainingRun(plan, file, err).finish(starter, compute.device(), compute.threadsOr(1));
        }
        return Models.file(file.toString()).orElseThrow();
    }

    /** Where that model is kept. */
    public Path modelFile(String name, TrainingPlan plan) {
        String length = plan.steps() == null ? "" : "-" + plan.steps() + "-steps";
        return folder().resolve(name + "-" + plan.preset() + length + "-seed-" + plan.seed() + ".twm");
    }
}
