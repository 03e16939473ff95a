package dev.tilewright.internal.formats;

import dev.tilewright.internal.core.BadInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A folder of level files. */
final class LevelFolder {
    private static final Pattern DIGITS = Pattern.compile("\\d{1,18}");
    private static final Pattern ABOUT =
            Pattern.compile("(?i)\\..*|(readme|licen[cs]e|credits|copying)\\..*|.*\\.(png|gif)");

    private LevelFolder() {}

    /** The files with a known extension, with {@code 2.txt} before {@code 10.txt}. Subfolders are not entered. */
    static List<Path> files(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            List<Path> files = entries.filter(Files::isRegularFile)
                    .filter(file -> Formats.extensions().contains(LevelFiles.extension(file)))
                    .filter(file ->
                            !ABOUT.matcher(file.getFileName().toString()).matches())
                    .sorted(Comparator.comparing(LevelFolder::sortKey).thenComparing(Path::toString))
                    .toList();
            if (files.isEmpty()) {
                throw new BadInput(
                        folder + ": this folder holds no level file. Name the files, or the folder that they are in.");
            }
            return files;
        } catch (IOException e) {
            throw new BadInput(folder + ": this folder cannot be listed. Check its permissions.", e);
        }
    }

    private static String sortKey(Path file) {
        return DIGITS.matcher(file.getFileName().toString())
                .replaceAll(number -> "0".repeat(18 - number.group().length()) + number.group());
    }
}
