package dev.tilewright.internal.core.game;

import java.util.Optional;

/**
 * The last line of a game's source, where the game was read off a Tiled map or an LDtk project. It holds the template:
 * what {@code formats} needs to write such files again. As a YAML comment it goes wherever the source goes, into models
 * and the database, and means nothing to the rules.
 */
final class TemplateLine {
    private static final String MARK = "\n#!template ";

    private TemplateLine() {}

    static String rules(String source) {
        int mark = source.indexOf(MARK);
        return mark < 0 ? source : source.substring(0, mark);
    }

    static Optional<String> template(String source) {
        int mark = source.indexOf(MARK);
        return mark < 0
                ? Optional.empty()
                : Optional.of(source.substring(mark + MARK.length()).strip());
    }

    static String with(String source, String template) {
        return rules(source) + MARK + template + "\n";
    }
}
