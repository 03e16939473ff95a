package dev.tilewright.internal.cli;

import dev.tilewright.events.Trajectory;
import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.level.Editing;
import dev.tilewright.internal.events.TrajectoryFile;
import dev.tilewright.internal.events.TrajectoryWire;
import dev.tilewright.internal.formats.WholeFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The files of trajectories that {@code train pcgpt} reads, and the one that it leaves beside its model. */
public final class Datasets {
    private static final int LARGEST = 64 << 20;

    private final Map<Path, List<Trajectory>> records = new LinkedHashMap<>();

    /** Reads the files, and refuses any that is not whole. */
    public Datasets(List<Path> files) {
        files.forEach(file -> records.put(file, TrajectoryFile.read(bytes(file), file.toString())));
    }

    static boolean isOne(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".avro");
    }

    /** Where the dataset of a model is kept. */
    public static Path beside(Path model) {
        return model.resolveSibling(model.getFileName().toString().replaceFirst("(?i)\\.twm$", "") + ".dataset.avro");
    }

    static void write(Path file, Game game, List<Editing> dataset) {
        List<Trajectory> all =
                dataset.stream().map(new TrajectoryWire(game)::record).toList();
        WholeFile.write(file, out -> TrajectoryFile.write(out, all));
    }

    /** The built-in game that the first file is of. Empty with no file. */
    Optional<String> game() {
        return records.entrySet().stream().findFirst().map(file -> {
            String name = file.getValue().get(0).getGame();
            if (!Games.builtIn().contains(name)) {
                throw new BadInput(file.getKey() + " is of the game " + name + ". Name its game file with --game.");
            }
            return name;
        });
    }

    /** Refuses a trajectory that is not of this game. */
    public List<Editing> of(Game game) {
        TrajectoryWire wire = new TrajectoryWire(game);
        List<Editing> dataset = new ArrayList<>();
        records.forEach((file, trajectories) -> {
            for (int i = 0; i < trajectories.size(); i++) {
                try {
                    dataset.add(wire.editing(trajectories.get(i)));
                } catch (BadInput unfit) {
                    throw new BadInput(
                            file + ": trajectory " + (i + 1) + " " + unfit.getMessage()
                                    + ". Name the --game that it was collected for, or leave the file out.",
                            unfit);
                }
            }
        });
        return dataset;
    }

    private static byte[] bytes(Path file) {
        try {
            if (Files.size(file) > LARGEST) {
                throw new BadInput(file + " is larger than the " + (LARGEST >> 20)
                        + " MB that a dataset may take. Give a part of it.");
            }
            return Files.readAllBytes(file);
        } catch (IOException failure) {
            throw new BadInput(file + " cannot be read. Name a dataset that is there, and that you may read.", failure);
        }
    }
}
