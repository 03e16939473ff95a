package dev.tilewright.internal.formats;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.core.solve.Budget;
import dev.tilewright.internal.core.solve.Judge;
import dev.tilewright.internal.core.solve.Mend;
import dev.tilewright.internal.formats.picture.Animation;
import dev.tilewright.internal.formats.picture.Story;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Function;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** An animation of how levels were made and how they are won. It can only be written. */
record Gif(Function<Level, List<Mend.Edit>> edits) implements LevelFormat {
    private static final int MOST_LEVELS = 10;

    @Override
    public List<String> extensions() {
        return List.of("gif");
    }

    @Override
    public List<Level> read(Source source, @Nullable Game game) {
        return new Png().read(source, game);
    }

    @Override
    public void write(OutputStream out, Game game, Iterable<Level> levels, Destination to) throws IOException {
        Judge judge = new Judge(game);
        List<Story> stories = StreamSupport.stream(levels.spliterator(), false)
                .limit(MOST_LEVELS)
                .map(level -> level.judgement() == null
                        ? level.withJudgement(judge.judge(level.grid(), Budget.ofNodes(1_000_000)))
                        : level)
                .map(level -> Story.of(game, level, edits.apply(level)))
                .toList();
        if (stories.isEmpty()) {
            throw new BadInput("There is no level to animate.");
        }
        Animation.write(out, game, stories);
    }
}
