package dev.tilewright.internal.models;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.JsonNode;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Goal;
import dev.tilewright.internal.core.grid.Size;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a {@code .twm} file says about its weights.
 *
 * @param rules the text of the game file
 * @param tiles the vocabulary: each tile's character, in the network's order
 * @param sizes the level sizes that it learned, the commonest first
 * @param goal what its levels are held to
 * @param parent the hash of the model that its training started from
 * @param training figures such as {@code steps}, {@code levels} and {@code loss}
 * @param settings the method's own settings record
 * @param learned what the method needs besides weights to make levels
 */
public record Manifest(
        int format,
        String method,
        String game,
        String rules,
        String tiles,
        List<Size> sizes,
        Goal goal,
        @JsonSetter(nulls = Nulls.SET) @Nullable String parent,
        Map<String, Number> training,
        JsonNode settings,
        JsonNode learned) {
    /** The newest format that this program reads, and the one that it writes. */
    public static final int FORMAT = 1;

    /** The manifest of a model trained to a plan. The last two are records of the method's own. */
    public static Manifest of(
            TrainingPlan plan, List<Size> sizes, Map<String, Number> training, Record settings, Record learned) {
        Game game = plan.game();
        String parent = plan.parent() == null ? null : plan.parent().hash();
        return new Manifest(
                FORMAT,
                plan.method(),
                game.name(),
                game.source(),
                tilesOf(game),
                sizes,
                plan.goal(),
                parent,
                training,
                Json.of(settings),
                Json.of(learned));
    }

    /** A game's vocabulary. */
    public static String tilesOf(Game game) {
        return game.tiles().stream().map(tile -> String.valueOf(tile.symbol())).collect(Collectors.joining());
    }

    /** Tells whether the weights can serve this game, whose other rules may have been edited since. */
    public boolean suits(Game other) {
        return game.equals(other.name()) && tiles.equals(tilesOf(other));
    }
}
