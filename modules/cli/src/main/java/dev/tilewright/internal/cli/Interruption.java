package dev.tilewright.internal.cli;

import java.util.concurrent.CompletableFuture;

/** What to do on Ctrl-C or SIGTERM, for as long as it is open. */
final class Interruption implements AutoCloseable {
    private final Thread hook;

    Interruption(Runnable action) {
        hook = new Thread(action, "tilewright-stop");
        Runtime.getRuntime().addShutdownHook(hook);
    }

    @Override
    public void close() {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException alreadyStopping) {
            // Whatever failed here failed because of the stop, and is no news to the user. The JVM ends this wait.
            new CompletableFuture<>().join();
        }
    }
}
