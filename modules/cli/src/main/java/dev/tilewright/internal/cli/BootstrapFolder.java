package dev.tilewright.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.OutsideFailure;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.formats.LevelFiles;
import dev.tilewright.internal.formats.WholeFile;
import dev.tilewright.internal.formats.picture.Sheet;
import dev.tilewright.internal.formats.report.BootstrapReport;
import dev.tilewright.internal.formats.report.RoundCounts;
import dev.tilewright.internal.server.Secrets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The {@code --out} folder of a bootstrap. */
final class BootstrapFolder {
    private static final int ON_THE_SHEET = 96;
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Path folder;
    private final Game game;
    private final Path inSeedFormat;

    /** Refuses a folder that cannot take the results, or in which they would replace the seeds. */
    BootstrapFolder(Path folder, Game game, List<Path> seedFiles) {
        this.folder = folder;
        this.game = game;
        inSeedFormat = folder.resolve("levels." + LevelFiles.extensionLike(seedFiles, game));
        LevelFiles.checkWritable(inSeedFormat, game);
        for (Path seeds : seedFiles) {
            if (Stream.of(inSeedFormat, records())
                    .anyMatch(result -> absolute(result).equals(absolute(seeds)))) {
                throw new BadInput(
                        seeds + " holds the seeds, and would be replaced by the results. Choose another --out.");
            }
        }
    }

    Path path() {
        return folder;
    }

    /** The id of the job that fills this folder, which is how a second run finds the first. */
    String job() {
        Path file = folder.resolve(".job");
        if (!Files.exists(file)) {
            WholeFile.write(file, Secrets.id().getBytes(UTF_8));
        }
        try {
            return Files.readString(file).strip();
        } catch (IOException e) {
            throw new OutsideFailure(file + " cannot be read: " + e.getMessage() + ". Check the disk.", e);
        }
    }

    boolean hasLevels() {
        return Files.exists(records());
    }

    /** The levels come before the rounds that count them. */
    void save(List<Level> levels, List<RoundCounts> rounds, Optional<byte[]> model) {
        LevelFiles.write(records(), game, levels);
        LevelFiles.write(inSeedFormat, game, levels);
        model.ifPresent(bytes -> WholeFile.write(folder.resolve("model.twm"), bytes));
        String lines =
                rounds.stream().map(round -> JSON.valueToTree(round) + "\n").collect(Collectors.joining());
        WholeFile.write(folder.resolve("rounds.jsonl"), lines.getBytes(UTF_8));
    }

    /** The sheet takes levels evenly from all rounds. */
    void illustrate(List<Level> seeds, List<Level> levels, List<RoundCounts> rounds) {
        int shown = Math.min(ON_THE_SHEET, levels.size());
        List<Level> sample = IntStream.range(0, shown)
                .mapToObj(i -> levels.get((int) ((long) i * levels.size() / shown)))
                .toList();
        WholeFile.write(folder.resolve("sheet.png"), Sheet.contact(game, sample));
        WholeFile.write(
                folder.resolve("report.html"),
                BootstrapReport.html(game, seeds, levels, rounds).getBytes(UTF_8));
    }

    private Path records() {
        return folder.resolve("levels.jsonl");
    }

    private static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }
}
