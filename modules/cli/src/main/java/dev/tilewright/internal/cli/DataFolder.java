package dev.tilewright.internal.cli;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.OutsideFailure;
import dev.tilewright.internal.server.Secrets;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;

/** The folder that holds the database, the broker's log and the operator's token, where those are not elsewhere. */
final class DataFolder implements AutoCloseable {
    private static final boolean POSIX =
            FileSystems.getDefault().supportedFileAttributeViews().contains("posix");

    private final Path path;
    private final FileChannel lock;

    private DataFolder(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    /** The lock ends with the process, however that ends. */
    static DataFolder open(Path path) {
        try {
            make(path);
            FileChannel lock =
                    FileChannel.open(path.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (!take(lock)) {
                lock.close();
                throw new OutsideFailure("The data folder " + path
                        + " is in use by another Tilewright. Stop that one, or choose another folder.");
            }
            return new DataFolder(path, lock);
        } catch (IOException e) {
            throw new BadInput(
                    path + " cannot be used as a data folder (" + e.getClass().getSimpleName()
                            + "). Name a folder that you may write to.",
                    e);
        }
    }

    Path path() {
        return path;
    }

    Path kafka() {
        return path.resolve("kafka");
    }

    /** How the folder begins in which Vert.x unpacks the files that it reads from its jars. */
    Path cache() {
        return path.resolve("vertx-cache").toAbsolutePath();
    }

    Path database() {
        return path.resolve("tilewright.db");
    }

    /** The operator's token, made at the first start and readable by its owner only. Processes may share it, so it needs no lock. */
    static String operatorToken(Path path) {
        Path file = path.resolve("admin-token");
        try {
            if (!Files.exists(file)) {
                make(path);
                // A temporary file is its owner's alone from the start.
                Path draft = Files.writeString(Files.createTempFile(path, "token", null), Secrets.create() + "\n");
                try {
                    Files.move(draft, file);
                } catch (FileAlreadyExistsException anotherWasFirst) {
                    Files.delete(draft);
                }
            }
            String token = Files.readString(file).strip();
            if (token.isEmpty()) {
                throw new BadInput(file + " is empty. Delete it, and a new token will be made.");
            }
            return token;
        } catch (IOException e) {
            throw new OutsideFailure(
                    file + " cannot be read or written: " + e.getMessage()
                            + ". Check the disk, or set TILEWRIGHT_ADMIN_TOKEN.",
                    e);
        }
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void make(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            Files.createDirectories(path);
            if (POSIX) {
                Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwx------"));
            }
        }
    }

    private static boolean take(FileChannel lock) throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        }
    }
}
