package dev.tilewright.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.core.solve.Mend;
import dev.tilewright.internal.formats.LevelFiles;
import dev.tilewright.internal.formats.LevelRecords;
import dev.tilewright.internal.formats.WholeFile;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Where a command's levels go: to {@code --out} in the format that its extension names, or else to standard output as records. */
final class Output {
    private Output() {}

    /** Refuses an output that could not be written. Call it before long work. */
    static void check(@Nullable Path out, Game game) {
        if (isFile(out)) {
            LevelFiles.checkWritable(requireNonNull(out), game);
        }
    }

    static void write(@Nullable Path out, PrintWriter standardOutput, Game game, List<Level> levels) {
        write(out, standardOutput, game, levels, level -> List.of());
    }

    /** @param edits gives the edits that made a level, which an animation shows */
    static void write(
            @Nullable Path out,
            PrintWriter standardOutput,
            Game game,
            List<Level> levels,
            Function<Level, List<Mend.Edit>> edits) {
        if (isFile(out)) {
            LevelFiles.write(requireNonNull(out), game, levels, edits);
        } else {
            levels.forEach(level -> standardOutput.print(LevelRecords.toLine(level) + "\n"));
            standardOutput.flush();
        }
    }

    /** Writes levels that come as records, one a line. They are parsed only for another format. */
    static void writeRecords(@Nullable Path out, PrintWriter standardOutput, Game game, byte[] records) {
        if (!isFile(out)) {
            standardOutput.print(new String(records, UTF_8));
            standardOutput.flush();
        } else if (LevelFiles.takesRecords(requireNonNull(out))) {
            WholeFile.write(out, records);
        } else {
            LevelFiles.write(
                    out,
                    game,
                    new String(records, UTF_8)
                            .lines()
                            .map(LevelRecords::fromLine)
                            .toList());
        }
    }

    private static boolean isFile(@Nullable Path out) {
        return out != null && !out.toString().equals("-");
    }
}
