package dev.tilewright.internal.models.partner;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.models.Manifest;
import dev.tilewright.internal.models.ModelFile;
import dev.tilewright.internal.models.Models;
import dev.tilewright.internal.models.TrainingPlan;
import dev.tilewright.internal.models.nn.Tensor;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Where a team's partner starts, and how it moves on with the turns that designers play. Never starts the engine. */
public final class Partners {
    /** The training figure that counts the real turns that a partner has learned from. */
    static final String TURNS = "turns";

    private Partners() {}

    /** The shipped partner if the game has one, and otherwise one that is not trained. */
    public static ModelFile first(Game game) {
        String name = game.name() + "-" + PartnerMethod.NAME;
        return Optional.of(name)
                .filter(Models.shipped()::contains)
                .flatMap(Models::file)
                .filter(file -> file.manifest().suits(game))
                .orElseGet(() -> ModelFile.read(untrained(game), name));
    }

    /**
     * The partner after these turns, oldest first, as the bytes of a model whose parent is this one.
     *
     * @throws BadInput if the file is not a partner, or a turn does not belong to its game
     */
    public static byte[] learn(ModelFile file, List<Turn> turns) {
        PartnerModel model = PartnerModel.of(file, file.model().game());
        turns.forEach(turn -> check(turn, model.game()));
        Map<String, Tensor> weights = new TreeMap<>(file.weights());
        weights.put(Taste.WEIGHT, model.taste().after(turns));
        Manifest old = file.manifest();
        Map<String, Number> figures = new TreeMap<>(old.training());
        figures.put(TURNS, turns(file) + turns.size());
        return ModelFile.write(
                new Manifest(
                        Manifest.FORMAT,
                        old.method(),
                        old.game(),
                        old.rules(),
                        old.tiles(),
                        old.sizes(),
                        old.goal(),
                        file.hash(),
                        figures,
                        old.settings(),
                        old.learned()),
                weights);
    }

    static long turns(ModelFile file) {
        return file.manifest().training().getOrDefault(TURNS, 0).longValue();
    }

    private static byte[] untrained(Game game) {
        TrainingPlan plan =
                new TrainingPlan(PartnerMethod.NAME, game, List.of(), null, TrainingPlan.QUICK, 0, 0, null, null);
        return ModelFile.write(
                Manifest.of(
                        plan,
                        List.of(game.size()),
                        Map.of("steps", 0, TURNS, 0),
                        PartnerSettings.UNTRAINED,
                        Learned.UNTRAINED),
                Map.of());
    }

    private static void check(Turn turn, Game game) {
        Partner.check(turn.room(), game);
        Stream.concat(turn.kept().stream(), turn.deleted().stream())
                .map(Addition::cell)
                .forEach(cell -> {
                    if (!turn.room().contains(cell.x(), cell.y())) {
                        throw new BadInput("An addition at " + cell + " lies outside its "
                                + turn.room().size() + " room. Give the room that the partner was shown.");
                    }
                });
    }
}
