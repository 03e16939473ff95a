package dev.tilewright.internal.cli;

import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.formats.LevelRecords;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What a command printed, and its exit code. */
record Run(int exit, String out, String err) {
    /** A word that starts with {@code /} names a file in the folder, and one with {@code examples/} an example. */
    static Run in(Path folder, String command) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Stream.of(command.split(" "))
                .map(word -> word.startsWith("/") ? folder + word : word)
                .map(word -> word.startsWith("examples/") ? System.getProperty("tilewright.root") + "/" + word : word)
                .toArray(String[]::new);
        int exit = Main.commandLine()
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(words);
        return new Run(exit, out.toString(), err.toString());
    }

    List<Level> levels() {
        return out.lines().map(LevelRecords::fromLine).toList();
    }
}
