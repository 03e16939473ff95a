package dev.tilewright.internal.it;

/** A part of a cluster that can be killed, and started again on what it left behind. */
interface Mortal extends AutoCloseable {
    String name();

    /** Need not wait until it is ready. */
    void start();

    /** kill -9. */
    @Override
    void close();
}
