package dev.tilewright.internal.formats;

import static java.util.Objects.requireNonNull;

import dev.tilewright.internal.formats.editor.Images;
import dev.tilewright.internal.formats.editor.References;
import dev.tilewright.internal.formats.editor.Template;
import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Where a file is being written, for formats that refer to other files: a folder, an archive or a bare stream. */
public final class Destination {
    static final Destination STREAM = new Destination("levels", null, false);

    private final String path;
    private final @Nullable BiConsumer<String, byte[]> beside;
    private final boolean onDisk;

    private Destination(String path, @Nullable BiConsumer<String, byte[]> beside, boolean onDisk) {
        this.path = path;
        this.beside = beside;
        this.onDisk = onDisk;
    }

    static Destination of(Path file) {
        return new Destination(
                WholeFile.realPath(file), (name, bytes) -> WholeFile.write(file.resolveSibling(name), bytes), true);
    }

    static Destination inArchive(String name, BiConsumer<String, byte[]> beside) {
        return new Destination(name, beside, false);
    }

    /** The file's name, without its extension. */
    public String stem() {
        return References.stem(path);
    }

    public boolean takesFiles() {
        return beside != null;
    }

    /** Writes another file, at a path from this one's folder. */
    public void put(String name, byte[] content) {
        requireNonNull(beside).accept(name, content);
    }

    /** Writes an image beside the file, if it can, and gives the reference. No other image has the same one. */
    public String attach(String name, byte[] image) {
        String folder = "tiles-" + UUID.nameUUIDFromBytes(image).toString().substring(0, 8);
        String reference = folder + "/" + name.replaceAll("[^\\p{L}\\p{N} ._-]|^\\.*$", "_");
        if (takesFiles()) {
            put(reference, image);
        }
        return reference;
    }

    /** A file that was once read, as it is now. Only output to the disk may look at the disk. */
    public Optional<Source> reopen(String original) {
        return finds(original)
                ? Optional.of(Source.of(Path.of(original), new Reading(null, ReadOptions.STRICT)))
                : Optional.empty();
    }

    /** Tells whether a file can be referred to only by copying it here. */
    public boolean needsCopy(String original) {
        return takesFiles() && !finds(original);
    }

    /**
     * The reference that leads from here to a file. Where the two places have no known relation, it is the one that
     * led there from {@code home}, the file that was read.
     */
    public String refer(String original, String home) {
        return References.from(onDisk && References.isAbsolute(original) ? path : home, original);
    }

    /** As {@link #refer}, but an image that is out of reach is copied from the template. */
    public String referToImage(String original, String home, Template template) {
        return template.file(original)
                .filter(image -> needsCopy(original) && Images.canDecode(image))
                .map(image -> attach(References.fileName(original), image))
                .orElseGet(() -> refer(original, home));
    }

    private boolean finds(String original) {
        return onDisk && References.isAbsolute(original) && new File(original).isFile();
    }
}
