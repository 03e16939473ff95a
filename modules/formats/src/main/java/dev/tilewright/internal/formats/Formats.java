package dev.tilewright.internal.formats;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Mapping;
import dev.tilewright.internal.formats.editor.Template;
import dev.tilewright.internal.formats.ldtk.Ldtk;
import dev.tilewright.internal.formats.tiled.Tiled;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The formats that Tilewright knows, and the choice among them. */
final class Formats {
    private static final LevelFormat RECORDS = new JsonLines();
    private static final LevelFormat TEXT = new PlainText();
    private static final LevelFormat SLC = new Slc();
    private static final LevelFormat CSV = new Csv();
    private static final LevelFormat TMX = new Tiled(false);
    private static final LevelFormat TILED_JSON = new Tiled(true);
    private static final LevelFormat LDTK = new Ldtk();
    private static final List<LevelFormat> ALL = List.of(
            RECORDS,
            new SokobanText(),
            SLC,
            TEXT,
            CSV,
            TMX,
            TILED_JSON,
            LDTK,
            new Zip(),
            new Png(),
            new Gif(level -> List.of()));
    private static final Map<String, LevelFormat> ONLY_READ = Map.of("tsv", CSV, "ldtkl", LDTK);

    /** Extensions that many kinds of file have. */
    private static final Set<String> VAGUE = Set.of("xml", "json");

    private static final Set<String> TILESETS = Set.of("tsx", "tsj");
    private static final Pattern XML = Pattern.compile("(?s)\\s*(?:<[?!].*?>\\s*)*+<(map|SokobanLevels)[\\s>]");
    private static final int SAMPLE = 4096;

    private Formats() {}

    /** The extension decides, unless it is missing or says only "text", XML or JSON: then the content does. */
    static LevelFormat toRead(Source source) {
        String extension = extension(source.name());
        Optional<LevelFormat> named = find(extension).or(() -> Optional.ofNullable(ONLY_READ.get(extension)));
        if (named.isPresent() && !named.get().equals(TEXT) && !VAGUE.contains(extension)) {
            return named.get();
        }
        return byContent(source).orElseGet(() -> {
            if (extension.equals("xml") || TILESETS.contains(extension)) {
                throw new BadInput(
                        source.at(0),
                        "is neither a Tiled map nor a Sokoban collection. Give a file that holds levels.");
            }
            return extension.equals("json") || JsonLines.startsLikeJson(source) ? RECORDS : TEXT;
        });
    }

    static boolean mayHoldLevels(Source source) {
        return !VAGUE.contains(extension(source.name())) || byContent(source).isPresent();
    }

    static boolean isKnown(String extension) {
        return find(extension).isPresent() || ONLY_READ.containsKey(extension) || VAGUE.contains(extension);
    }

    /** The extension of the map or project that a game was read off. */
    static Optional<String> editorExtension(Game game) {
        Template template = Template.of(game);
        return template.documents(template.editor()).stream().findFirst().map(document -> {
            String own = extension(document.path());
            return document.editor().equals(Mapping.LDTK)
                    ? "ldtk"
                    : TILED_JSON.extensions().contains(own) ? own : "tmx";
        });
    }

    private static Optional<LevelFormat> byContent(Source source) {
        Set<String> keys = JsonFile.keys(source);
        if (keys.contains("rows")) {
            return Optional.of(RECORDS);
        }
        if (keys.contains("jsonVersion") || keys.contains("layerInstances")) {
            return Optional.of(LDTK);
        }
        if (keys.contains("layers")) {
            return Optional.of(TILED_JSON);
        }
        CharBuffer start = CharBuffer.allocate(SAMPLE);
        try (BufferedReader text = source.text()) {
            text.read(start);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Matcher root = XML.matcher(start.flip());
        return root.lookingAt() ? Optional.of(root.group(1).equals("map") ? TMX : SLC) : Optional.empty();
    }

    static LevelFormat toWrite(String extension, Game game) {
        LevelFormat format = find(extension.toLowerCase(Locale.ROOT))
                .orElseThrow(() -> new BadInput((extension.isEmpty()
                                ? "The output's name has no extension to tell its format."
                                : "Tilewright cannot write ." + extension + " files.")
                        + " Use one of ." + String.join(", .", extensions()) + "."));
        format.checkHolds(game);
        return format;
    }

    static boolean holds(String extension, Game game) {
        try {
            toWrite(extension, game);
            return true;
        } catch (BadInput cannot) {
            return false;
        }
    }

    static List<String> extensions() {
        return ALL.stream().flatMap(format -> format.extensions().stream()).toList();
    }

    static String extension(String fileName) {
        int dot = fileName.lastIndexOf('.');
        boolean inLastPart = dot > Math.max(fileName.lastIndexOf('/'), fileName.lastIndexOf('\\'));
        return inLastPart ? fileName.substring(dot + 1).toLowerCase(Locale.ROOT) : "";
    }

    private static Optional<LevelFormat> find(String extension) {
        return ALL.stream()
                .filter(format -> format.extensions().contains(extension))
                .findFirst();
    }
}
