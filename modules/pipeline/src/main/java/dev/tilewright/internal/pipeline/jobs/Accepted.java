package dev.tilewright.internal.pipeline.jobs;

import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.store.Database;
import dev.tilewright.internal.store.LevelRow;
import java.util.Collections;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** A collection's accepted levels in order, read a page at a time so that no transaction or list grows with it. */
public final class Accepted implements Iterator<LevelRow> {
    private static final int PAGE = 500;

    private final Database database;
    private final String collection;
    private long after;
    private Iterator<LevelRow> page = Collections.emptyIterator();

    private Accepted(Database database, String collection, long after) {
        this.database = database;
        this.collection = collection;
        this.after = after;
    }

    public static Stream<LevelRow> rows(Database database, String collection, long afterOrdinal) {
        Iterator<LevelRow> rows = new Accepted(database, collection, afterOrdinal);
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(rows, Spliterator.ORDERED), false);
    }

    public static Stream<Level> levels(Database database, String collection) {
        return rows(database, collection, -1).map(Stored::level);
    }

    @Override
    public boolean hasNext() {
        if (!page.hasNext()) {
            page = database.read(tables -> tables.levels().accepted(collection, after, PAGE))
                    .iterator();
        }
        return page.hasNext();
    }

    @Override
    public LevelRow next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        LevelRow row = page.next();
        after = row.ordinal();
        return row;
    }
}
