package dev.tilewright.internal.core.game;

import dev.tilewright.internal.core.BadInput;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a game file says that one of its tiles is in a level editor.
 *
 * @param editor {@link #TILED} or {@link #LDTK}
 * @param set the tileset or IntGrid layer that the ids belong to; empty for the first one
 * @param ids null where the tile is told by name
 * @param name a class, an entity or a value's identifier, in its {@link #plain} form; empty where ids tell
 */
public record Mapping(
        char symbol, String editor, String set, @Nullable Range ids, String name) {
    public static final String TILED = "tiled";
    public static final String LDTK = "ldtk";

    /** The name of a cell that holds nothing. */
    public static final String EMPTY = "empty";

    /** The name of a cell that holds only tiles with no mapping. */
    public static final String OTHER = "other";

    private static final Pattern IDS = Pattern.compile("(?:(.+):)?(\\d{1,9}(?:\\.\\.\\d{1,9})?)");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");

    /** A name without its case and punctuation, so that {@code Crate_on_target} is "crate on target". */
    public static String plain(String name) {
        return PUNCTUATION.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    /** Reads the mappings of all the tiles in a game file. */
    static List<Mapping> read(Value tiles) {
        List<Mapping> mappings = new ArrayList<>();
        for (Value tile : tiles.items("a tile")) {
            for (String editor : List.of(TILED, LDTK)) {
                for (Value word :
                        tile.find(editor).map(list -> list.items(editor)).orElse(List.of())) {
                    Mapping mapping =
                            word.parsed(text -> parse(tile.get("symbol").text().charAt(0), editor, text));
                    if (mappings.stream().anyMatch(mapping::clashesWith)) {
                        throw word.error("\"" + word.text() + "\" already stands for another tile. Remove one.");
                    }
                    mappings.add(mapping);
                }
            }
        }
        return List.copyOf(mappings);
    }

    private static Mapping parse(char symbol, String editor, String word) {
        Matcher ids = IDS.matcher(word);
        if (editor.equals(LDTK) && word.equals("0")) {
            return new Mapping(symbol, editor, "", null, EMPTY);
        }
        if (ids.matches()) {
            String set = plain(Objects.toString(ids.group(1), ""));
            return new Mapping(symbol, editor, set, Range.parse(ids.group(2)), "");
        }
        if (word.codePoints().noneMatch(Character::isLetter)) {
            throw new BadInput("\"" + word + "\" is neither an id nor a name. Write 3, 3..5, \"Set:3\", a name, "
                    + EMPTY + " or " + OTHER + ".");
        }
        return new Mapping(symbol, editor, "", null, plain(word));
    }

    private boolean clashesWith(Mapping other) {
        boolean overlap = (ids == null || other.ids == null)
                ? name.equals(other.name)
                : set.equals(other.set) && ids.low() <= other.ids.high() && other.ids.low() <= ids.high();
        return overlap && symbol != other.symbol && editor.equals(other.editor);
    }
}
