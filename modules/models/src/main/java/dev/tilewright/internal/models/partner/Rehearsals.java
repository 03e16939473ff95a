package dev.tilewright.internal.models.partner;

import static java.util.Objects.requireNonNull;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.core.grid.Symmetry;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/** The made-up turns of a training run, batch by batch. The turns of a batch have one size. */
final class Rehearsals {
    private static final long COMMON_ROOM = 11 * 16;

    private final PartnerSettings settings;
    private final Game game;
    private final List<Grid> rooms;
    private final Map<Size, List<Grid>> bySize;
    private final List<Rehearsal> fixed;
    private final List<Rehearsal> shuffled = new ArrayList<>();
    private final long seed;
    private long epoch = -1;

    Rehearsals(List<Grid> examples, Game game, PartnerSettings settings, long seed) {
        this.settings = settings;
        this.game = game;
        this.seed = seed;
        rooms = examples.stream().map(room -> asLearned(room, game)).distinct().toList();
        bySize = rooms.stream().collect(Collectors.groupingBy(this::windowSize));
        fixed = settings.fresh()
                ? List.of()
                : Rehearsal.all(pieces(), settings.ways(), game.tileset(), new SplittableRandom(seed));
    }

    /** The steps that the settings ask for. */
    long usualSteps() {
        return settings.fresh()
                ? settings.length()
                : ((long) settings.length() * fixed.size() + settings.batch() - 1) / settings.batch();
    }

    List<Rehearsal> batch(long step, SplittableRandom random) {
        if (!settings.fresh()) {
            return LongStream.range(step * settings.batch(), (step + 1) * settings.batch())
                    .mapToObj(this::inEpochs)
                    .toList();
        }
        Size size = windowSize(any(rooms, random));
        List<Symmetry> symmetries = game.symmetries().stream()
                .filter(symmetry -> symmetry == Symmetry.IDENTITY || settings.design() == PartnerSettings.Design.ROOM)
                .filter(symmetry -> size.width() == size.height() || !turnsOnItsSide(symmetry))
                .toList();
        // Fewer large rooms and more small ones, so that a step costs about the same.
        long count = Math.max(2, Math.min(4L * settings.batch(), settings.batch() * COMMON_ROOM / size.cells()));
        List<Rehearsal> batch = new ArrayList<>();
        while (batch.size() < count) {
            Grid room = any(requireNonNull(bySize.get(size)), random);
            Grid piece = any(symmetries, random)
                    .apply(Window.any(room.size(), size, random).cut(room));
            batch.add(Rehearsal.any(piece, any(settings.ways(), random), game.tileset(), random));
        }
        return batch;
    }

    /** At least so many training turns, the same ones every time. */
    List<Rehearsal> sample(int count) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Rehearsal> sample = new ArrayList<>();
        for (long step = 0; sample.size() < count; step++) {
            sample.addAll(batch(step, random));
        }
        return sample;
    }

    private Rehearsal inEpochs(long index) {
        if (index / fixed.size() != epoch) {
            epoch = index / fixed.size();
            shuffled.clear();
            shuffled.addAll(fixed);
            Collections.shuffle(shuffled, new Random(new SplittableRandom(seed + epoch).nextLong()));
        }
        return shuffled.get((int) (index % fixed.size()));
    }

    private List<Grid> pieces() {
        return rooms.stream()
                .flatMap(room ->
                        Window.covering(room.size(), settings.window()).stream().map(window -> window.cut(room)))
                .toList();
    }

    private Size windowSize(Grid room) {
        return Window.within(room.size(), settings.window());
    }

    private static boolean turnsOnItsSide(Symmetry symmetry) {
        return symmetry.apply(Grid.parse("ab")).width() == 1;
    }

    private static Grid asLearned(Grid room, Game game) {
        char[] tiles = room.toArray();
        for (int cell = 0; cell < tiles.length; cell++) {
            tiles[cell] = game.tileset().learnedAs(game.tile(tiles[cell]).symbol());
        }
        return Grid.of(room.width(), tiles);
    }

    private static <T> T any(List<T> options, SplittableRandom random) {
        return options.get(random.nextInt(options.size()));
    }
}
