package dev.tilewright.internal.formats;

import static java.util.Objects.requireNonNull;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.OutsideFailure;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;

/** Writes a file so that it appears whole or not at all, whatever becomes of the process. */
public final class WholeFile {
    private WholeFile() {}

    /** What goes into a file. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    public static void write(Path file, byte[] bytes) {
        write(file, out -> out.write(bytes));
    }

    /** Makes missing folders. A file that is there already stays as it is until the new one is complete. */
    public static void write(Path file, Content content) {
        checkWritable(file);
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                // A pipe or a device must not be replaced.
                try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
                    content.writeTo(out);
                }
            } else {
                replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), content);
            }
        } catch (AccessDeniedException | FileAlreadyExistsException e) {
            throw new BadInput(file + ": cannot be written. Choose a folder that you may write to.", e);
        } catch (IOException e) {
            throw new OutsideFailure(file + ": could not be written (" + e.getMessage() + "). Check the disk.", e);
        }
    }

    /** Finds out before long work whether its result could be saved. */
    public static void checkWritable(Path file) {
        if (Files.isDirectory(file)) {
            throw new BadInput(file + ": is a folder. Name a file inside it.");
        }
        Path nearest = file.toAbsolutePath();
        while (!Files.exists(nearest) && nearest.getParent() != null) {
            nearest = nearest.getParent();
        }
        if (!Files.exists(file) && !Files.isDirectory(nearest)) {
            throw new BadInput(file + ": cannot be written, because " + nearest + " is a file. Choose another folder.");
        }
        if (!Files.isWritable(nearest)) {
            throw new BadInput(file + ": you may not write to " + nearest + ". Choose another place.");
        }
    }

    /** The absolute path, with forward slashes, and with the links among its existing folders followed. */
    static String realPath(Path file) {
        Path absolute = file.toAbsolutePath();
        Path folder = absolute.getParent();
        while (folder != null && !Files.isDirectory(folder)) {
            folder = folder.getParent();
        }
        try {
            absolute = folder == null
                    ? absolute
                    : folder.toRealPath().resolve(absolute.subpath(folder.getNameCount(), absolute.getNameCount()));
        } catch (IOException e) {
            throw new BadInput(file + ": its folder cannot be entered. Check its permissions.", e);
        }
        return absolute.normalize().toString().replace(File.separatorChar, '/');
    }

    private static void replace(Path file, Content content) throws IOException {
        Path folder = requireNonNull(file.getParent());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Path draft = folder.resolve(".tilewright-" + UUID.randomUUID() + ".tmp");
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                if (Files.exists(file) && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
                }
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel));
                content.writeTo(out);
                out.flush();
                channel.force(true);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
