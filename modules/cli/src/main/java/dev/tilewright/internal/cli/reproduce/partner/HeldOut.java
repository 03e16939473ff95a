package dev.tilewright.internal.cli.reproduce.partner;

import static java.util.Objects.requireNonNull;

import dev.tilewright.internal.cli.reproduce.Spread;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.models.ModelFile;
import dev.tilewright.internal.models.partner.Filling;
import dev.tilewright.internal.models.partner.Partner;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The last dungeon's rooms, and those of the others. Files whose names differ only after the last underscore, as
 * {@code tloz9_1} and {@code tloz9_2} do, are one dungeon.
 */
record HeldOut(String name, List<Grid> rooms, List<Grid> others) {
    private static final int DRAWS = 3;

    /** Empty if there is only one dungeon. */
    static Optional<HeldOut> of(List<Level> levels) {
        TreeMap<String, List<Grid>> dungeons = levels.stream()
                .collect(Collectors.groupingBy(
                        HeldOut::dungeon, TreeMap::new, Collectors.mapping(Level::grid, Collectors.toList())));
        Map.Entry<String, List<Grid>> last = dungeons.pollLastEntry();
        List<Grid> others = dungeons.values().stream().flatMap(List::stream).toList();
        return others.isEmpty() ? Optional.empty() : Optional.of(new HeldOut(last.getKey(), last.getValue(), others));
    }

    /** How well a partner that learned the others fills these rooms, beside two trivial guesses. */
    Table filledBy(ModelFile trained, Game game) {
        try (Partner partner = Partner.open(trained, game)) {
            return new Table(
                    "Filling the rooms of " + name,
                    "A partner, trained on the other dungeons' " + others.size()
                            + " rooms, fills " + rooms.size() + " rooms turn by turn. 30% of each inside is hidden, in "
                            + DRAWS + " draws.",
                    List.of("Guesser", "Right, %", "Right where not floor, %"),
                    List.of(
                            row("partner", game, Filling.turnByTurn(partner)),
                            row("always floor", game, Filling.alwaysFloor(game)),
                            row("nearest room", game, Filling.nearestOf(others))));
        }
    }

    private List<String> row(String label, Game game, UnaryOperator<Grid> guesser) {
        List<Filling> draws = IntStream.rangeClosed(1, DRAWS)
                .mapToObj(seed -> Filling.of(game, rooms, seed, guesser))
                .toList();
        return List.of(
                label,
                Spread.of(draws, Filling::all).toString(),
                Spread.of(draws, Filling::notFloor).toString());
    }

    private static String dungeon(Level level) {
        String file =
                String.valueOf(Path.of(requireNonNull(level.place()).file()).getFileName());
        return file.replaceFirst("(_[^_]*)?\\.[^.]*$", "");
    }
}
