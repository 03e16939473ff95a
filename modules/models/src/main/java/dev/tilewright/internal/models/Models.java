package dev.tilewright.internal.models;

import static java.util.Objects.requireNonNull;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.generate.Model;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.core.search.SearchModel;
import dev.tilewright.internal.models.partner.PartnerMethod;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds models: {@code search}, those shipped with the program, and {@code .twm} files. Never starts the engine. */
public final class Models {
    public static final String SEARCH = SearchModel.NAME;

    /** The shipped networks, the best for a game first. Each is a resource beside this class. */
    private static final List<String> NETWORKS = List.of(
            "sokoban-lm",
            "binary-pcgrl",
            "binary-pcgrl-narrow",
            "binary-pcgrl-turtle",
            "zelda-pcgrl",
            "zelda-pcgrl-narrow",
            "zelda-pcgrl-turtle",
            "sokoban-pcgpt",
            "sokoban-pcgrl",
            "sokoban-pcgrl-narrow",
            "sokoban-pcgrl-turtle",
            "mario-toad",
            "kart-toad",
            "dungeon-partner");

    private Models() {}

    public static List<String> shipped() {
        return Stream.concat(Stream.of(SEARCH), NETWORKS.stream()).toList();
    }

    /** The named model, or with no name the best for the game and size. A model file supplies a missing game. */
    public static Model find(@Nullable String nameOrPath, @Nullable Game game, @Nullable Size size) {
        Optional<ModelFile> file = nameOrPath == null ? Optional.empty() : file(nameOrPath);
        if (file.isPresent()) {
            return game == null ? file.get().model() : file.get().model(game);
        }
        if (game == null) {
            throw new BadInput("Say which game to make levels for: --game " + String.join(", ", Games.builtIn())
                    + " or a game file. Or name a trained --model.");
        }
        Optional<ModelFile> network = nameOrPath == null ? best(game, size) : Optional.empty();
        return network.isPresent() ? network.get().model(game) : new SearchModel(game);
    }

    /** The file of a shipped name or a path. Empty for {@code search}, which has none. */
    public static Optional<ModelFile> file(String nameOrPath) {
        if (nameOrPath.equals(SEARCH)) {
            return Optional.empty();
        }
        try (InputStream in = NETWORKS.contains(nameOrPath)
                ? requireNonNull(Models.class.getResourceAsStream(nameOrPath + ".twm"), nameOrPath)
                : Files.newInputStream(Path.of(nameOrPath))) {
            return Optional.of(ModelFile.read(in.readNBytes(ModelFile.LARGEST + 1), nameOrPath));
        } catch (NoSuchFileException | InvalidPathException missing) {
            throw new BadInput(
                    "There is no model \"" + nameOrPath + "\". Name a .twm file, or one of: "
                            + String.join(", ", shipped()) + ".",
                    missing);
        } catch (IOException failure) {
            throw new BadInput(nameOrPath + " cannot be read. Name a .twm file that you are allowed to read.", failure);
        }
    }

    /** A network serves only the built-in game that it learned, at a size that it learned. */
    private static Optional<ModelFile> best(Game game, @Nullable Size size) {
        return NETWORKS.stream()
                .filter(name -> name.startsWith(game.name() + "-"))
                // A partner is there to finish rooms; at whole ones it is far slower than search.
                .filter(name -> !name.endsWith(PartnerMethod.NAME))
                .flatMap(name -> file(name).stream())
                .filter(file -> file.manifest().suits(game)
                        && Games.load(game.name()).source().equals(game.rules()))
                .filter(file -> size == null
                        || file.manifest().sizes().contains(size)
                        || file.model().stretchesTo(size))
                .findFirst();
    }
}
