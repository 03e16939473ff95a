package dev.tilewright.internal.cli;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.level.Level;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "convert", sortOptions = false, description = "Write levels in another format, or as a picture.")
final class ConvertCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "IN", description = "A level file or a folder; - is standard input.")
    private Path in = Path.of("-");

    @Parameters(
            index = "1",
            paramLabel = "OUT",
            description =
                    "Its extension names the format. {} in its name gives each level a file; - prints level records.")
    private Path out = Path.of("-");

    @Mixin
    private LevelOptions levelOptions;

    @Mixin
    private LikeOptions like;

    @Option(
            names = "--solve",
            description = "Judge the levels first, so that the output carries verdicts and solutions.")
    private boolean solve;

    @Mixin
    private Solving solving;

    @Override
    public void run() {
        PrintWriter err = spec.commandLine().getErr();
        Inputs inputs = levelOptions.read(List.of(in));
        Game game = like.applyTo(inputs.game(), levelOptions.reading());
        Output.check(out, game);
        List<Level> levels = solve ? solving.judged(inputs, err) : inputs.levels();
        Output.write(out, spec.commandLine().getOut(), game, levels);
        err.println("Converted " + levels.size() + (levels.size() == 1 ? " level." : " levels."));
    }
}
