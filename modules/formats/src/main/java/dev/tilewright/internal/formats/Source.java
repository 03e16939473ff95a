package dev.tilewright.internal.formats;

import static java.util.Objects.requireNonNull;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.Place;
import dev.tilewright.internal.formats.editor.References;
import dev.tilewright.internal.formats.editor.Template;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Supplier;

/** The bytes of one input, its name in messages, and the files around it. */
public final class Source {
    static final int MAX_BYTES = 256 << 20;
    private static final int MAX_NEIGHBOUR_BYTES = 64 << 20;
    private static final long MAX_UNPACKED_CELLS = 1 << 25;

    private final String name;
    private final String path;
    private final byte[] content;
    private final Reading reading;

    /** Gives the file at a path, if this input may see one there. An upload sees none, or those in its zip. */
    private final Function<String, Optional<byte[]>> files;

    private final AtomicLong cells;

    private Source(
            String name,
            String path,
            byte[] content,
            Reading reading,
            Function<String, Optional<byte[]>> files,
            AtomicLong cells) {
        this.name = name;
        this.path = path;
        this.content = content;
        this.reading = reading;
        this.files = files;
        this.cells = cells;
        checkSize(name, content.length);
    }

    static Source upload(byte[] content, String name, Reading reading) {
        return new Source(
                name, References.fileName(name), content, reading, path -> Optional.empty(), new AtomicLong());
    }

    /** A file that a template has kept. */
    public static Source kept(String path, byte[] content) {
        return new Source(
                path,
                path,
                content,
                new Reading(null, ReadOptions.STRICT),
                other -> Optional.empty(),
                new AtomicLong());
    }

    static Source of(Path file, Reading reading) {
        boolean piped = file.toString().equals("-");
        String name = piped ? "standard input" : file.toString();
        try {
            byte[] content = piped ? System.in.readNBytes(MAX_BYTES + 1) : content(file);
            return new Source(name, WholeFile.realPath(file), content, reading, Source::onDisk, new AtomicLong());
        } catch (NoSuchFileException e) {
            throw new BadInput(name + ": there is no such file. Check the path.", e);
        } catch (AccessDeniedException e) {
            throw new BadInput(name + ": you may not read this file. Check its permissions.", e);
        } catch (IOException e) {
            throw new BadInput(name + ": cannot be read (" + e.getMessage() + "). Check the path.", e);
        }
    }

    private static byte[] content(Path file) throws IOException {
        if (Files.isRegularFile(file)) {
            checkSize(file.toString(), Files.size(file));
            return Files.readAllBytes(file);
        }
        try (InputStream pipe = Files.newInputStream(file)) {
            return pipe.readNBytes(MAX_BYTES + 1);
        }
    }

    private static Optional<byte[]> onDisk(String path) {
        try {
            Path file = Path.of(path);
            return Files.isRegularFile(file) && Files.size(file) <= MAX_NEIGHBOUR_BYTES
                    ? Optional.of(Files.readAllBytes(file))
                    : Optional.empty();
        } catch (IOException | InvalidPathException unreadable) {
            return Optional.empty();
        }
    }

    private static void checkSize(String name, long bytes) {
        if (bytes > MAX_BYTES) {
            throw new BadInput(name + ": is larger than the limit of " + (MAX_BYTES >> 20) + " MB. Split it.");
        }
    }

    /** One file of this archive, which sees the others and nothing else. */
    Source member(String member, Map<String, byte[]> archive) {
        return new Source(
                name + "/" + member,
                member,
                requireNonNull(archive.get(member)),
                reading,
                other -> Optional.ofNullable(archive.get(other)),
                cells);
    }

    /** The file at a path that a reference in this one leads to. */
    public Optional<Source> neighbour(String other) {
        String shown = References.resolve(name, References.from(path, other));
        return files.apply(other).map(bytes -> new Source(shown, other, bytes, reading, files, cells));
    }

    public String name() {
        return name;
    }

    /** What references in the file start from. */
    public String path() {
        return path;
    }

    public byte[] bytes() {
        return content;
    }

    public Place at(int line) {
        return new Place(name, line);
    }

    Reading reading() {
        return reading;
    }

    public Template template() {
        return reading.template();
    }

    /** The layers that the user named. */
    public List<String> layers() {
        return reading.options().layers();
    }

    /** Tells the user, once, of a choice that was made for them. */
    public void notice(String message) {
        reading.notice(name + ": " + message);
    }

    /** Counts cells before they are unpacked, since a few bytes can stand for millions. */
    public void spend(long more) {
        if (cells.addAndGet(more) > MAX_UNPACKED_CELLS) {
            throw new BadInput(
                    at(0), "its layers add up to more than " + MAX_UNPACKED_CELLS + " cells. Split the file.");
        }
    }

    /** Reads one level of several. A fault in it ends the reading, unless the caller chose to go on without it. */
    public <T> Optional<T> attempt(Supplier<T> level) {
        try {
            return Optional.of(level.get());
        } catch (BadInput fault) {
            reading.leaveOut(fault);
            return Optional.empty();
        }
    }

    BufferedReader text() {
        return Text.reader(content, name);
    }

    /** The text of an XML or JSON document, in which no character may be tidied away. */
    BufferedReader exactText() {
        return Text.exactReader(content, name);
    }

    /** The lines, without their ends. Can be walked more than once, and holds one line at a time. */
    Iterable<Line> lines() {
        return () -> {
            int[] number = {0};
            return text().lines().map(line -> new Line(++number[0], line)).iterator();
        };
    }

    /** A name for the level at this position, from 1, where the file gives it none. */
    public String levelName(int position, boolean only) {
        String base = name.equals("standard input") ? "level" : References.stem(name);
        return only ? base : base + "-" + position;
    }
}
