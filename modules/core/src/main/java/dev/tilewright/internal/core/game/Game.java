package dev.tilewright.internal.core.game;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.core.grid.Symmetry;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * A game's rules, as its game file gives them.
 *
 * @param source the game file's text and any template, which is how a game travels in models and the database
 * @param limit the greatest width and height of a level
 * @param mechanic the name of the code that decides whether a level can be played
 * @param parameters the mechanic's settings, with defaults filled in
 * @param symmetries those that keep a level's meaning, the identity first
 * @param mappings what the tiles are in Tiled and LDtk
 */
public record Game(
        String name,
        String description,
        String source,
        Tileset tileset,
        Size size,
        Size limit,
        String mechanic,
        Map<String, Integer> parameters,
        List<Metric> metrics,
        Goal goal,
        List<Symmetry> symmetries,
        List<Forbidden> forbidden,
        List<Mapping> mappings) {

    /** The source without its template: the part that says what the game is. */
    public String rules() {
        return TemplateLine.rules(source);
    }

    /** What is needed to write this game's levels as the editor files that they were read from, on one line. */
    public Optional<String> template() {
        return TemplateLine.template(source);
    }

    public Game withTemplate(String template) {
        return with(TemplateLine.with(source, template), tileset);
    }

    /** The game with {@link Tile#UNDECIDED} among its tiles. It serves only to read unfinished levels. */
    public Game withUndecided() {
        return tileset.has(Tile.UNDECIDED)
                ? this
                : with(source, tileset.with(new Tile(Tile.UNDECIDED, "undecided", 0, Set.of(), 0, 0)));
    }

    private Game with(String text, Tileset tiles) {
        return new Game(
                name,
                description,
                text,
                tiles,
                size,
                limit,
                mechanic,
                parameters,
                metrics,
                goal,
                symmetries,
                forbidden,
                mappings);
    }

    public List<Tile> tiles() {
        return tileset.tiles();
    }

    /** The tile that a symbol or one of its aliases stands for. */
    public Tile tile(char symbol) {
        return tiles().get(tileset.index(symbol));
    }

    public int parameter(String key) {
        return Objects.requireNonNull(parameters.get(key), key);
    }

    public Optional<Metric> metric(String key) {
        return metrics.stream().filter(metric -> metric.name().equals(key)).findFirst();
    }

    /** Tells whether a level of this size is inside the game's limit. */
    public boolean fits(Size level) {
        return level.width() <= limit.width() && level.height() <= limit.height();
    }

    /** Refuses a size past the game's limit. */
    public void checkSize(Size level) {
        if (!fits(level)) {
            throw new BadInput("A level of " + level + " is past the limit of " + limit + " for " + name
                    + ". Use a smaller one, or raise `limit` in a game file of your own.");
        }
    }

    /** The share of solid tiles, rounded to a whole percent. */
    public int solidPercent(Grid grid) {
        return percent(tileset.cells(grid, Tile.SOLID).cardinality(), grid.cells());
    }

    /** A share of cells as {@link Goal#solidPercent} takes it. */
    public static int percent(int part, int cells) {
        return (int) Math.round(100.0 * part / cells);
    }

    /** Each place where a forbidden pattern occurs. */
    public List<Forbidden.Match> forbiddenIn(Grid grid) {
        return forbidden.stream()
                .flatMap(pattern -> pattern.matches(grid).stream())
                .toList();
    }

    /** The goal for levels made from rules alone: the game's own, and every count inside its range. */
    public Goal goalWithCounts() {
        Map<String, Range> bounds = new TreeMap<>(goal.bounds());
        for (Metric metric : metrics) {
            if (metric.measure() instanceof Measure.Count && !metric.range().equals(Range.ANY)) {
                bounds.putIfAbsent(metric.name(), metric.range());
            }
        }
        return new Goal(bounds, goal.gains(), goal.solidPercent());
    }

    /**
     * Applies a user's targets to a goal. Where two counts must be equal, as crates and targets must, a target on one
     * holds for both.
     */
    public Goal aim(Goal base, Map<String, Range> targets) {
        List<String> known =
                metrics.stream().filter(Metric::reported).map(Metric::name).toList();
        for (String target : targets.keySet()) {
            if (!known.contains(target)) {
                throw new BadInput(name + " has no metric \"" + target + "\" to target. "
                        + (known.isEmpty()
                                ? "Add one to a game file."
                                : "Use one of: " + String.join(", ", known) + "."));
            }
        }
        Map<String, Range> all = new TreeMap<>(targets);
        targets.forEach((target, range) -> tiedTo(target).ifPresent(twin -> all.putIfAbsent(twin, range)));
        return base.with(all);
    }

    /** The metric that must equal this one: the game wants their difference to be 0. */
    public Optional<String> tiedTo(String key) {
        for (Metric metric : metrics) {
            if (metric.measure() instanceof Measure.Difference pair
                    && metric.range().equals(new Range(0, 0))) {
                if (pair.first().equals(key) || pair.second().equals(key)) {
                    return Optional.of(pair.first().equals(key) ? pair.second() : pair.first());
                }
            }
        }
        return Optional.empty();
    }
}
