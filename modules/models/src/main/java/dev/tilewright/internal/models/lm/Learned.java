package dev.tilewright.internal.models.lm;

import dev.tilewright.internal.core.grid.Size;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What a model keeps besides its weights.
 *
 * @param prefixes a fair sample of those in its corpus, from which each new level takes one
 * @param temperature below 1, sampling favours the likelier tiles
 */
record Learned(Vocabulary vocabulary, List<Prefix> prefixes, double temperature) {
    private static final int SAMPLE = 256;

    Learned {
        if (prefixes.isEmpty()) {
            throw new IllegalArgumentException("it has no prefixes");
        }
        if (!(temperature >= 0.01 && temperature <= 100)) {
            throw new IllegalArgumentException("its temperature is " + temperature);
        }
    }

    /** Once people have accepted levels, every new level is asked to be one that they would accept. */
    static Learned from(Vocabulary vocabulary, List<Lesson> lessons, double temperature) {
        int taste = lessons.stream().anyMatch(lesson -> lesson.prefix().taste() > 0) ? 1 : 0;
        List<Lesson> wanted = lessons.stream()
                .filter(lesson -> lesson.prefix().taste() == taste)
                .toList();
        Lottery<Lesson> lottery = new Lottery<>(wanted, Lesson::weight);
        int count = Math.min(SAMPLE, 4 * wanted.size());
        return new Learned(
                vocabulary,
                IntStream.range(0, count)
                        .mapToObj(i -> lottery.at((i + 0.5) / count).prefix())
                        .toList(),
                temperature);
    }

    Learned at(double otherTemperature) {
        return new Learned(vocabulary, prefixes, otherTemperature);
    }

    /** The commonest first. */
    List<Size> sizes() {
        Map<Size, Integer> counts = new LinkedHashMap<>();
        prefixes.forEach(prefix -> counts.merge(prefix.frame().size(), 1, Integer::sum));
        return counts.entrySet().stream()
                .sorted(Map.Entry.<Size, Integer>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
    }
}
