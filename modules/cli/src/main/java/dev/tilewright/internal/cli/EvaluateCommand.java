package dev.tilewright.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.corpus.Evaluation;
import dev.tilewright.internal.core.corpus.Features;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.core.solve.Mechanics;
import dev.tilewright.internal.formats.LevelFiles;
import dev.tilewright.internal.formats.WholeFile;
import dev.tilewright.internal.formats.report.EvaluationReport;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "evaluate",
        sortOptions = false,
        description = "Measure a set of levels: how playable, how varied, and how like some reference levels.")
final class EvaluateCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "Level files or folders; - is standard input.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private LevelOptions levelOptions;

    @Option(
            names = "--against",
            paramLabel = "FILE",
            description = "Reference levels, such as the seeds. May be repeated.")
    private List<Path> against = new ArrayList<>();

    @Option(names = "--json", description = "Print the figures as one JSON object.")
    private boolean json;

    @Option(names = "--report", paramLabel = "FILE.html", description = "Also write a page with charts and a gallery.")
    private @Nullable Path report;

    @Option(
            names = "--axes",
            paramLabel = "A,B",
            split = ",",
            hideParamSyntax = true,
            description = "The two metrics of the report's expressive range. Default: those that vary most.")
    private List<String> axes = new ArrayList<>();

    @Mixin
    private Solving solving;

    @Override
    public void run() {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        List<Inputs> sets = levelOptions.readSets(List.of(files, against));
        Game game = sets.get(0).game();
        checkOptions(game);
        List<Level> levels = solving.judged(sets.get(0), err);
        Evaluation result = Evaluation.of(game, levels, sets.get(1).levels());
        if (report != null) {
            WholeFile.write(
                    report,
                    EvaluationReport.html(game, result, levels, solving.judged(sets.get(1), err), axes)
                            .getBytes(UTF_8));
            err.println("Wrote " + report + ".");
        }
        if (json) {
            out.println(toJson(result));
        } else {
            EvaluationReport.figures(result, !against.isEmpty())
                    .forEach(figure -> out.printf("%8s  %s%n", figure.value(), figure.label()));
        }
        if (!Mechanics.decides(game)) {
            err.println(sets.get(0).noRules());
        }
    }

    private void checkOptions(Game game) {
        List<String> known = Features.names(game);
        if (!axes.isEmpty() && (axes.size() != 2 || !known.containsAll(axes))) {
            throw new BadInput("--axes takes two of " + String.join(", ", known) + ", with a comma between them.");
        }
        if (report != null) {
            WholeFile.checkWritable(report);
            if (LevelFiles.extensions().contains(LevelFiles.extension(report))) {
                throw new BadInput(
                        report
                                + " is the name of a level file, and --report writes a web page. Give a name that ends in .html.");
            }
        }
    }

    private static ObjectNode toJson(Evaluation result) {
        ObjectNode figures = JsonNodeFactory.instance
                .objectNode()
                .put("levels", result.levels())
                .put("playable", result.playable())
                .put("unknown", result.unknown())
                .put("goal", result.goal())
                .put("distinct", result.distinct())
                .put("novel", result.novel());
        result.tpkl().ifPresent(value -> figures.put("tpkl", value));
        result.uniqueSlices().ifPresent(value -> figures.put("uniqueSlices", value));
        result.foreignPatterns().ifPresent(value -> figures.put("foreignPatterns", value));
        return figures;
    }
}
