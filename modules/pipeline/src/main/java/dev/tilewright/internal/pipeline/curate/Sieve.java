package dev.tilewright.internal.pipeline.curate;

import dev.tilewright.events.Counts;
import dev.tilewright.events.Proven;
import dev.tilewright.internal.core.corpus.NoveltyIndex;
import dev.tilewright.internal.core.generate.Order;
import dev.tilewright.internal.core.generate.Selection;
import dev.tilewright.internal.core.generate.Tally;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.events.LevelWire;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What the curator remembers of one round: the levels that new ones are compared with. */
final class Sieve {
    /** What a slice came to. */
    record Sifted(List<Level> kept, Counts counts, Tally tally) {}

    private final Order order;
    private final Selection selection;
    private final NoveltyIndex earlier;
    private final NoveltyIndex thisRound;

    /** Starts from the seeds and earlier rounds' levels, and those that this round has kept so far. */
    Sieve(Order order, int minDistance, List<Grid> before, List<Grid> kept) {
        this.order = order;
        List<Grid> references =
                Stream.concat(before.stream(), order.steering().from().stream()).toList();
        selection = new Selection(
                order,
                minDistance,
                Stream.concat(references.stream(), kept.stream()).toList());
        earlier = new NoveltyIndex(order.game().symmetries(), NoveltyIndex.NOVEL);
        thisRound = new NoveltyIndex(order.game().symmetries(), NoveltyIndex.NOVEL);
        references.forEach(earlier::add);
        kept.forEach(thisRound::add);
    }

    Order order() {
        return order;
    }

    Sifted sift(Proven slice, Tally before) {
        Map<Integer, Level> mended = new HashMap<>();
        slice.getMended().forEach(one -> mended.put(one.getAttempt(), LevelWire.level(one.getLevel(), order.game())));
        List<Level> attempts = LevelWire.levels(slice.getLevels(), order.game());
        List<Level> kept = new ArrayList<>();
        Tally tally = before;
        long novel = 0;
        long distinct = 0;
        for (int i = 0; i < attempts.size(); i++) {
            Level attempt = attempts.get(i);
            if (attempt.playable() && earlier.isNovel(attempt.grid())) {
                novel++;
                distinct += thisRound.isNovel(attempt.grid()) ? 1 : 0;
            }
            Level best = mended.getOrDefault(i, attempt);
            boolean keeps = selection.keeps(best);
            tally = tally.after(best, keeps);
            if (keeps) {
                thisRound.add(best.grid());
                kept.add(inRound(best, slice.getRound()));
            }
        }
        Counts counts = Counts.newBuilder()
                .setGenerated(attempts.size())
                .setPlayableFirstTry(attempts.stream().filter(Level::playable).count())
                .setGoalFirstTry(attempts.stream().filter(Level::meetsGoal).count())
                .setPlayableAndNovelFirstTry(novel)
                .setDistinct(distinct)
                .setRepaired(mended.size())
                .setKept(kept.size())
                .build();
        return new Sifted(kept, counts, tally);
    }

    /** A slice that never came counts as one that brought nothing. */
    Sifted lose(Tally before) {
        Tally tally = new Tally(before.attempts(), before.barren() + order.sliceSize(), before.copies(), before.seen());
        return new Sifted(List.of(), new Counts(), tally);
    }

    private static Level inRound(Level level, int round) {
        return round == 0 || level.origin() == null
                ? level
                : level.withOrigin(level.origin().inRound(round));
    }
}
