package dev.tilewright.internal.models.lm;

import static java.util.Objects.requireNonNull;

import dev.tilewright.internal.core.grid.Cell;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Lock;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.core.grid.Symmetry;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Draws training batches from a corpus: levels of about one size, turned, with parts of the prefix withheld. */
final class Batches {
    /** The share of levels shown with all but a box given in advance, as they are when cells are locked. */
    private static final double PARTLY_GIVEN = 0.1;

    /** How often each metric is withheld, so that a target can be asked for alone. */
    private static final double WITHHELD = 0.2;

    /** How often a level that people judged is shown the way up that they saw it, with their decision. */
    private static final double AS_JUDGED = 0.4;

    /** The arrays of (levels, cells, token width) and (levels, cells, tiles) that the loss takes. */
    static final class Batch {
        final int levels;
        final int cells;
        final float[] described;
        final float[] wanted;

        private Batch(int levels, int cells, int tokenWidth, int tiles) {
            this.levels = levels;
            this.cells = cells;
            described = new float[levels * cells * tokenWidth];
            wanted = new float[levels * cells * tiles];
        }
    }

    private final Vocabulary vocabulary;
    private final Tokens tokens;
    private final List<Symmetry> symmetries;
    private final Lottery<Lesson> all;
    private final Map<Integer, Lottery<Lesson>> bySize = new HashMap<>();

    Batches(List<Lesson> lessons, Vocabulary vocabulary, List<Symmetry> symmetries) {
        this.vocabulary = vocabulary;
        this.symmetries = symmetries;
        tokens = new Tokens(vocabulary);
        // A batch holds fewer large levels than small ones, so large ones need more batches to be seen as often.
        all = new Lottery<>(lessons, lesson -> lesson.weight() * cells(lesson));
        lessons.stream()
                .collect(Collectors.groupingBy(Batches::sizeClass))
                .forEach((size, alike) -> bySize.put(size, new Lottery<>(alike, Lesson::weight)));
    }

    Batch draw(int tiles, SplittableRandom random) {
        Lesson first = all.draw(random);
        Lottery<Lesson> alike = requireNonNull(bySize.get(sizeClass(first)));
        List<Lesson> drawn = Stream.generate(() -> alike.draw(random))
                .limit(Math.max(1, tiles / cells(first)))
                .toList();
        int longest = drawn.stream().mapToInt(Batches::cells).max().orElseThrow();
        Batch batch = new Batch(
                drawn.size(), longest, tokens.width(), vocabulary.tiles().length());
        for (int row = 0; row < drawn.size(); row++) {
            add(drawn.get(row), batch, row * longest, random);
        }
        return batch;
    }

    private void add(Lesson lesson, Batch batch, int start, SplittableRandom random) {
        // People may like a level for where things are in it, so their decision does not hold for its mirror image.
        boolean asJudged = lesson.prefix().taste() != 0 && random.nextDouble() < AS_JUDGED;
        Symmetry symmetry = asJudged ? Symmetry.IDENTITY : symmetries.get(random.nextInt(symmetries.size()));
        Prefix whole = lesson.prefix();
        Grid inside = symmetry.apply(whole.frame().inside(lesson.grid()));
        Map<String, Integer> told = new TreeMap<>(whole.metrics());
        told.keySet().removeIf(metric -> !vocabulary.counts(metric) && random.nextDouble() < WITHHELD);
        Prefix prefix = new Prefix(whole.frame(), whole.solidPercent(), told, asJudged ? whole.taste() : 0);
        Canvas canvas = new Canvas(vocabulary, prefix, given(inside, random));
        int tiles = vocabulary.tiles().length();
        for (int cell = 0; cell < inside.cells(); cell++) {
            tokens.describe(canvas, cell, batch.described, (start + cell) * tokens.width());
            if (canvas.at(cell) == Canvas.BLANK) {
                batch.wanted[(start + cell) * tiles + vocabulary.tiles().indexOf(inside.at(cell))] = 1;
                canvas.write(cell, inside.at(cell));
            }
        }
    }

    private static Grid given(Grid inside, SplittableRandom random) {
        if (random.nextDouble() >= PARTLY_GIVEN) {
            return Grid.filled(inside.size(), Canvas.BLANK);
        }
        int width = random.nextInt((inside.width() + 2) / 3, inside.width() + 1);
        int height = random.nextInt((inside.height() + 2) / 3, inside.height() + 1);
        Cell corner =
                new Cell(random.nextInt(inside.width() - width + 1), random.nextInt(inside.height() - height + 1));
        return Canvas.lockedPart(inside, Lock.outside(inside.size(), corner, new Size(width, height)));
    }

    private static int cells(Lesson lesson) {
        return (int) lesson.prefix().frame().inner().cells();
    }

    /** Levels of one class differ in length by less than a half, which bounds the padding. */
    private static int sizeClass(Lesson lesson) {
        return (int) (Math.log(cells(lesson)) / Math.log(1.5));
    }
}
