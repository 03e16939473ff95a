package dev.tilewright.internal.formats.tiled;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdInputStream;
import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.formats.Rows;
import dev.tilewright.internal.formats.Source;
import dev.tilewright.internal.formats.Xml;
import java.awt.Rectangle;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.InflaterInputStream;

/** A rectangle of global tile ids: a layer's data, or one chunk of an infinite map's. */
final class Block {
    private static final int USUAL_CHUNK = 16;

    /** A window of 2 to this power holds the largest layer twice over. */
    private static final int ZSTD_WINDOW = 27;

    private final Xml data;
    private final Xml holder;
    private final Rectangle box;
    private final int[] gids;

    private Block(Xml data, Xml holder, Rectangle box, int[] gids) {
        this.data = data;
        this.holder = holder;
        this.box = box;
        this.gids = gids;
    }

    static List<Block> of(Xml layer, Xml map, Source source) {
        Xml data = layer.first("data")
                .orElseThrow(() -> new BadInput(
                        layer.place(),
                        "the layer \"" + layer.get("name") + "\" has no data. Save the map again in Tiled."));
        if (map.get("infinite").equals("1") || data.first("chunk").isPresent()) {
            return data.all("chunk").stream()
                    .map(chunk -> read(data, chunk, box(chunk, chunk), source))
                    .toList();
        }
        Rectangle box = box(layer, map);
        return List.of(read(data, data, new Rectangle(box.width, box.height), source));
    }

    /** Gives a layer new data, all empty, in the encoding that it had. */
    static Block empty(Xml layer, Size size) {
        Xml data = new Xml("data");
        layer.first("data").ifPresent(old -> data.attributes().putAll(old.attributes()));
        layer.children().removeIf(child -> child.name().equals("data"));
        layer.set("width", size.width()).set("height", size.height());
        layer.add(data.has("encoding") ? data : data.set("encoding", "csv"));
        return new Block(data, data, new Rectangle(size.width(), size.height()), new int[(int) size.cells()]);
    }

    /** Adds an empty chunk around a cell of an infinite map's layer, in line with the layer's other chunks. */
    static Block chunkAround(Xml layer, int x, int y) {
        Xml data = layer.first("data").orElseThrow();
        Rectangle box = data.first("chunk")
                .map(other -> box(other, other))
                .orElseGet(() -> new Rectangle(USUAL_CHUNK, USUAL_CHUNK));
        box.setLocation(x - Math.floorMod(x - box.x, box.width), y - Math.floorMod(y - box.y, box.height));
        Xml chunk = new Xml("chunk")
                .set("x", box.x)
                .set("y", box.y)
                .set("width", box.width)
                .set("height", box.height);
        data.add(chunk);
        return new Block(data, chunk, box, new int[box.width * box.height]);
    }

    Rectangle box() {
        return box;
    }

    int get(int x, int y) {
        return gids[(y - box.y) * box.width + x - box.x];
    }

    void set(int x, int y, int gid) {
        gids[(y - box.y) * box.width + x - box.x] = gid;
    }

    /** Writes the ids back into the element that they belong to. */
    void save() {
        holder.children().clear();
        switch (data.get("encoding")) {
            case "base64" -> holder.setText(Base64.getEncoder().encodeToString(packed()));
            case "csv" -> {
                StringBuilder text = new StringBuilder();
                for (int i = 0; i < gids.length; i++) {
                    text.append(i == 0 ? "" : ",")
                            .append(i % box.width == 0 ? "\n" : "")
                            .append(Integer.toUnsignedLong(gids[i]));
                }
                holder.setText(text.append('\n').toString());
            }
            default ->
                Arrays.stream(gids).forEach(gid -> holder.add(new Xml("tile").set("gid", Integer.toUnsignedLong(gid))));
        }
    }

    /** The ids in CSV text or in tile elements. */
    static LongStream listed(Xml holder) {
        Stream<String> words = holder.children().isEmpty()
                ? Pattern.compile("[^,\\s]+").matcher(holder.text()).results().map(MatchResult::group)
                : holder.all("tile").stream().map(tile -> tile.has("gid") ? tile.get("gid") : "0");
        return words.mapToLong(word -> {
            try {
                // Some exporters write a flipped tile as a negative number.
                return Integer.toUnsignedLong(
                        word.startsWith("-") ? Integer.parseInt(word) : Integer.parseUnsignedInt(word));
            } catch (NumberFormatException e) {
                throw new BadInput(
                        holder.place(),
                        "\"" + word.substring(0, Math.min(20, word.length()))
                                + "\" is no tile id. Save the map again in Tiled.");
            }
        });
    }

    private static Rectangle box(Xml element, Xml around) {
        Rectangle box = new Rectangle(
                element.integer("x", 0),
                element.integer("y", 0),
                element.integer("width", around.integer("width", 0)),
                element.integer("height", around.integer("height", 0)));
        if (box.isEmpty() || Math.max(Math.abs((long) box.x), Math.abs((long) box.y)) > 1 << 29) {
            throw new BadInput(
                    element.place(),
                    "this " + element.name() + " has no usable size or place. Save the map again in Tiled.");
        }
        Rows.checkSize(new Size(box.width, box.height), element.place(), null);
        return box;
    }

    private static Block read(Xml data, Xml holder, Rectangle box, Source source) {
        int cells = box.width * box.height;
        source.spend(cells);
        int[] gids = switch (data.get("encoding")) {
            case "base64" -> unpacked(holder, data.get("compression"), cells);
            case "csv", "" ->
                listed(holder).limit(cells + 1).mapToInt(gid -> (int) gid).toArray();
            default ->
                throw new BadInput(
                        data.place(),
                        "the encoding \"" + data.get("encoding") + "\" is not known. Save the map as CSV or Base64.");
        };
        if (gids.length != cells) {
            throw new BadInput(
                    holder.place(),
                    "this data holds " + (gids.length > cells ? "more tiles than" : "only " + gids.length + " tiles of")
                            + " the " + cells + " that its size of " + box.width + "x" + box.height
                            + " needs. Save the map again in Tiled.");
        }
        return new Block(data, holder, box, gids);
    }

    /** Unpacks no more than one id past those that are due. */
    private static int[] unpacked(Xml holder, String compression, int cells) {
        try (InputStream packed = new ByteArrayInputStream(
                        Base64.getDecoder().decode(holder.text().replaceAll("\\s+", "")));
                InputStream in = switch (compression) {
                    case "" -> packed;
                    case "zlib" -> new InflaterInputStream(packed);
                    case "gzip" -> new GZIPInputStream(packed);
                    case "zstd" -> new ZstdInputStream(packed).setLongMax(ZSTD_WINDOW);
                    default ->
                        throw new BadInput(
                                holder.place(),
                                "the compression \"" + compression
                                        + "\" is not known. Save the map with zlib, gzip or Zstandard.");
                }) {
            IntBuffer ids = ByteBuffer.wrap(in.readNBytes(Integer.BYTES * (cells + 1)))
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asIntBuffer();
            int[] gids = new int[ids.remaining()];
            ids.get(gids);
            return gids;
        } catch (IOException | IllegalArgumentException e) {
            throw new BadInput(
                    holder.place() + ": this layer's data is damaged (" + e.getMessage()
                            + "). Save the map again in Tiled.",
                    e);
        }
    }

    private byte[] packed() {
        ByteBuffer plain = ByteBuffer.allocate(Integer.BYTES * gids.length).order(ByteOrder.LITTLE_ENDIAN);
        plain.asIntBuffer().put(gids);
        if (data.get("compression").equals("zstd")) {
            return Zstd.compress(plain.array());
        }
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = switch (data.get("compression")) {
            case "zlib" -> new DeflaterOutputStream(packed);
            case "gzip" -> new GZIPOutputStream(packed);
            default -> packed;
        }) {
            out.write(plain.array());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }
}
