package dev.tilewright.internal.formats;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The formats that Tilewright knows, and the choice among them. */
final class Formats {
    private static final LevelFormat RECORDS = new JsonLines();
    private static final LevelFormat TEXT = new PlainText();
    private static final List<LevelFormat> ALL = List.of(RECORDS, new SokobanText(), TEXT, new Png());

    /** Level files that would come out as nonsense if they were taken for text grids. */
    private static final Set<String> FOREIGN = Set.of("csv", "tsv", "slc", "xml", "tmx", "tmj", "ldtk", "ldtkl");

    private Formats() {}

    /** The extension decides, unless it is missing or says only "text": then the content does. */
    static LevelFormat toRead(Source source) {
        if (FOREIGN.contains(extension(source.name()))) {
            throw new BadInput(
                    source.at(0),
                    "Tilewright cannot read ." + extension(source.name())
                            + " files. Export the levels as text grids, XSB or level records.");
        }
        LevelFormat named = find(extension(source.name())).orElse(TEXT);
        return named.equals(TEXT) && JsonLines.startsLikeJson(source) ? RECORDS : named;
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
