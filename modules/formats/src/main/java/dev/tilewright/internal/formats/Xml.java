package dev.tilewright.internal.formats;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.Place;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** An XML element, to be read and edited. It keeps text only where it has no children. */
public final class Xml {
    private static final Place NOWHERE = new Place("the map", 0);

    private final String name;
    private final Place place;
    private final Map<String, String> attributes = new LinkedHashMap<>();
    private final List<Xml> children = new ArrayList<>();
    private String text = "";

    public Xml(String name) {
        this(name, NOWHERE);
    }

    public Xml(String name, Place place) {
        this.name = name;
        this.place = place;
    }

    public String name() {
        return name;
    }

    public Place place() {
        return place;
    }

    public Map<String, String> attributes() {
        return attributes;
    }

    /** The list itself, which may be changed. */
    public List<Xml> children() {
        return children;
    }

    public List<Xml> all(String tag) {
        return children.stream().filter(child -> child.name.equals(tag)).toList();
    }

    public Optional<Xml> first(String tag) {
        return children.stream().filter(child -> child.name.equals(tag)).findFirst();
    }

    /** This element and all below it. */
    public Stream<Xml> tree() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(Xml::tree));
    }

    public String text() {
        return text;
    }

    public boolean has(String attribute) {
        return attributes.containsKey(attribute);
    }

    /** Empty where the attribute is absent. */
    public String get(String attribute) {
        return attributes.getOrDefault(attribute, "");
    }

    public double number(String attribute, double absent) {
        try {
            double value = has(attribute) ? Double.parseDouble(get(attribute)) : absent;
            if (Math.abs(value) < 1L << 32) {
                return value;
            }
        } catch (NumberFormatException e) {
            throw notANumber(attribute);
        }
        throw notANumber(attribute);
    }

    public int integer(String attribute, int absent) {
        return (int) number(attribute, absent);
    }

    public Xml set(String attribute, Object value) {
        attributes.put(attribute, value.toString());
        return this;
    }

    public Xml setText(String content) {
        text = content;
        return this;
    }

    public Xml add(Xml child) {
        children.add(child);
        return this;
    }

    /** A deep copy, with only those of this element's own children that pass. */
    public Xml copy(Predicate<Xml> kept) {
        Xml copy = new Xml(name, place).setText(text);
        copy.attributes.putAll(attributes);
        children.stream().filter(kept).forEach(child -> copy.add(child.copy(any -> true)));
        return copy;
    }

    private BadInput notANumber(String attribute) {
        return new BadInput(
                place,
                "the " + attribute + " of a " + name + " is \"" + get(attribute)
                        + "\", which is no number in range. Put it right.");
    }
}
