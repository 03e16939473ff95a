package dev.tilewright.internal.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The figures of the papers' own code, from a command of the user's that prints a name and a number on each line. */
record Peers(Map<String, Double> figures) {
    static Peers measure(@Nullable String command) throws IOException, InterruptedException {
        Map<String, Double> figures = new HashMap<>();
        if (command != null) {
            Process process = new ProcessBuilder("sh", "-c", command)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            Pattern figure = Pattern.compile("(\\S+) +(\\d+(?:\\.\\d+)?)");
            process.inputReader(UTF_8)
                    .lines()
                    .map(figure::matcher)
                    .filter(Matcher::matches)
                    .forEach(line -> figures.put(line.group(1), Double.parseDouble(line.group(2))));
            if (process.waitFor() != 0) {
                throw new IOException(
                        "--peers ended with exit code " + process.exitValue() + ". Run it alone to see why.");
            }
        }
        return new Peers(figures);
    }

    String besideRate(String name, double ours) {
        return beside(name, theirs -> ours / theirs);
    }

    String besideTime(String name, double ours) {
        return beside(name, theirs -> theirs / ours);
    }

    private String beside(String name, DoubleUnaryOperator gain) {
        Double theirs = figures.get(name);
        return theirs == null
                ? "the peer was not measured"
                : String.format(
                        Locale.ROOT, "the peer %,.1f, so %,.0f times as fast", theirs, gain.applyAsDouble(theirs));
    }
}
