package dev.tilewright.internal.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.OutsideFailure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WholeFileTest {
    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse(@TempDir Path folder) {
        Path file = folder.resolve("new/levels.txt");
        WholeFile.write(file, "old".getBytes(UTF_8));
        assertThatThrownBy(() -> WholeFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(OutsideFailure.class)
                .hasMessageContaining("No space left");
        assertThat(file).hasContent("old");
        assertThat(file.getParent().toFile().list()).containsExactly("levels.txt");
    }

    @Test
    void aFolderOrAPathThroughAFileIsRefused(@TempDir Path folder) throws IOException {
        Path file = Files.createFile(folder.resolve("file"));
        assertThatThrownBy(() -> WholeFile.checkWritable(folder)).isInstanceOf(BadInput.class);
        assertThatThrownBy(() -> WholeFile.checkWritable(file.resolve("a.txt"))).isInstanceOf(BadInput.class);
    }
}
