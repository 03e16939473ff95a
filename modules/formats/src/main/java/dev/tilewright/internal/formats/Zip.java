package dev.tilewright.internal.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.formats.editor.References;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.StreamSupport;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/** An archive of level files and the files that they refer to. It is how maps travel to and from a server whole. */
public final class Zip implements LevelFormat {
    private static final String GAME_FILE = "game.yaml";
    private static final int MOST_BYTES = 64 << 20;
    private static final int MOST_FILES = 25_000;

    Zip() {}

    /** An archive that brings its game, with any template, to whoever reads it. */
    public static byte[] withGame(Game game, List<Level> levels) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry(GAME_FILE));
            zip.write(game.source().getBytes(UTF_8));
            zip.putNextEntry(new ZipEntry("levels.jsonl"));
            LevelFiles.write(zip, "jsonl", game, levels);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    @Override
    public List<String> extensions() {
        return List.of("zip");
    }

    @Override
    public List<Level> read(Source source, @Nullable Game game) {
        Map<String, byte[]> files = unpacked(source);
        byte[] rules = files.get(GAME_FILE);
        if (rules != null) {
            String name = source.name() + "/" + GAME_FILE;
            source.reading().suggest(() -> Games.parse(Text.decode(rules, name), name));
        }
        return source.reading()
                .readAll(
                        LevelFolder.levelFiles(files.keySet()).stream().map(name -> source.member(name, files)),
                        source.name());
    }

    private static Map<String, byte[]> unpacked(Source source) {
        try {
            try {
                return unpacked(source, UTF_8);
            } catch (IllegalArgumentException | ZipException namesOfDos) {
                return unpacked(source, Charset.forName("IBM437"));
            }
        } catch (IOException | IllegalArgumentException e) {
            throw new BadInput(
                    source.name() + ": this zip is damaged or encrypted (" + e.getMessage() + "). Pack it again.", e);
        }
    }

    private static Map<String, byte[]> unpacked(Source source, Charset names) throws IOException {
        Map<String, byte[]> files = new HashMap<>();
        int room = MOST_BYTES;
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(source.bytes()), names)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                byte[] content = zip.readNBytes(room + 1);
                room -= content.length;
                files.put(References.resolve("", entry.getName().replaceFirst("^([A-Za-z]*:|[/\\\\])+", "")), content);
                if (room < 0 || files.size() > MOST_FILES) {
                    throw new BadInput(
                            source.at(0),
                            "unpacks to more than " + (MOST_BYTES >> 20) + " MB or " + MOST_FILES
                                    + " files. Split it.");
                }
            }
        }
        return files;
    }

    /** The LDtk project if the game came from one, and otherwise a Tiled map for each level. */
    @Override
    public void write(OutputStream out, Game game, Iterable<Level> levels, Destination to) throws IOException {
        String extension = Formats.editorExtension(game).orElse("tmx");
        LevelFormat format = Formats.toWrite(extension, game);
        ZipOutputStream zip = new ZipOutputStream(out);
        Map<String, byte[]> beside = new TreeMap<>();
        Iterator<Iterable<Level>> parts = extension.equals("ldtk")
                ? List.of(levels).iterator()
                : StreamSupport.stream(levels.spliterator(), false)
                        .<Iterable<Level>>map(List::of)
                        .iterator();
        for (int number = 1; parts.hasNext(); number++) {
            String name = (extension.equals("ldtk") ? to.stem() : "level-" + number) + "." + extension;
            zip.putNextEntry(new ZipEntry(name));
            format.write(zip, game, parts.next(), Destination.inArchive(name, beside::put));
        }
        for (Map.Entry<String, byte[]> file : beside.entrySet()) {
            zip.putNextEntry(new ZipEntry(file.getKey()));
            zip.write(file.getValue());
        }
        zip.finish();
    }
}
