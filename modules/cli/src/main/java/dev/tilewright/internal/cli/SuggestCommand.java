package dev.tilewright.internal.cli;

import static java.util.Objects.requireNonNull;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.core.level.Origin;
import dev.tilewright.internal.core.solve.Budget;
import dev.tilewright.internal.core.solve.Judge;
import dev.tilewright.internal.formats.Reading;
import dev.tilewright.internal.models.ModelFile;
import dev.tilewright.internal.models.Models;
import dev.tilewright.internal.models.partner.Addition;
import dev.tilewright.internal.models.partner.Partner;
import dev.tilewright.internal.models.partner.Partners;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "suggest",
        sortOptions = false,
        description = "Let a partner play one turn: it adds tiles where a level has ~.")
final class SuggestCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "Levels in which ~ is a cell not yet decided; - is standard input.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--game",
            paramLabel = "G",
            description = "A built-in game or a game file, where neither the files nor the model say it.")
    private @Nullable String gameFlag;

    @Mixin
    private LayerOptions layers;

    @Option(
            names = "--model",
            paramLabel = "M",
            description = "A shipped partner or a .twm file. Default: the game's shipped partner, or an untrained one.")
    private @Nullable String modelFlag;

    @Option(names = "--max-tiles", paramLabel = "N", description = "The most tiles to add. Default: ${DEFAULT-VALUE}.")
    private int most = Partner.USUAL_MOST;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Where to write, in the format of its extension. Default: records on standard output.")
    private @Nullable Path out;

    @Override
    public void run() {
        if (most < 1) {
            throw new BadInput("--max-tiles must be 1 or more, not " + most + ".");
        }
        ModelFile named = modelFlag == null ? null : partner(modelFlag);
        Game chosen = gameFlag != null
                ? Games.load(gameFlag)
                : named == null ? null : named.model().game();
        if (named != null) {
            named.model(requireNonNull(chosen));
        }
        Reading reading = Reading.ofUnfinished(chosen, layers.reading());
        List<Level> rooms =
                files.stream().flatMap(file -> reading.read(file).stream()).toList();
        rooms.forEach(SuggestCommand::checkSaysItsGame);
        Game game = reading.game(rooms);
        Output.check(out, game);
        ModelFile file = named == null ? Partners.first(game) : named;
        if (named == null && !Models.shipped().contains(file.name())) {
            err().println("There is no trained partner for " + game.name()
                    + ", so this one only continues what is there."
                    + " Make one with `tilewright train partner LEVELS --out FILE.twm`.");
        }
        try (Partner partner = Partner.open(file, game)) {
            List<Level> played = rooms.stream()
                    .map(room -> play(room, partner, file.name(), game))
                    .toList();
            Output.write(out, spec.commandLine().getOut(), game, played);
        }
    }

    /** Only a finished room is judged. */
    private Level play(Level room, Partner partner, String model, Game game) {
        List<Addition> additions = partner.play(room.grid(), List.of(), most);
        Grid after = Partner.with(room.grid(), additions);
        long left = after.toString()
                .chars()
                .filter(tile -> tile == Partner.UNDECIDED)
                .count();
        err().println(Faults.name(room) + ": " + told(additions, left));
        Level level = room.withGrid(after);
        if (!additions.isEmpty()) {
            level = level.withOrigin(new Origin(model, 0, 0, room.grid(), 1, additions.size(), 0, 0));
        }
        return left > 0 ? level : level.withJudgement(new Judge(game).judge(after, Budget.GENERATION));
    }

    private static String told(List<Addition> additions, long left) {
        if (additions.isEmpty()) {
            return "nothing to add. Write " + Partner.UNDECIDED + " in the cells that the partner may fill.";
        }
        String rest = left == 0 ? "It is finished." : left + (left == 1 ? " cell is" : " cells are") + " undecided.";
        return additions.stream()
                .map(added -> added.tile() + " at " + added.cell())
                .collect(Collectors.joining("; ", "added ", ". " + rest));
    }

    private static ModelFile partner(String name) {
        return Models.file(name)
                .orElseThrow(() -> new BadInput(name
                        + " is not a partner. Leave out --model, or name one that `tilewright train partner` made."));
    }

    /** The few tiles of an unfinished room do not tell its game, so files that name none are refused. */
    private static void checkSaysItsGame(Level room) {
        if (room.game() == null) {
            throw new BadInput(Faults.name(room) + " does not say its game. Add --game "
                    + String.join(", ", Games.builtIn()) + " or a game file, or name a partner with --model.");
        }
    }

    private PrintWriter err() {
        return spec.commandLine().getErr();
    }
}
