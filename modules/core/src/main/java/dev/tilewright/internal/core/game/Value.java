package dev.tilewright.internal.core.game;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.Place;
import java.io.StringReader;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/**
 * A value in a game file that knows its line, so that every complaint can name it.
 *
 * @param key the name that it goes by in messages
 */
record Value(Node node, String key, Place place) {
    static Value root(String yaml, String file) {
        Node node;
        try {
            node = new Yaml(new LoaderOptions()).compose(new StringReader(yaml));
        } catch (MarkedYAMLException e) {
            // An unclosed bracket or quote is noticed on a later line than the one that needs mending.
            boolean unclosed = e.getContext() != null
                    && e.getContext().matches(".*(flow|quoted|simple key).*")
                    && e.getContextMark() != null;
            int line = (unclosed ? e.getContextMark() : e.getProblemMark()).getLine() + 1;
            throw new BadInput(
                    new Place(file, line),
                    "this is not valid YAML: " + e.getProblem()
                            + ". Check brackets and indentation, and put symbols and colours in quotes.");
        } catch (YAMLException e) {
            throw new BadInput(
                    new Place(file, 0),
                    "this is not valid YAML: " + e.getMessage() + ". Check that it is a game file.");
        }
        if (node == null) {
            throw new BadInput(
                    new Place(file, 1), "the game file is empty. It needs version, name, size, mechanic and tiles.");
        }
        return new Value(
                node, "the game file", new Place(file, node.getStartMark().getLine() + 1));
    }

    BadInput error(String message) {
        return new BadInput(place, message);
    }

    boolean isMap() {
        return node instanceof MappingNode;
    }

    /** The entries of a map, in the file's order. */
    Map<String, Value> entries() {
        if (!(node instanceof MappingNode map)) {
            throw error(key + " must be a map. Write it as `key: value` lines, or as {key: value}.");
        }
        Map<String, Value> entries = new LinkedHashMap<>();
        for (NodeTuple entry : map.getValue()) {
            Value name = child(entry.getKeyNode(), "a key");
            if (entries.put(name.text(), new Value(entry.getValueNode(), name.text(), name.place)) != null) {
                throw name.error("\"" + name.text() + "\" is given twice. Remove one.");
            }
        }
        return entries;
    }

    /** Refuses a map with any other key, since a misspelt one would otherwise pass in silence. */
    void allowOnly(List<String> keys) {
        entries().forEach((name, value) -> {
            if (!keys.contains(name)) {
                throw value.error(
                        "\"" + name + "\" is not a key of " + key + ". Use one of: " + String.join(", ", keys) + ".");
            }
        });
    }

    Optional<Value> find(String name) {
        return Optional.ofNullable(entries().get(name));
    }

    Value get(String name) {
        return find(name).orElseThrow(() -> error(key + " lacks \"" + name + "\". Add it."));
    }

    /** The items of a list, each going by the given name. A lone value is a list of one. */
    List<Value> items(String itemName) {
        return node instanceof SequenceNode list
                ? list.getValue().stream().map(item -> child(item, itemName)).toList()
                : List.of(new Value(node, itemName, place));
    }

    String text() {
        if (!(node instanceof ScalarNode scalar)) {
            throw error(key + " must be a single value, not a list or a map. If it is a symbol, put it in quotes.");
        }
        if (scalar.getValue().isEmpty()) {
            throw error(key + " has no value. Give one, in quotes if it begins with #.");
        }
        return scalar.getValue();
    }

    String oneOf(Collection<String> words) {
        if (!words.contains(text())) {
            throw error(
                    "\"" + text() + "\" is not known as " + key + ". Use one of: " + String.join(", ", words) + ".");
        }
        return text();
    }

    String matching(String pattern, String wanted) {
        if (!text().matches(pattern)) {
            throw error(key + " must be " + wanted + ", not \"" + text() + "\".");
        }
        return text();
    }

    int integer(Range allowed) {
        int value = Integer.parseInt(matching("-?\\d{1,9}", "a whole number"));
        if (!allowed.contains(value)) {
            throw error(key + " must be in " + allowed + ", not " + value + ".");
        }
        return value;
    }

    double number() {
        return Double.parseDouble(
                matching("\\d{1,9}(\\.\\d*)?|\\.\\d+", "a number such as 2 or 0.25, and not negative"));
    }

    /** Reads the text with a parser whose complaints lack a place. */
    <T> T parsed(Function<String, T> parser) {
        String text = text();
        try {
            return parser.apply(text);
        } catch (BadInput e) {
            throw error(String.valueOf(e.getMessage()));
        }
    }

    private Value child(Node child, String name) {
        return new Value(
                child, name, new Place(place.file(), child.getStartMark().getLine() + 1));
    }
}
