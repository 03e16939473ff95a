package dev.tilewright.internal.server;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.level.Judgement;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.core.level.Verdict;
import dev.tilewright.internal.core.solve.Budget;
import dev.tilewright.internal.core.solve.Judge;
import dev.tilewright.internal.core.solve.Mechanics;
import dev.tilewright.internal.formats.LevelFiles;
import dev.tilewright.internal.formats.ReadOptions;
import dev.tilewright.internal.formats.Reading;
import dev.tilewright.internal.pipeline.jobs.Proposal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An uploaded level file, read and judged, with a line on each level that will be of no use. */
record Upload(Game game, List<Level> levels, List<String> problems) {
    private static final Budget EACH = Budget.ofNodes(1_000_000);
    private static final Duration ALL = Duration.ofMinutes(1);
    private static final int MOST_PROBLEMS = 100;

    /** With no game, the file must say it, or else its tiles make one. */
    static Upload read(byte[] content, String fileName, @Nullable Game named, List<String> layers) {
        List<String> problems = new ArrayList<>();
        List<String> notices = new ArrayList<>();
        Reading reading = new Reading(
                named, ReadOptions.of(layers, notices::add).skipping(fault -> problems.add(fault.getMessage())));
        List<Level> read = reading.read(content, fileName);
        if (read.isEmpty()) {
            throw new BadInput(problems.get(0));
        }
        if (read.size() > Proposal.MOST_SEEDS) {
            throw new Problem(
                    413,
                    fileName + " holds " + read.size() + " levels, and the limit is " + Proposal.MOST_SEEDS
                            + ". Split it.");
        }
        Game game = reading.game(read);
        problems.addAll(notices);
        Judge judge = new Judge(game);
        Instant deadline = Instant.now().plus(ALL);
        List<Level> levels = new ArrayList<>();
        for (Level found : read) {
            Level level = LevelFiles.conform(found, game);
            Judgement judgement =
                    judge.judge(level.grid(), Instant.now().isBefore(deadline) ? EACH : Budget.ofNodes(1));
            levels.add(level.withJudgement(judgement));
            String which = level.place() + ": level \"" + level.name() + "\" ";
            if (judgement.verdict() instanceof Verdict.Unplayable proof) {
                problems.add(which + "is unplayable: " + proof.reason());
            } else if (!judgement.playable() && Mechanics.decides(game)) {
                problems.add(which + "was not solved in the time given to an upload, so its verdict is unknown.");
            }
        }
        if (problems.size() > MOST_PROBLEMS) {
            int more = problems.size() - MOST_PROBLEMS;
            problems.subList(MOST_PROBLEMS, problems.size()).clear();
            problems.add("And " + more + " more.");
        }
        return new Upload(game, levels, problems);
    }
}
