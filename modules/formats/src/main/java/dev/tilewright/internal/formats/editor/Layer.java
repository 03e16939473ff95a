package dev.tilewright.internal.formats.editor;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.formats.Source;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A layer that levels can be read from.
 *
 * @param key its name, made unique in its level
 * @param path its groups and name, with slashes between
 * @param things whether it holds objects or entities
 * @param usual whether it is read when the user names no layer
 */
public record Layer<T>(String key, String path, boolean things, boolean usual, T content) {
    /**
     * The layers that {@code --layer} names, else those that the game was learned from, else the usual ones. Where a
     * game gives things a meaning, naming only tile layers leaves the things in.
     */
    public static <T> List<Layer<T>> choose(List<Layer<T>> all, Source source, boolean mapped) {
        List<String> wanted = source.layers();
        List<String> learned = source.template().layers();
        if (wanted.isEmpty() && learned.stream().allMatch(name -> has(all, name))) {
            wanted = learned;
        }
        for (String name : wanted) {
            if (!has(all, name)) {
                throw new BadInput(
                        source.at(0),
                        "has no layer \"" + name + "\" that can be read. Use one of: " + listed(all) + ".");
            }
        }
        List<Layer<T>> named = named(all, wanted);
        boolean keepThings = mapped && named.stream().noneMatch(Layer::things);
        List<Layer<T>> chosen = all.stream()
                .filter(layer -> named.isEmpty()
                        ? layer.usual
                        : named.stream().anyMatch(other -> other.key.equals(layer.key))
                                || (keepThings && layer.things && layer.usual))
                .toList();
        if (chosen.stream().allMatch(Layer::things)) {
            throw new BadInput(
                    source.at(0),
                    "a level needs a layer of tiles too. Add one with --layer: "
                            + listed(all.stream().filter(layer -> !layer.things).toList()) + ".");
        }
        if (source.layers().isEmpty() && all.size() > 1) {
            Set<String> keys = chosen.stream().map(Layer::key).collect(Collectors.toSet());
            List<Layer<T>> left =
                    all.stream().filter(layer -> !keys.contains(layer.key)).toList();
            source.notice((chosen.size() == 1 ? "took the layer " : "took together the layers ") + listed(chosen)
                    + (left.isEmpty() ? "" : ", and left out " + listed(left)) + ". Choose others with --layer.");
        }
        return chosen;
    }

    private static <T> boolean has(List<Layer<T>> all, String name) {
        return !named(all, List.of(name)).isEmpty();
    }

    /** A group's name stands for all that is in it. */
    private static <T> List<Layer<T>> named(List<Layer<T>> all, List<String> names) {
        return all.stream()
                .filter(layer -> names.stream()
                        .anyMatch(name -> layer.key.equalsIgnoreCase(name)
                                || ("/" + layer.path + "/")
                                        .toLowerCase(Locale.ROOT)
                                        .contains("/" + name.toLowerCase(Locale.ROOT) + "/")))
                .toList();
    }

    private static <T> String listed(List<Layer<T>> layers) {
        return layers.stream().map(layer -> "\"" + layer.key + "\"").collect(Collectors.joining(", "));
    }
}
