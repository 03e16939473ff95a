package dev.tilewright.internal.formats;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.Place;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;

/** The bytes of one input, and its name in messages. */
final class Source {
    static final int MAX_BYTES = 256 << 20;

    private final String name;
    private final byte[] content;
    private final ReadOptions options;
    private boolean leftOut;

    private Source(String name, byte[] content, ReadOptions options) {
        this.options = options;
        this.name = name;
        this.content = content;
        checkSize(name, content.length);
    }

    static Source upload(byte[] content, String name, ReadOptions options) {
        return new Source(name, content, options);
    }

    static Source of(Path file, ReadOptions options) {
        String name = file.toString();
        try {
            if (name.equals("-")) {
                return new Source("standard input", System.in.readNBytes(MAX_BYTES + 1), options);
            }
            if (Files.isRegularFile(file)) {
                checkSize(name, Files.size(file));
                return new Source(name, Files.readAllBytes(file), options);
            }
            try (InputStream pipe = Files.newInputStream(file)) {
                return new Source(name, pipe.readNBytes(MAX_BYTES + 1), options);
            }
        } catch (NoSuchFileException e) {
            throw new BadInput(name + ": there is no such file. Check the path.", e);
        } catch (AccessDeniedException e) {
            throw new BadInput(name + ": you may not read this file. Check its permissions.", e);
        } catch (IOException e) {
            throw new BadInput(name + ": cannot be read (" + e.getMessage() + "). Check the path.", e);
        }
    }

    private static void checkSize(String name, long bytes) {
        if (bytes > MAX_BYTES) {
            throw new BadInput(name + ": is larger than the limit of " + (MAX_BYTES >> 20) + " MB. Split it.");
        }
    }

    String name() {
        return name;
    }

    Place at(int line) {
        return new Place(name, line);
    }

    /** Reads one level of several. A fault in it ends the reading, unless the caller chose to go on without it. */
    <T> Optional<T> attempt(Supplier<T> level) {
        try {
            return Optional.of(level.get());
        } catch (BadInput fault) {
            leftOut = true;
            options.onBadLevel().accept(fault);
            return Optional.empty();
        }
    }

    boolean leftOutAny() {
        return leftOut;
    }

    BufferedReader text() {
        return Text.reader(content, name);
    }

    /** The lines, without their ends. Can be walked more than once, and holds one line at a time. */
    Iterable<Line> lines() {
        return () -> {
            int[] number = {0};
            return text().lines().map(line -> new Line(++number[0], line)).iterator();
        };
    }

    /** A name for the level at this position, from 1, where the file gives it none. */
    String levelName(int position, boolean only) {
        String stem = name.replaceFirst("^.*[/\\\\]", "").replaceFirst("(?<=.)\\.[^.]*$", "");
        String base = name.equals("standard input") ? "level" : stem;
        return only ? base : base + "-" + position;
    }
}
