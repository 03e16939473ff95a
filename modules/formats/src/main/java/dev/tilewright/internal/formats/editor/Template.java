package dev.tilewright.internal.formats.editor;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.formats.Source;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The editor files that a game's levels were read from, their tilesets, and the legend between their cells and the
 * game's tiles. It travels in the game's source, so that a model or a server can write such files again.
 */
public final class Template {
    private static final int VERSION = 1;
    private static final int MOST_TEXT = 64 << 20;
    private static final int MOST_IMAGES = 16 << 20;
    private static final int MOST_UNPACKED = 2 * (MOST_TEXT + MOST_IMAGES);
    private static final ObjectMapper JSON = new ObjectMapper(JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(MOST_UNPACKED)
                    .build())
            .build());

    private static volatile SoftReference<Map.Entry<String, Template>> lastUsed = new SoftReference<>(null);

    /**
     * A map or project.
     *
     * @param path absolute if it was read from the disk
     * @param name what places in it are called
     * @param level the name of a map's only level; empty otherwise
     * @param layers the keys of the layers that were read
     */
    public record Document(String editor, String path, String name, String level, List<String> layers, String text) {}

    private record Stored(
            List<Document> documents,
            Map<String, byte[]> files,
            List<Legend.Entry> legend,
            boolean invented,
            List<String> layers) {}

    private final List<Document> documents;
    private final Map<String, byte[]> files;
    private final Legend legend;
    private final Map<Class<?>, Object> views = new HashMap<>();
    private List<String> layers;
    private int added;
    private long text;

    private Template(Stored stored) {
        documents = new ArrayList<>(List.copyOf(stored.documents()));
        files = new TreeMap<>(stored.files());
        legend = new Legend(stored.legend(), stored.invented());
        layers = List.copyOf(stored.layers());
    }

    /** A game's template, to be read only. It is empty if the game has none. */
    public static Template of(Game game) {
        Map.Entry<String, Template> last = lastUsed.get();
        if (last == null || !last.getKey().equals(game.source())) {
            last = Map.entry(game.source(), toExtend(game));
            lastUsed = new SoftReference<>(last);
        }
        return last.getValue();
    }

    /** A copy of a game's template, which reading more files adds to. */
    public static Template toExtend(@Nullable Game game) {
        return Optional.ofNullable(game)
                .flatMap(Game::template)
                .map(Template::unpacked)
                .orElseGet(() -> new Template(new Stored(List.of(), Map.of(), List.of(), false, List.of())));
    }

    public Legend legend() {
        return legend;
    }

    /** What {@code --layer} said when the files were read. */
    public List<String> layers() {
        return layers;
    }

    /** The editor of the leading document; empty if there is none. */
    public String editor() {
        return documents.isEmpty() ? "" : documents.get(0).editor();
    }

    public List<Document> documents(String editor) {
        return documents.stream()
                .filter(document -> document.editor().equals(editor))
                .toList();
    }

    public Optional<byte[]> file(String path) {
        return Optional.ofNullable(files.get(path));
    }

    /** Something that is costly to work out from the template, made once. */
    public synchronized <T> T view(Class<T> kind, Supplier<T> make) {
        if (!views.containsKey(kind)) {
            views.put(kind, make.get());
        }
        return kind.cast(views.get(kind));
    }

    public boolean hasNewDocuments() {
        return added > 0;
    }

    /** Files that are read now go before those that came with the game, and replace their older selves. */
    public void add(Document document, Source source) {
        if (documents.subList(0, added).stream().noneMatch(old -> old.path().equals(document.path()))) {
            count(document.text().length(), source);
            documents.removeIf(old -> old.path().equals(document.path()));
            documents.add(added++, document);
            layers = source.layers().isEmpty() ? layers : source.layers();
        }
    }

    /** Keeps a tileset or the like, which has been parsed and so is known to be one. */
    public void keep(Source file) {
        if (files.put(file.path(), file.bytes()) == null) {
            count(file.bytes().length, file);
        }
    }

    /** Keeps a file that a map names as an image, if it is there, is one, and there is room. */
    public void keepImage(Source map, String path) {
        long held = files.values().stream().mapToLong(file -> file.length).sum();
        map.neighbour(path)
                .map(Source::bytes)
                .filter(image -> held + image.length <= MOST_IMAGES && Images.canDecode(image))
                .ifPresent(image -> files.put(path, image));
    }

    /** The game with this template, unless no file has added anything. */
    public Game attachTo(Game game) {
        if (added == 0 && (game.template().isPresent() || !legend.invented())) {
            return game;
        }
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(Base64.getEncoder().wrap(packed))) {
            JSON.writeValue(out, new Stored(documents, files, legend.entries(), legend.invented(), layers));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return game.withTemplate(VERSION + " " + packed.toString(UTF_8));
    }

    private void count(int length, Source source) {
        text += length;
        if (text > MOST_TEXT) {
            throw new BadInput(
                    source.at(0), "the maps add up to more than " + (MOST_TEXT >> 20) + " MB. Give fewer at a time.");
        }
    }

    private static Template unpacked(String line) {
        String[] parts = line.split(" ", 2);
        if (parts[0].matches("\\d{1,9}") && Integer.parseInt(parts[0]) > VERSION) {
            throw new BadInput("This game's template of its maps is version " + parts[0]
                    + ", and this Tilewright reads version " + VERSION + ". Upgrade Tilewright.");
        }
        try (InputStream in = new InflaterInputStream(
                new ByteArrayInputStream(Base64.getDecoder().decode(parts[1])))) {
            return new Template(JSON.readerFor(Stored.class)
                    .with(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
                    .readValue(in.readNBytes(MOST_UNPACKED)));
        } catch (IOException | RuntimeException e) {
            throw new BadInput("This game's template of its maps is damaged. Train or upload from the maps again.", e);
        }
    }
}
