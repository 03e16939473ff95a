package dev.tilewright.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.function.LongSupplier;

/** Progress on standard error: a bar with rate and time left on a terminal, and a line now and then elsewhere. */
final class ProgressLine implements AutoCloseable {
    private static final int BAR = 16;
    private static final int COLUMNS = 79;
    private static final Duration REDRAW = Duration.ofMillis(100);
    private static final Duration NEW_LINE = Duration.ofSeconds(10);

    private record Mark(long nanos, long done, double fraction) {}

    private final PrintWriter err;
    private final String unit;
    private final boolean terminal;
    private final LongSupplier clock;
    private Mark start;
    private long shownAt;
    private String shown = "";

    /** The unit is a plural, such as {@code levels}. */
    ProgressLine(PrintWriter err, String unit) {
        this(err, unit, errorsGoToTerminal(), System::nanoTime);
    }

    ProgressLine(PrintWriter err, String unit, boolean terminal, LongSupplier clock) {
        this.err = err;
        this.unit = unit;
        this.terminal = terminal;
        this.clock = clock;
        shownAt = clock.getAsLong();
        start = new Mark(shownAt, 0, 0);
    }

    /** Leaves the work of an earlier run out of the rate and the time left. */
    synchronized void resumeAt(long done, double fraction) {
        start = new Mark(clock.getAsLong(), done, fraction);
    }

    /** Cheap enough to call after every piece of work. The fraction runs from 0 to 1, and the note may be empty. */
    synchronized void update(long done, double fraction, String note) {
        long now = clock.getAsLong();
        if (now - shownAt < (terminal ? REDRAW : NEW_LINE).toNanos()) {
            return;
        }
        shownAt = now;
        double seconds = Math.max(1, now - start.nanos()) / 1e9;
        String text = String.format(
                Locale.ROOT,
                "%3d%%  %,d %s, %.1f/s",
                (int) (100 * fraction),
                done,
                unit,
                (done - start.done()) / seconds);
        if (fraction > start.fraction()) {
            text += ", " + time(seconds * (1 - fraction) / (fraction - start.fraction())) + " left";
        }
        text += note.isEmpty() ? "" : ", " + note;
        if (terminal) {
            int filled = (int) (BAR * Math.min(1, fraction));
            draw("[" + "#".repeat(filled) + "-".repeat(BAR - filled) + "] " + text);
        } else {
            err.println(text.strip());
        }
    }

    /** Prints a line that stays, above the bar. */
    synchronized void println(String line) {
        String bar = shown;
        draw("");
        err.println(line);
        draw(bar);
    }

    @Override
    public synchronized void close() {
        draw("");
    }

    /** Minutes and seconds, such as {@code 2:05}. */
    static String time(double seconds) {
        long whole = Math.max(0, Math.round(seconds));
        return String.format(Locale.ROOT, "%d:%02d", whole / 60, whole % 60);
    }

    private void draw(String line) {
        if (!shown.isEmpty()) {
            err.print("\r" + " ".repeat(shown.length()) + "\r");
        }
        shown = line.substring(0, Math.min(COLUMNS, line.length()));
        err.print(shown);
        err.flush();
    }

    /** Java 17 can tell only whether input and output are a terminal, but output is often sent to a file. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean errorsGoToTerminal() {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException notLinux) {
            return System.console() != null;
        }
    }
}
