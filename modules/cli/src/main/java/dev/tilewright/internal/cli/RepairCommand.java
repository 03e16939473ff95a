package dev.tilewright.internal.cli;

import static java.util.Objects.requireNonNull;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.grid.Cell;
import dev.tilewright.internal.core.grid.Lock;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.core.level.Verdict;
import dev.tilewright.internal.core.repair.Repairer;
import dev.tilewright.internal.core.solve.Mechanics;
import dev.tilewright.internal.core.solve.Mend;
import dev.tilewright.internal.formats.LevelFiles;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "repair", sortOptions = false, description = "Make levels playable with the fewest edits.")
final class RepairCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "Level files or folders; - is standard input.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private LevelOptions levelOptions;

    @Option(
            names = "--max-edits",
            paramLabel = "N",
            description = "The most tiles to change in a level. Default: ${DEFAULT-VALUE}.")
    private int maxEdits = Repairer.DEFAULT_MAX_EDITS;

    @Option(
            names = "--lock",
            paramLabel = "FILE",
            description = "A text grid of the levels' size; x marks a cell that must not change.")
    private @Nullable Path lockFile;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Where to write, in the format of its extension. Default: records on standard output.")
    private @Nullable Path out;

    @Mixin
    private Solving solving;

    @Override
    public Integer call() {
        if (maxEdits < 0) {
            throw new BadInput("--max-edits must be 0 or more, not " + maxEdits + ".");
        }
        Inputs inputs = levelOptions.read(files);
        Game game = inputs.game();
        if (!Mechanics.decides(game)) {
            throw new BadInput("These levels cannot be repaired. " + inputs.noRules());
        }
        Lock lock = lockFile == null ? null : lockFor(inputs.levels(), lockFile);
        Output.check(out, game);

        PrintWriter err = spec.commandLine().getErr();
        Repairer repairer = new Repairer(game);
        UnaryOperator<Level> judge = solving.judge(game);
        Iterator<Level> originals = inputs.levels().iterator();
        List<Level> results = solving.each(
                inputs.levels(),
                level -> repairer.repair(judge.apply(level), lock, maxEdits),
                err,
                result -> tell(originals.next(), result, err));
        Output.write(out, spec.commandLine().getOut(), game, results);

        long playable = results.stream().filter(Level::playable).count();
        long mended = IntStream.range(0, results.size())
                .filter(i ->
                        !results.get(i).grid().equals(inputs.levels().get(i).grid()))
                .count();
        err.println(mended + " repaired, " + (playable - mended) + " playable already, " + (results.size() - playable)
                + " not repaired.");
        return playable == results.size() ? ExitCode.DONE : ExitCode.FELL_SHORT;
    }

    private void tell(Level before, Level after, PrintWriter err) {
        Verdict verdict = requireNonNull(after.judgement()).verdict();
        if (verdict instanceof Verdict.Unplayable fault) {
            err.println(Faults.name(after) + ": " + fault.reason() + ". No repair was found with --max-edits "
                    + maxEdits + (lockFile == null ? "." : " and this lock."));
        } else if (verdict instanceof Verdict.Unknown) {
            err.println(Faults.name(after)
                    + " is left as it is, because its verdict is unknown. More --seconds may settle it.");
        } else if (!after.grid().equals(before.grid())) {
            int width = after.grid().width();
            err.println(Mend.between(before.grid(), after.grid().toArray()).edits().stream()
                    .map(edit -> new Cell(edit.cell() % width, edit.cell() / width) + " from "
                            + before.grid().at(edit.cell()) + " to " + edit.symbol())
                    .collect(Collectors.joining("; ", Faults.name(after) + ": changed ", "")));
        }
    }

    private static Lock lockFor(List<Level> levels, Path file) {
        Lock lock = LevelFiles.readLock(file);
        for (Level level : levels) {
            if (!level.grid().size().equals(lock.marks().size())) {
                throw new BadInput(Faults.name(level) + " is " + level.grid().size() + ", and the lock " + file + " is "
                        + lock.marks().size() + ". Give a lock of the level's size.");
            }
        }
        return lock;
    }
}
