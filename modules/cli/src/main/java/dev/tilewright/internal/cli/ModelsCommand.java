package dev.tilewright.internal.cli;

import dev.tilewright.internal.core.game.Goal;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.models.Manifest;
import dev.tilewright.internal.models.ModelFile;
import dev.tilewright.internal.models.Models;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "models", description = "List the shipped models, or describe the ones named.")
final class ModelsCommand implements Runnable {
    private static final String ROW = "%-20s %-8s %-10s %-9s %s%n";
    private static final int SIZES_SHOWN = 5;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "MODEL", description = "Shipped names or .twm files.")
    private List<String> names = new ArrayList<>();

    @Override
    public void run() {
        PrintWriter out = spec.commandLine().getOut();
        if (names.isEmpty()) {
            out.printf(ROW, "NAME", "METHOD", "GAME", "SIZE", "GOAL");
            for (String name : Models.shipped()) {
                Models.file(name)
                        .map(ModelFile::manifest)
                        .ifPresentOrElse(
                                manifest -> out.printf(
                                        ROW,
                                        name,
                                        manifest.method(),
                                        manifest.game(),
                                        manifest.sizes().get(0),
                                        goal(manifest.goal())),
                                () -> out.printf(ROW, name, Models.SEARCH, "any", "any", "the game's"));
            }
        }
        for (String name : names) {
            out.println(Models.file(name)
                    .map(ModelsCommand::describe)
                    .orElse(name + "\n  needs no training, and serves any game at any size"));
        }
    }

    private static String describe(ModelFile file) {
        Manifest manifest = file.manifest();
        List<Size> sizes = manifest.sizes();
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("method", manifest.method());
        facts.put("game", manifest.game());
        facts.put("tiles", manifest.tiles());
        facts.put(
                "sizes",
                sizes.stream().limit(SIZES_SHOWN).map(Size::toString).collect(Collectors.joining(" "))
                        + (sizes.size() > SIZES_SHOWN ? " and " + (sizes.size() - SIZES_SHOWN) + " more" : ""));
        facts.put("goal", goal(manifest.goal()));
        facts.put("training", pairs(manifest.training()));
        facts.put("hash", file.hash());
        facts.put("parent", Objects.toString(manifest.parent(), "none"));
        return facts.entrySet().stream()
                .map(fact -> String.format(
                        "  %-9s %s", fact.getKey(), fact.getValue().replaceAll("\\p{Cntrl}", "?")))
                .collect(Collectors.joining("\n", file.name() + "\n", ""));
    }

    private static String goal(Goal goal) {
        return goal.bounds().isEmpty() ? "none" : pairs(goal.bounds());
    }

    private static String pairs(Map<String, ?> values) {
        return values.entrySet().stream().map(Object::toString).collect(Collectors.joining(" "));
    }
}
