package dev.tilewright.internal.core.corpus;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.core.level.Verdict;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;

/**
 * The corpus metrics of a set of judged levels.
 *
 * @param distinct the size of a greedy subset whose members are all novel to each other
 * @param novel how many are far from every reference level; all of them where there is none
 */
public record Evaluation(
        int levels,
        int playable,
        int unknown,
        int goal,
        int distinct,
        int novel,
        OptionalDouble tpkl,
        OptionalDouble uniqueSlices,
        OptionalDouble foreignPatterns) {

    public static Evaluation of(Game game, List<Level> judged, List<Level> reference) {
        NoveltyIndex known = new NoveltyIndex(game.symmetries(), NoveltyIndex.NOVEL);
        reference.forEach(level -> known.add(level.grid()));
        NoveltyIndex kept = new NoveltyIndex(game.symmetries(), NoveltyIndex.NOVEL);
        List<Grid> samples = asLearned(game, judged);
        List<Grid> originals = asLearned(game, reference);
        return new Evaluation(
                judged.size(),
                count(judged, Level::playable),
                count(
                        judged,
                        level -> level.judgement() == null || level.judgement().verdict() instanceof Verdict.Unknown),
                count(judged, Level::meetsGoal),
                count(judged, level -> kept.addIfNovel(level.grid())),
                count(judged, level -> known.isNovel(level.grid())),
                originals.isEmpty() ? OptionalDouble.empty() : Patterns.tpkl(originals, samples),
                Slices.uniqueShare(samples),
                originals.isEmpty() ? OptionalDouble.empty() : Patterns.foreignShare(originals, samples));
    }

    /** Markers such as a start and a finish are no part of a level's style. */
    private static List<Grid> asLearned(Game game, List<Level> levels) {
        return levels.stream()
                .map(level -> {
                    char[] tiles = level.grid().toArray();
                    for (int cell = 0; cell < tiles.length; cell++) {
                        tiles[cell] = game.tileset().learnedAs(tiles[cell]);
                    }
                    return Grid.of(level.grid().width(), tiles);
                })
                .toList();
    }

    private static int count(List<Level> levels, Predicate<Level> test) {
        int count = 0;
        for (Level level : levels) {
            count += test.test(level) ? 1 : 0;
        }
        return count;
    }
}
