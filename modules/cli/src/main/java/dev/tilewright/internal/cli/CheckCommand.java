package dev.tilewright.internal.cli;

import static java.util.Objects.requireNonNull;

import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.core.level.Verdict;
import dev.tilewright.internal.core.solve.Mechanics;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "check", sortOptions = false, description = "Prove levels playable, or show why they are not.")
final class CheckCommand implements Callable<Integer> {
    private static final int MOST_DRAWN = 20;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "Level files or folders; - is standard input.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private LevelOptions levelOptions;

    @Mixin
    private Solving solving;

    @Option(names = "--json", description = "Print a level record for each level, with its solution.")
    private boolean json;

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        Inputs inputs = levelOptions.read(files);
        VerdictTable table = new VerdictTable(inputs, out);
        List<Level> judged = solving.each(
                inputs.levels(),
                solving.judge(inputs.game()),
                err,
                json ? level -> Output.write(null, out, inputs.game(), List.of(level)) : table::add);
        if (!json) {
            explain(judged, out);
        }
        err.println(summary(inputs, judged));
        return judged.stream().allMatch(Level::playable) ? ExitCode.DONE : ExitCode.FELL_SHORT;
    }

    private static void explain(List<Level> judged, PrintWriter out) {
        int drawn = 0;
        for (Level level : judged) {
            if (requireNonNull(level.judgement()).verdict() instanceof Verdict.Unplayable fault) {
                out.println((drawn <= MOST_DRAWN ? "\n" : "") + Faults.name(level) + ": " + fault.reason());
                if (drawn++ < MOST_DRAWN) {
                    out.print(Faults.draw(level.grid(), fault.where()));
                }
            }
        }
        out.flush();
    }

    private static String summary(Inputs inputs, List<Level> judged) {
        Map<String, Long> counts = judged.stream()
                .collect(Collectors.groupingBy(
                        level -> requireNonNull(level.judgement()).verdict().word(), Collectors.counting()));
        String summary = Stream.of("playable", "unplayable", "unknown")
                .filter(counts::containsKey)
                .map(word -> counts.get(word) + " " + word)
                .collect(Collectors.joining(", ", "", "."));
        if (!Mechanics.decides(inputs.game())) {
            return summary + " " + inputs.noRules();
        }
        return summary + (counts.containsKey("unknown") ? " More --seconds may settle the unknown." : "");
    }
}
