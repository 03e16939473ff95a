package dev.tilewright.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
    private final StringWriter shown = new StringWriter();
    private final AtomicLong seconds = new AtomicLong();

    @Test
    void aLogGetsALineNowAndThen() {
        try (ProgressLine line = line(false)) {
            while (seconds.incrementAndGet() <= 25) {
                line.update(2 * seconds.get(), seconds.get() / 100.0, "");
            }
        }
        assertThat(shown.toString().lines())
                .containsExactly("10%  20 levels, 2.0/s, 1:30 left", "20%  40 levels, 2.0/s, 1:20 left");
    }

    @Test
    void aTerminalGetsABarThatIsWipedAtTheEnd() {
        try (ProgressLine line = line(true)) {
            line.resumeAt(40, 0.4);
            seconds.set(5);
            line.update(50, 0.5, "round 2");
        }
        assertThat(shown.toString())
                .startsWith("[########--------]  50%  50 levels, 2.0/s, 0:25 left, round 2\r ")
                .endsWith(" \r");
    }

    private ProgressLine line(boolean terminal) {
        return new ProgressLine(
                new PrintWriter(shown, true), "levels", terminal, () -> TimeUnit.SECONDS.toNanos(seconds.get()));
    }
}
