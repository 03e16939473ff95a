package dev.tilewright.internal.formats.tiled;

import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.formats.SokobanBoard;
import dev.tilewright.internal.formats.Xml;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The custom properties in which a map keeps what Tiled has no place for. */
final class Labels {
    static final String NAME = "name";
    static final String GAME = "game";
    static final String SIZE = "size";
    static final String SYMBOL = "symbol";
    static final Set<String> NOT_NOTES = Set.of(NAME, GAME, SIZE);

    private static final String PREFIX = "tilewright.";

    private Labels() {}

    static Map<String, String> of(Xml element) {
        Map<String, String> labels = new TreeMap<>();
        element.first("properties").stream()
                .flatMap(properties -> properties.children().stream())
                .filter(Labels::isOurs)
                .forEach(property -> labels.put(
                        property.get("name").substring(PREFIX.length()),
                        property.has("value") ? property.get("value") : property.text()));
        return labels;
    }

    /** Replaces an element's labels, and leaves the user's properties. */
    static Xml put(Xml element, Map<String, String> labels) {
        Xml properties = element.first("properties").orElseGet(() -> new Xml("properties"));
        element.children().remove(properties);
        properties.children().removeIf(Labels::isOurs);
        new TreeMap<>(labels)
                .forEach((key, value) -> properties.add(
                        new Xml("property").set("name", PREFIX + key).set("value", value)));
        if (!properties.children().isEmpty()) {
            element.children().add(0, properties);
        }
        return element;
    }

    /** The level's notes that a map keeps. */
    static Map<String, String> notes(Level level) {
        Map<String, String> notes = new HashMap<>(level.notes());
        notes.keySet().removeAll(NOT_NOTES);
        return notes;
    }

    /** A level with only what a map keeps of it: its moves become a note. */
    static Level slimmed(Level level) {
        Map<String, String> notes = notes(level);
        notes.remove("solution");
        SokobanBoard.solution(level).ifPresent(moves -> notes.put("solution", moves));
        return new Level(level.name(), level.game(), level.grid(), null, null, Map.copyOf(notes), level.place());
    }

    private static boolean isOurs(Xml property) {
        return property.get("name").startsWith(PREFIX);
    }
}
