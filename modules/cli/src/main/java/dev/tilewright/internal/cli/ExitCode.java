package dev.tilewright.internal.cli;

import dev.tilewright.internal.core.BadInput;
import dev.tilewright.internal.core.OutsideFailure;
import java.io.PrintWriter;

/** The exit codes, and the one place where a failure becomes a line for the user. */
final class ExitCode {
    static final int DONE = 0;
    static final int FELL_SHORT = 1;
    static final int BAD_INPUT = 2;
    static final int OUTSIDE_FAILURE = 3;

    private ExitCode() {}

    static int report(Throwable failure, PrintWriter err) {
        boolean debug = System.getenv("TILEWRIGHT_DEBUG") != null;
        if (debug) {
            failure.printStackTrace(err);
        }
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof BadInput || cause instanceof OutsideFailure) {
                err.println(cause.getMessage());
                return cause instanceof BadInput ? BAD_INPUT : OUTSIDE_FAILURE;
            }
        }
        err.println("Tilewright failed: " + failure + (debug ? "" : ". Set TILEWRIGHT_DEBUG=1 to see where."));
        return OUTSIDE_FAILURE;
    }
}
