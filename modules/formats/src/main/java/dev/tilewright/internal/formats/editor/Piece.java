package dev.tilewright.internal.formats.editor;

/**
 * One thing that an editor's file puts in a cell: a Tiled tile or object, an IntGrid value, an entity or a CSV cell.
 *
 * @param set the tileset or IntGrid layer that the id belongs to. After a bar comes what tells it from its namesakes
 * @param id -1 where there is none
 * @param flips the four flag bits of a Tiled id
 * @param name its class or identifier, if it has one
 * @param thing whether it is an object or entity, which lies on a cell and does not fill it
 * @param symbol the tile that Tilewright exported it as, if it did
 */
public record Piece(String layer, String set, int id, int flips, String name, boolean thing, String symbol) {
    public static Piece thing(String layer, String name) {
        return new Piece(layer, "", -1, 0, name, true, "");
    }

    public Piece asThing(String className) {
        return new Piece(layer, set, id, flips, className, true, symbol);
    }

    public String setName() {
        int bar = set.indexOf('|');
        return bar < 0 ? set : set.substring(0, bar);
    }

    /** The same for pieces that look and mean the same, whatever their layer. */
    String key() {
        return (thing ? "@" : "") + (id < 0 ? name : set + ":" + id + ":" + flips);
    }

    /** As a message names it. */
    public String shown() {
        String number = id + (set.isEmpty() ? "" : " of " + setName());
        return id < 0 ? "\"" + name + "\"" : number + (name.isEmpty() ? "" : " (" + name + ")");
    }
}
