package dev.tilewright.internal.cli;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "games", description = "List the built-in games, or print one's game file to start your own from.")
final class GamesCommand implements Runnable {
    private static final String ROW = "%-9s %-11s %-8s %-8s %s%n";

    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "GAME",
            arity = "0..1",
            description = "A built-in game, or a game file, which is checked first.")
    private @Nullable String name;

    @Override
    public void run() {
        PrintWriter out = spec.commandLine().getOut();
        if (name != null) {
            out.println(Games.load(name).source().stripTrailing());
            return;
        }
        out.printf(ROW, "NAME", "MECHANIC", "SIZE", "LIMIT", "ABOUT");
        for (String builtIn : Games.builtIn()) {
            Game game = Games.load(builtIn);
            out.printf(ROW, game.name(), game.mechanic(), game.size(), game.limit(), game.description());
        }
    }
}
