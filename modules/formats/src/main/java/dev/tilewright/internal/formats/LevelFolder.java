package dev.tilewright.internal.formats;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.formats.editor.References;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A folder of level files. */
final class LevelFolder {
    private static final Pattern DIGITS = Pattern.compile("\\d{1,18}");
    private static final Pattern ABOUT =
            Pattern.compile("(?i)\\..*|(readme|licen[cs]e|credits|copying)\\..*|.*\\.(png|gif|zip)");

    private LevelFolder() {}

    /** The level files directly in a folder. */
    static List<Path> files(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            Map<String, Path> byName = entries.filter(Files::isRegularFile)
                    .collect(Collectors.toMap(Path::toString, file -> file, (one, twin) -> one));
            return levelFiles(byName.keySet()).stream().map(byName::get).toList();
        } catch (IOException e) {
            throw new BadInput(folder + ": this folder cannot be listed. Check its permissions.", e);
        }
    }

    /** Those with a known extension, with {@code 2.txt} before {@code 10.txt}. A project brings its own level files. */
    static List<String> levelFiles(Collection<String> paths) {
        boolean project =
                paths.stream().anyMatch(path -> Formats.extension(path).equals("ldtk"));
        return paths.stream()
                .filter(path -> Formats.isKnown(Formats.extension(path)))
                .filter(path -> !(project && Formats.extension(path).equals("ldtkl")))
                .filter(path -> !ABOUT.matcher(References.fileName(path)).matches())
                .sorted(Comparator.comparing(LevelFolder::sortKey).thenComparing(path -> path))
                .toList();
    }

    private static String sortKey(String path) {
        return DIGITS.matcher(path)
                .replaceAll(number -> "0".repeat(18 - number.group().length()) + number.group());
    }
}
